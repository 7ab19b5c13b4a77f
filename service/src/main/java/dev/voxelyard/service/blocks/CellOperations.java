package dev.voxelyard.service.blocks;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.construction.Uses;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.BlockEvents;
import dev.voxelyard.engine.world.PlayerActions;
import dev.voxelyard.engine.world.RuleViolation;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.host.Operation;
import dev.voxelyard.service.worlds.WorldCall;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The operations on one cell. */
final class CellOperations {
    /** How far around a written cell the world is loaded, at the least, for the scripts that the write may run. */
    private static final int SCRIPT_REACH = 16;

    private CellOperations() {}

    static CompletableFuture<BlockView> get(WorldCall call, Pos pos) {
        LongSet columns = Operation.columnsOf(toOrigin(call, call.checked(pos)));
        return call.glance(columns, world -> BlockView.read(world, pos))
                .thenApply(read -> read.value().at(read.revision()));
    }

    static CompletableFuture<Reply<Written>> set(
            WorldCall call, Pos pos, BlockSpec spec, @Nullable Map<String, Object> json) {
        return call.write(200, () -> {
            call.checked(pos);
            BlockTable blocks = call.blocks();
            int cell = BlockNames.cell(blocks, spec);
            FieldValues fields = FieldJson.merge(blocks.of(cell), null, json);
            return around(call, footprint(call, pos, cell), world -> world.set(pos, cell, fields));
        });
    }

    static CompletableFuture<Reply<Written>> setFields(WorldCall call, Pos pos, Map<String, Object> json) {
        return call.write(
                200,
                () -> around(call, CellBox.of(call.checked(pos)), world -> {
                    BlockDefinition block = world.blocks()
                            .get(BlockNames.defined(
                                    world.blocks(),
                                    world.blocks().of(world.get(pos)).name()));
                    FieldValues fields = FieldJson.merge(block, world.fields(pos.x(), pos.y(), pos.z()), json);
                    if (fields != null) {
                        world.setFields(pos.x(), pos.y(), pos.z(), fields);
                    }
                }));
    }

    static CompletableFuture<Reply<Written>> place(WorldCall call, Pos pos, Requests.PlaceBlock request) {
        return call.write(200, () -> {
            call.checked(pos);
            Direction face = face(request.face());
            int cell = turned(call, request, new Vec3(-face.x, -face.y, -face.z));
            return around(call, footprint(call, pos, cell), world -> {
                PlayerActions.requireAttachable(world, pos, face);
                PlayerActions.place(world, pos, cell, BlockEvents.NO_PLAYER);
            });
        });
    }

    static CompletableFuture<Reply<Written>> destruct(WorldCall call, Pos pos) {
        return call.write(
                200,
                () -> around(
                        call,
                        CellBox.of(call.checked(pos)),
                        world -> PlayerActions.destruct(world, pos, BlockEvents.NO_PLAYER)));
    }

    static CompletableFuture<Reply<Written>> interact(WorldCall call, Pos pos) {
        return call.write(200, () -> {
            CellBox box = CellBox.of(call.checked(pos));
            return new WorldCall.Write<Boolean, Written>(
                    surroundings(call, box),
                    world -> {
                        world.grid().requireIntact(box);
                        return PlayerActions.interact(world, pos, BlockEvents.NO_PLAYER)
                                || Uses.click(world, pos, null);
                    },
                    outcome -> Written.listing(outcome, outcome.value()));
        });
    }

    /** The cell to place, for a placer who looks along a direction. */
    static int turned(WorldCall call, Requests.PlaceBlock request, Vec3 look) {
        int asked = BlockNames.cell(call.blocks(), request);
        int mounted;
        try {
            mounted = PlayerActions.mounted(call.blocks(), asked, face(request.face()), look);
        } catch (RuleViolation violation) {
            throw new ApiException(ErrorCode.NOT_POSSIBLE, violation.getMessage() + ".");
        }
        return request.rotation() == null ? mounted : Cell.of(Cell.block(mounted), Cell.state(asked));
    }

    /** The cells that a block would cover, all of which must lie in the world and be the caller's to write. */
    static CellBox footprint(WorldCall call, Pos pos, int cell) {
        return call.writable(
                Cell.segment(cell) == 0 ? call.blocks().of(cell).shape().footprint(pos, cell) : CellBox.of(pos));
    }

    /** Where the origin of the block at a cell may lie. */
    static CellBox toOrigin(WorldCall call, Pos pos) {
        return CellBox.of(pos).grown(call.blocks().longestSide() - 1);
    }

    private static WorldCall.Write<Boolean, Written> around(WorldCall call, CellBox box, Consumer<World> action) {
        return new WorldCall.Write<>(
                surroundings(call, box),
                world -> {
                    world.grid().requireIntact(box);
                    action.accept(world);
                    return true;
                },
                outcome -> Written.listing(outcome, null));
    }

    private static LongSet surroundings(WorldCall call, CellBox box) {
        return Operation.columnsOf(
                box.grown(Math.max(SCRIPT_REACH, call.blocks().reach())));
    }

    static Direction face(@Nullable Pos normal) {
        Direction face = normal == null ? Direction.POS_Y : Direction.of(normal.x(), normal.y(), normal.z());
        if (face == null) {
            throw new ApiException(
                    ErrorCode.INVALID_VALUE,
                    "'face' is " + normal + ", but must be a unit vector along an axis, such as [0, 1, 0].");
        }
        return face;
    }
}

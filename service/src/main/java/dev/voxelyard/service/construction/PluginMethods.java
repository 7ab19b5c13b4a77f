package dev.voxelyard.service.construction;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Construction;
import dev.voxelyard.engine.block.Orientation;
import dev.voxelyard.engine.construction.Instance;
import dev.voxelyard.engine.construction.InstanceId;
import dev.voxelyard.engine.construction.Instances;
import dev.voxelyard.engine.construction.Uses;
import dev.voxelyard.engine.player.Target;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.RuleViolation;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.api.Text;
import dev.voxelyard.service.host.Operation;
import dev.voxelyard.service.host.Outcome;
import dev.voxelyard.service.players.PlayerCalls;
import dev.voxelyard.service.socket.SocketMethod;
import dev.voxelyard.service.socket.SocketMethods;
import dev.voxelyard.service.worlds.WorldCall;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** The calls of the iv4XR plug-in for Space Engineers, under its names and in its shapes. */
@Component
final class PluginMethods implements SocketMethods {
    private final PlayerCalls players;

    PluginMethods(PlayerCalls players) {
        this.players = players;
    }

    @Override
    public List<SocketMethod<?>> methods() {
        return List.of(
                reading(
                        "Definitions.BlockDefinitions",
                        call -> call.blocks().catalog().blocks().stream()
                                .filter(block -> block.construction() != null)
                                .map(BlockDefinition::properties)
                                .toList()),
                reading(
                        "Definitions.BlockHierarchy",
                        call -> ConstructionOperations.parents(call, Construction.Identity::classes)),
                reading(
                        "Definitions.BlockDefinitionHierarchy",
                        call -> ConstructionOperations.parents(call, Construction.Identity::definitionClasses)),
                new SocketMethod<>(
                        "Character.Use",
                        Role.BUILDER,
                        Who.class,
                        (call, who) -> useTarget(call.world(), PlayerCalls.idOf(call, who.id()))),
                new SocketMethod<>(
                        "Admin.Character.Use", Role.BUILDER, UseById.class, (call, use) -> useById(call.world(), use)),
                new SocketMethod<>(
                        "Admin.Blocks.PlaceAt",
                        Role.BUILDER,
                        PlaceAt.class,
                        (call, place) -> placeAt(call.world(), place)));
    }

    private static SocketMethod<?> reading(String name, Function<WorldCall, Object> read) {
        return new SocketMethod<>(
                name,
                Role.VIEWER,
                SocketMethod.Empty.class,
                (call, none) -> CompletableFuture.completedFuture(read.apply(call.world())));
    }

    /** Like the game's key, it does nothing when the player aims at no use object. */
    private CompletableFuture<?> useTarget(WorldCall call, long id) {
        return players.act(
                        call,
                        id,
                        (world, player) -> Target.of(world, player) instanceof Target.OnBlock on
                                && Uses.click(world, on.pos(), on.point()),
                        Outcome::value)
                .thenApply(used -> Reply.noContent());
    }

    private static CompletableFuture<?> useById(WorldCall call, UseById use) {
        InstanceId id = InstanceId.parse(use.blockId());
        ApiException unknown = new ApiException(
                ErrorCode.NOT_FOUND, "The world has no block with the id " + Text.quote(use.blockId()) + ".");
        if (id == null || !call.host().height().contains(id.origin().y())) {
            throw unknown;
        }
        return ConstructionOperations.write(
                        call,
                        id.origin(),
                        world -> {
                            Instance instance = Instances.at(world, id.origin());
                            if (instance == null || !instance.id().toString().equals(use.blockId())) {
                                throw unknown;
                            }
                            return Uses.use(world, instance, use.functionIndex(), use.action())
                                    .action();
                        },
                        Outcome::value)
                .thenApply(used -> Reply.noContent());
    }

    /** It builds one finished block, with no partner. The position is the centre of its lowest cell, in metres. */
    private static CompletableFuture<?> placeAt(WorldCall call, PlaceAt place) {
        return call.write(200, () -> {
            BlockDefinition block = definition(call, place.blockDefinitionId());
            int cell = Cell.withRotation(Cell.of(call.blocks().numberOf(block.name()), 0), rotation(block, place));
            Pos lowest = call.checked(place.position().cell(ConstructionOperations.grid(call)));
            CellBox relative = block.shape().footprint(new Pos(0, 0, 0), cell);
            Pos origin = lowest.plus(-relative.minX(), -relative.minY(), -relative.minZ());
            CellBox box = call.checked(block.shape().footprint(origin, cell));
            return new WorldCall.Write<Instance, Map<String, Object>>(
                    Operation.columnsOf(box.grown(call.blocks().reach())),
                    world -> {
                        world.grid().requireIntact(box);
                        box.forEachCell((x, y, z) -> {
                            BlockDefinition there = world.blocks().of(world.get(x, y, z));
                            if (!there.placement().replaceable()) {
                                throw new RuleViolation(block.name() + " needs the cell " + new Pos(x, y, z) + ", but "
                                        + there.name() + " is there");
                            }
                        });
                        world.set(origin, cell, null);
                        return Instances.require(world, origin);
                    },
                    outcome -> PluginShapes.grid(outcome.value()));
        });
    }

    private static BlockDefinition definition(WorldCall call, PluginShapes.DefinitionId wanted) {
        for (BlockDefinition block : call.blocks().catalog().blocks()) {
            Construction construction = block.construction();
            if (construction != null && wanted.matches(construction.identity())) {
                String misfit = Construction.misfit(block);
                if (misfit != null) {
                    throw new ApiException(ErrorCode.NOT_POSSIBLE, misfit + ".");
                }
                return block;
            }
        }
        throw new ApiException(
                ErrorCode.UNKNOWN_BLOCK,
                "This world has no definition " + Text.quote(wanted.id() + "/" + wanted.type())
                        + ". Definitions.BlockDefinitions lists them.");
    }

    /** A block's forward is its own -Z. */
    private static int rotation(BlockDefinition block, PlaceAt place) {
        PluginShapes.Vector forward = place.orientationForward();
        PluginShapes.Vector up = place.orientationUp();
        Direction back = forward == null
                ? Direction.POS_Z
                : forward.direction("orientationForward").opposite();
        Direction top = up == null ? Direction.POS_Y : up.direction("orientationUp");
        List<Orientation> turns = block.shape().rotation().orientations();
        return IntStream.range(0, turns.size())
                .filter(index -> turns.get(index).y() == top && turns.get(index).z() == back)
                .findFirst()
                .orElseThrow(() -> new ApiException(
                        ErrorCode.INVALID_VALUE, "'orientationForward' and 'orientationUp' must be at right angles."));
    }

    record Who(@Nullable Long id) {}

    record UseById(
            String blockId, int functionIndex, @Nullable Integer action) {}

    /** Clients always send {@code color}, which blocks here do not have. */
    record PlaceAt(
            PluginShapes.DefinitionId blockDefinitionId,
            PluginShapes.Vector position,
            PluginShapes.@Nullable Vector orientationForward,
            PluginShapes.@Nullable Vector orientationUp,
            @Nullable JsonNode color) {}
}

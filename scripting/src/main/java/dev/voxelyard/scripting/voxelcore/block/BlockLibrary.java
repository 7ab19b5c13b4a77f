package dev.voxelyard.scripting.voxelcore.block;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Construction;
import dev.voxelyard.engine.block.Orientation;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.NumberFunction;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import dev.voxelyard.scripting.voxelcore.runtime.ChangeCost;
import dev.voxelyard.scripting.voxelcore.runtime.Extension;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The {@code block} library. This class has the functions that read and write cells; none of those allocates. */
public final class BlockLibrary implements Extension {
    private static final int READ_FUEL = 3;
    private static final int WRITE_FUEL = 20;

    /** For each cell of an extended block, which is written, and updated around, one cell at a time. */
    private static final int SEGMENT_FUEL = 400;

    private final ScriptContext context;
    private final LuaState state;
    private final World world;
    private final ChangeCost changeCost;
    private final StateCodec states;

    /** What writing or replacing a block costs, by its number. */
    private int[] writeFuel;

    private BlockLibrary(ScriptContext context) {
        this.context = context;
        this.state = context.state();
        this.world = context.world();
        this.changeCost = context.changeCost();
        this.states = new StateCodec(world.blocks());
        this.writeFuel = writeFuel(world.blocks());
    }

    @Override
    public void blocksAdded() {
        writeFuel = writeFuel(world.blocks());
    }

    private static int[] writeFuel(BlockTable blocks) {
        return IntStream.range(0, blocks.size())
                .mapToObj(number -> blocks.get(number).shape().size())
                .mapToInt(size -> WRITE_FUEL + SEGMENT_FUEL * (size.x() * size.y() * size.z() - 1))
                .toArray();
    }

    public static void install(ScriptContext context) {
        LuaTable library = context.state().library("block");
        BlockLibrary cells = new BlockLibrary(context);
        cells.defineIn(library);
        context.add(cells);
        context.add(new BlockTypes(context, library));
        new BlockFields(context).defineIn(library);
        library.define("raycast", new BlockRays(context.world())::cast);
    }

    private void defineIn(LuaTable library) {
        library.define("get", new NumberFunction(this::get, (x, y, z) -> blockOf(cellAt(x, y, z))))
                .define("set", this::set)
                .define("place", this::place)
                .define("destruct", this::destruct)
                .define(
                        "get_states",
                        new NumberFunction(
                                call -> call.push(stateOf(cellAt(call))), (x, y, z) -> stateOf(cellAt(x, y, z))))
                .define("set_states", this::setStates)
                .define("get_rotation", call -> call.push(states.rotation(stateOf(cellAt(call)))))
                .define("set_rotation", this::setRotation)
                .define("get_X", call -> axis(call, Orientation::x))
                .define("get_Y", call -> axis(call, Orientation::y))
                .define("get_Z", call -> axis(call, Orientation::z))
                .define("get_user_bits", this::getUserBits)
                .define("set_user_bits", this::setUserBits)
                .define("get_variant", this::getVariant)
                .define("set_variant", this::setVariant)
                .define("is_solid_at", this::isSolidAt)
                .define("is_replaceable_at", this::isReplaceableAt)
                .define("is_segment", call -> call.push(Cell.segment(loadedCellAt(call)) != 0))
                .define("seek_origin", this::seekOrigin)
                .define("compose_state", states::compose)
                .define("decompose_state", states::decompose);
    }

    private void get(LuaCall call) {
        call.push(blockOf(cellAt(call)));
    }

    private static int blockOf(int cell) {
        return cell == Cell.NONE ? -1 : Cell.block(cell);
    }

    private void set(LuaCall call) {
        int x = x(call);
        int y = y(call);
        int z = z(call);
        int block = Args.index(call, 4, writeFuel.length);
        if (block >= 0 && payForWrite(x, y, z, fitting(call, block))) {
            int cell = Cell.of(block, Args.integer(call, 5));
            if (call.isTrue(6)) {
                world.write(x, y, z, cell);
            } else {
                world.set(x, y, z, cell);
            }
        }
    }

    private void place(LuaCall call) {
        int block = Args.index(call, 4, writeFuel.length);
        if (block >= 0 && payForWrite(x(call), y(call), z(call), fitting(call, block))) {
            world.place(x(call), y(call), z(call), Cell.of(block, Args.integer(call, 5)), context.player(call, 6));
        }
    }

    private void destruct(LuaCall call) {
        if (!payForWrite(x(call), y(call), z(call), Cell.AIR)) {
            return;
        }
        if (Cell.block(cellAt(call)) == Cell.AIR) {
            // Nothing breaks, but the neighbours are still updated.
            world.set(x(call), y(call), z(call), Cell.AIR);
        } else {
            world.destruct(x(call), y(call), z(call), context.player(call, 4));
        }
    }

    private void setStates(LuaCall call) {
        payForStateWrite();
        world.setState(x(call), y(call), z(call), Args.integer(call, 4));
    }

    private void setRotation(LuaCall call) {
        if (payForWrite(x(call), y(call), z(call), Cell.AIR)) {
            world.setRotation(x(call), y(call), z(call), Args.integer(call, 4) & 0xFF);
        }
    }

    /** With two arguments, they are a block's number and a rotation. */
    private void axis(LuaCall call, Function<Orientation, Direction> axis) {
        int cell;
        if (call.count() == 2) {
            int block = Args.index(call, 1, writeFuel.length);
            if (block < 0) {
                throw call.argumentError(1, "no such block");
            }
            cell = Cell.withRotation(Cell.of(block, 0), Args.integer(call, 2));
        } else {
            cell = cellAt(call);
        }
        Direction direction = axis.apply(
                cell == Cell.NONE
                        ? Orientation.IDENTITY
                        : definition(cell).shape().rotation().orientationOf(cell));
        call.push(direction.x).push(direction.y).push(direction.z);
    }

    private void getUserBits(LuaCall call) {
        int offset = Args.integer(call, 4) + 8;
        int mask = ((1 << Args.integer(call, 5)) - 1) << offset;
        call.push((stateOf(originCellAt(call)) & mask) >>> offset);
    }

    private void setUserBits(LuaCall call) {
        int offset = Args.integer(call, 4);
        int mask = ((1 << Args.integer(call, 5)) - 1) << offset;
        int value = (int) (Args.whole(call, 6) << offset) & mask;
        payForStateWrite();
        world.setUserBits(x(call), y(call), z(call), (Cell.userBits(originCellAt(call)) & ~mask) | value);
    }

    private void getVariant(LuaCall call) {
        int cell = originCellAt(call);
        call.push(cell == Cell.NONE ? 0 : definition(cell).appearance().variantOf(cell));
    }

    private void setVariant(LuaCall call) {
        int cell = originCellAt(call);
        if (cell != Cell.NONE) {
            payForStateWrite();
            int changed = definition(cell).appearance().withVariant(cell, Args.integer(call, 4));
            world.setUserBits(x(call), y(call), z(call), Cell.userBits(changed));
        }
    }

    private void isSolidAt(LuaCall call) {
        int cell = cellAt(call);
        call.push(cell != Cell.NONE && definition(cell).shape().solid());
    }

    private void isReplaceableAt(LuaCall call) {
        int cell = cellAt(call);
        call.push(cell != Cell.NONE && definition(cell).placement().replaceable());
    }

    private void seekOrigin(LuaCall call) {
        loadedCellAt(call);
        state.spend(WRITE_FUEL);
        Pos origin = world.origin(new Pos(x(call), y(call), z(call)));
        call.push(origin.x()).push(origin.y()).push(origin.z());
    }

    /** False if there is no such cell to write. */
    private boolean payForWrite(int x, int y, int z, int block) {
        int old = world.get(x, y, z);
        if (old == Cell.NONE) {
            return false;
        }
        int replaced = Cell.block(old);
        state.spend(writeFuel[block] + (long) (replaced < writeFuel.length ? writeFuel[replaced] : WRITE_FUEL));
        changeCost.beforeWrite();
        return true;
    }

    private int fitting(LuaCall call, int block) {
        String misfit = Construction.misfit(world.blocks().get(block));
        if (misfit != null) {
            throw call.argumentError(4, misfit);
        }
        return block;
    }

    private void payForStateWrite() {
        state.spend(WRITE_FUEL);
        changeCost.beforeWrite();
    }

    private BlockDefinition definition(int cell) {
        return world.blocks().of(cell);
    }

    private int cellAt(LuaCall call) {
        state.spend(READ_FUEL);
        return world.get(x(call), y(call), z(call));
    }

    private int cellAt(double x, double y, double z) {
        state.spend(READ_FUEL);
        return world.get((int) Args.truncate(x), (int) Args.truncate(y), (int) Args.truncate(z));
    }

    private int originCellAt(LuaCall call) {
        state.spend(2L * READ_FUEL);
        return world.originCell(x(call), y(call), z(call));
    }

    private int loadedCellAt(LuaCall call) {
        int cell = cellAt(call);
        if (cell == Cell.NONE) {
            throw new LuaError(
                    "the cell " + new Pos(x(call), y(call), z(call)) + " is not loaded, or outside the world");
        }
        return cell;
    }

    private static int stateOf(int cell) {
        return cell == Cell.NONE ? 0 : Cell.state(cell);
    }

    private static int x(LuaCall call) {
        return Args.integer(call, 1);
    }

    private static int y(LuaCall call) {
        return Args.integer(call, 2);
    }

    private static int z(LuaCall call) {
        return Args.integer(call, 3);
    }
}

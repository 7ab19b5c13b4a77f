package dev.voxelyard.scripting.openminer.running;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.BlockEvents;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.openminer.Axes;
import dev.voxelyard.scripting.openminer.DataWord;
import dev.voxelyard.scripting.openminer.Handler;
import dev.voxelyard.scripting.openminer.ModBlock;
import java.util.HashMap;
import java.util.Map;

/** Blocks and their data words as mods read and write them, with the handlers of placing and destroying. */
final class ModCells {
    private static final int MAX_WAITING = 4096;

    private final ModRuntime mods;
    private final World world;
    /** The data that this operation gave to cells of air. It gets its layout from the block that is set there next. */
    private final Map<Pos, Integer> waiting = new HashMap<>();

    /** The blocks that cells held, for as long as the {@code on_block_placed} of their new ones runs. */
    private final Map<Pos, Integer> outgoing = new HashMap<>();

    ModCells(ModRuntime mods) {
        this.mods = mods;
        this.world = mods.world();
        mods.offer("get_block", 10, call -> call.push(shownAt(pos(call))));
        mods.offer("get_data", 10, call -> call.push(data(pos(call))));
        mods.offer("set_block", 200, call -> setBlock(pos(call), TypeFunctions.blockNumber(world, call, 4)));
        mods.offer("set_data", 50, call -> setData(pos(call), call.integer(4)));
    }

    /** The cell that a call's first three arguments name. */
    static Pos pos(LuaCall call) {
        return Axes.cell(
                (int) Math.floor(call.number(1)), (int) Math.floor(call.number(2)), (int) Math.floor(call.number(3)));
    }

    void operationEnded() {
        waiting.clear();
    }

    /**
     * Runs a new block's {@code on_block_placed}. The cell has fields from then on, which shows that it ran.
     *
     * <p>OpenMiner runs it after writing the data and before writing the id. So the handler still reads the old block there, and cannot put another in its place.
     */
    void placed(Pos pos, int old) {
        int cell = world.get(pos);
        ModBlock block = mods.block(Cell.block(cell));
        Handler handler = block == null ? null : block.placed();
        if (handler != null) {
            if (!hasFields(pos)) {
                world.setFields(pos.x(), pos.y(), pos.z(), FieldValues.zeroed(ModBlock.FIELDS));
            }
            outgoing.put(pos, old);
            try {
                mods.call("changed", handler, pos, cell, BlockEvents.NO_PLAYER);
            } finally {
                outgoing.remove(pos);
            }
        }
    }

    /** Runs {@code on_block_placed} late, for a block that was written without events. */
    void catchUp(Pos pos, ModBlock block) {
        if (block.placed() != null && !hasFields(pos)) {
            placed(pos, Cell.AIR);
        }
    }

    void destroyed(int number, Pos pos) {
        ModBlock block = mods.block(number);
        Handler handler = block == null ? null : block.destroyed();
        if (handler != null) {
            mods.call("changed", handler, pos, Cell.of(number, 0), BlockEvents.NO_PLAYER);
        }
    }

    private boolean hasFields(Pos pos) {
        return world.grid().storedFields(pos.x(), pos.y(), pos.z()) != null;
    }

    private int shownAt(Pos pos) {
        return outgoing.getOrDefault(pos, Cell.block(cellAt(pos)));
    }

    private int cellAt(Pos pos) {
        int cell = world.get(pos);
        return cell == Cell.NONE ? Cell.AIR : cell;
    }

    private int data(Pos pos) {
        int cell = cellAt(pos);
        return Cell.block(cell) == Cell.AIR
                ? waiting.getOrDefault(pos, 0)
                : mods.dataWord(Cell.block(cell)).read(cell);
    }

    private void setData(Pos pos, int data) {
        int cell = cellAt(pos);
        if (Cell.block(cell) == Cell.AIR) {
            if (waiting.size() >= MAX_WAITING) {
                waiting.clear();
            }
            waiting.put(pos, data);
            return;
        }
        DataWord word = mods.dataWord(Cell.block(cell));
        if (!word.fit(data)) {
            throw new LuaError("the data " + data + " does not fit "
                    + world.blocks().of(cell).name() + ": a cell keeps 8 bits beside its rotation");
        }
        mods.guards().changeCost().beforeWrite();
        world.setState(pos.x(), pos.y(), pos.z(), Cell.state(word.write(cell, data)));
    }

    /** From one mod's block to another, the data word, the inventory and the meta values stay. */
    private void setBlock(Pos pos, int number) {
        int old = world.get(pos);
        if (old == Cell.NONE || Cell.block(old) == number || outgoing.containsKey(pos)) {
            return;
        }
        mods.guards().changeCost().beforeWrite();
        boolean keeps =
                mods.block(number) != null && (Cell.block(old) == Cell.AIR || mods.block(Cell.block(old)) != null);
        int cell = keeps ? mods.dataWord(number).write(Cell.of(number, 0), data(pos)) : Cell.of(number, 0);
        Inventory inventory = keeps ? world.inventory(pos) : null;
        waiting.remove(pos);
        world.set(pos, cell, keeps ? world.grid().storedFields(pos.x(), pos.y(), pos.z()) : null);
        if (inventory != null && world.get(pos) == cell) {
            world.setInventory(pos, inventory);
        }
        if (Cell.block(world.get(pos)) == number) {
            placed(pos, Cell.block(old));
        }
        destroyed(Cell.block(old), pos);
    }
}

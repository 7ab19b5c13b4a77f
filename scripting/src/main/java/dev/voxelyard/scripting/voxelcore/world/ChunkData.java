package dev.voxelyard.scripting.voxelcore.world;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.field.FieldLayout;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.utility.ByteArrays;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import dev.voxelyard.scripting.voxelcore.runtime.ChangeCost;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads and replaces loaded columns as {@link ChunkImage chunk data}. No block rule applies, and no event is raised. */
final class ChunkData {
    private static final long FUEL = 20L * ChunkImage.CELLS;
    private static final int FUEL_PER_FIELDS = 100;

    private final LuaState state;
    private final World world;
    private final ChangeCost changeCost;

    ChunkData(ScriptContext context) {
        this.state = context.state();
        this.world = context.world();
        this.changeCost = context.changeCost();
    }

    void get(LuaCall call) {
        Column column = column(call);
        if (column == null) {
            return;
        }
        int[] cells = new int[ChunkImage.CELLS];
        SortedMap<Integer, byte[]> fields = new TreeMap<>();
        forEachCell(column, (index, x, y, z) -> {
            int cell = world.get(x, y, z);
            cells[index] = cell == Cell.NONE ? Cell.AIR : cell;
            FieldValues values = world.fields(x, y, z);
            if (values != null) {
                state.spend(FUEL_PER_FIELDS);
                fields.put(index, values.toBytes());
            }
        });
        call.push(ByteArrays.of(state, ChunkImage.encode(cells, fields)));
    }

    /** False if the column is not loaded. Data that is refused changes nothing. */
    boolean set(LuaCall call) {
        byte[] data = ByteArrays.bytes(call, 3);
        Column column = column(call);
        if (column == null) {
            return false;
        }
        state.spend(4L * data.length);
        ChunkImage image = ChunkImage.decode(data);
        int[] cells = image.cells;
        if (cells != null
                && Arrays.stream(cells)
                        .anyMatch(cell -> Cell.block(cell) >= world.blocks().size())) {
            throw new LuaError("the chunk data holds a block number that this world does not have");
        }
        Map<Integer, byte[]> fields = image.fields;
        changeCost.beforeWrite();
        forEachCell(column, (index, x, y, z) -> {
            int old = world.get(x, y, z);
            int cell = cells == null ? old : cells[index];
            if (old != Cell.NONE) {
                world.grid().put(x, y, z, cell);
                if (Cell.block(cell) != Cell.block(old)) {
                    world.grid().putInventory(x, y, z, null);
                }
                if (fields != null || Cell.block(cell) != Cell.block(old)) {
                    world.grid().putFields(x, y, z, fieldsOf(cell, fields == null ? null : fields.get(index)));
                }
            }
        });
        return true;
    }

    /** Bytes that do not fit the block's layout are dropped. */
    private @Nullable FieldValues fieldsOf(int cell, byte @Nullable [] bytes) {
        FieldLayout layout = world.blocks().of(cell).fields();
        return bytes == null || layout.isEmpty() || bytes.length != layout.bytes()
                ? null
                : FieldValues.of(layout, bytes);
    }

    private @Nullable Column column(LuaCall call) {
        Column column = world.grid().column(ColumnKey.of(Args.integer(call, 1), Args.integer(call, 2)));
        state.spend(column == null ? 0 : FUEL);
        return column;
    }

    private static void forEachCell(Column column, CellAction action) {
        for (int index = 0; index < ChunkImage.CELLS; index++) {
            action.accept(
                    index, (column.cx() << 4) + (index & 15), index >> 8, (column.cz() << 4) + ((index >> 4) & 15));
        }
    }

    private interface CellAction {
        void accept(int index, int x, int y, int z);
    }
}

package dev.voxelyard.scripting.lua.library;

import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaFunction;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.LuaType;
import org.jspecify.annotations.Nullable;

/**
 * {@code table.sort}: a quicksort about the median of three. It compares and swaps in the order that Lua 5.1 does, so
 * equal elements end up where a script's author saw them.
 */
final class TableSort {
    private final LuaState state;
    private final LuaTable table;
    private final @Nullable LuaFunction comparator;

    TableSort(LuaState state, LuaTable table, @Nullable LuaFunction comparator) {
        this.state = state;
        this.table = table;
        this.comparator = comparator;
    }

    void sort() {
        sort(1, table.length());
    }

    /** Recurs into the smaller part only, which bounds the depth by the logarithm of the length. */
    private void sort(int first, int last) {
        int low = first;
        int high = last;
        while (low < high) {
            swapIfLess(high, low);
            if (high - low == 1) {
                return;
            }
            int middle = (low + high) >>> 1;
            if (!swapIfLess(middle, low)) {
                swapIfLess(high, middle);
            }
            if (high - low == 2) {
                return;
            }
            int split = partition(low, middle, high);
            if (split - low < high - split) {
                sort(low, split - 1);
                low = split + 1;
            } else {
                sort(split + 1, high);
                high = split - 1;
            }
        }
    }

    private int partition(int low, int middle, int high) {
        Object pivot = table.get(middle);
        swap(middle, high - 1);
        int up = low;
        int down = high - 1;
        while (true) {
            while (isLess(table.get(++up), pivot)) {
                requireOrder(up < high);
            }
            while (isLess(pivot, table.get(--down))) {
                requireOrder(down > low);
            }
            if (down < up) {
                swap(high - 1, up);
                return up;
            }
            swap(up, down);
        }
    }

    private static void requireOrder(boolean withinRange) {
        if (!withinRange) {
            throw new LuaError("invalid order function for sorting");
        }
    }

    private boolean swapIfLess(int index, int other) {
        boolean less = isLess(table.get(index), table.get(other));
        if (less) {
            swap(index, other);
        }
        return less;
    }

    private void swap(int index, int other) {
        Object value = table.get(index);
        table.set(index, table.get(other)).set(other, value);
    }

    private boolean isLess(@Nullable Object left, @Nullable Object right) {
        return comparator == null ? state.lessThan(left, right) : LuaType.isTrue(state.call(comparator, left, right));
    }
}

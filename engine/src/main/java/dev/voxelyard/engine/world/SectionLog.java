package dev.voxelyard.engine.world;

import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.grid.Section;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what one section held before the open change set. The first few writes are listed one by one; past that,
 * the whole section as it was is kept, and further writes cost nothing.
 */
final class SectionLog {
    private static final int LISTED = 32;

    private final Column column;
    private final int sy;

    /** For each write, oldest first: the index, then the cell that it replaced. */
    private int[] writes = new int[4];

    private int size;
    private @Nullable Section before;

    SectionLog(Column column, int sy) {
        this.column = column;
        this.sy = sy;
    }

    Column column() {
        return column;
    }

    int sy() {
        return sy;
    }

    /** Call before one cell is overwritten. */
    void beforeWrite(int index, int old) {
        if (before == null) {
            list(index, old);
        }
    }

    /** Call before many cells are overwritten. */
    void beforeBulkWrite() {
        if (before == null) {
            before = original();
        }
    }

    /** What a cell held before the change set. */
    int cellBefore(int index) {
        if (before != null) {
            return before.get(index);
        }
        int first = firstWrite(index);
        return first < size ? writes[first + 1] : current().get(index);
    }

    /** The section as it was before the change set, frozen. */
    Section original() {
        if (before != null) {
            return before;
        }
        if (size == 0) {
            return current().freeze();
        }
        Section section = current().copy();
        for (int at = size - 2; at >= 0; at -= 2) {
            section.set(writes[at], writes[at + 1]);
        }
        return section.freeze();
    }

    /** The net change, or null if the writes cancelled out. */
    @Nullable
    SectionChange change() {
        Section after = current();
        if (before != null) {
            return SectionChange.between(column.cx(), sy, column.cz(), before, after);
        }
        IntArrayList entries = new IntArrayList(size / 2 * 3);
        for (int at = 0; at < size; at += 2) {
            int index = writes[at];
            if (firstWrite(index) == at && writes[at + 1] != after.get(index)) {
                entries.add(index);
                entries.add(writes[at + 1]);
                entries.add(after.get(index));
            }
        }
        return entries.isEmpty() ? null : new SectionChange.Listed(column.cx(), sy, column.cz(), entries.toIntArray());
    }

    private void list(int index, int old) {
        if (size == 2 * LISTED) {
            before = original();
            return;
        }
        if (size == writes.length) {
            writes = Arrays.copyOf(writes, 2 * LISTED);
        }
        writes[size++] = index;
        writes[size++] = old;
    }

    private int firstWrite(int index) {
        int at = 0;
        while (at < size && writes[at] != index) {
            at += 2;
        }
        return at;
    }

    private Section current() {
        return Objects.requireNonNull(column.section(sy), "A damaged section is never written");
    }
}

package dev.voxelyard.engine.change;

import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.grid.DamagedSectionException;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import org.jspecify.annotations.Nullable;

/** The cells of one section that changed: a list of them if they are few, else the whole section twice. */
public abstract sealed class SectionChange {
    /** Up to this many changed cells, a list is the smaller form. */
    private static final int LIST_LIMIT = 128;

    private final int sx;
    private final int sy;
    private final int sz;

    private SectionChange(int sx, int sy, int sz) {
        this.sx = sx;
        this.sy = sy;
        this.sz = sz;
    }

    /** The difference between two sections, which may be frozen for it; null if they hold the same cells. */
    public static @Nullable SectionChange between(int sx, int sy, int sz, Section before, Section after) {
        int count = 0;
        if (before.isUniform() && after.isUniform()) {
            count = before.get(0) == after.get(0) ? 0 : Section.CELLS;
        } else {
            for (int i = 0; i < Section.CELLS; i++) {
                count += before.get(i) != after.get(i) ? 1 : 0;
            }
        }
        if (count == 0) {
            return null;
        }
        if (count > LIST_LIMIT) {
            return new Whole(sx, sy, sz, before.freeze(), after.freeze(), count);
        }
        int[] entries = new int[3 * count];
        for (int i = 0, at = 0; at < entries.length; i++) {
            if (before.get(i) != after.get(i)) {
                entries[at++] = i;
                entries[at++] = before.get(i);
                entries[at++] = after.get(i);
            }
        }
        return new Listed(sx, sy, sz, entries);
    }

    public int sx() {
        return sx;
    }

    public int sy() {
        return sy;
    }

    public int sz() {
        return sz;
    }

    public long columnKey() {
        return ColumnKey.of(sx, sz);
    }

    /** The number of changed cells, at least 1. */
    public abstract int count();

    /** Visits the changed cells in world coordinates. */
    public abstract void forEach(Visitor visitor);

    /** Writes the "after" of the change into the column that holds this section. */
    public abstract void applyTo(Column column);

    public abstract long heapBytes();

    /** The smallest box around the changed cells. */
    public CellBox bounds() {
        if (count() == Section.CELLS) {
            return CellBox.ofSection(sx, sy, sz);
        }
        // A bit for each local coordinate that occurs, on each axis.
        int[] seen = new int[3];
        forEach((x, y, z, before, after) -> {
            seen[0] |= 1 << (x & 15);
            seen[1] |= 1 << (y & 15);
            seen[2] |= 1 << (z & 15);
        });
        return new CellBox(
                        lowest(seen[0]),
                        lowest(seen[1]),
                        lowest(seen[2]),
                        highest(seen[0]),
                        highest(seen[1]),
                        highest(seen[2]))
                .moved(sx << 4, sy << 4, sz << 4);
    }

    boolean touches(CellBox box) {
        CellBox whole = CellBox.ofSection(sx, sy, sz);
        boolean[] found = {box.contains(whole)};
        if (!found[0] && box.intersection(whole) != null) {
            forEach((x, y, z, before, after) -> found[0] |= box.contains(x, y, z));
        }
        return found[0];
    }

    private static int lowest(int bits) {
        return Integer.numberOfTrailingZeros(bits);
    }

    private static int highest(int bits) {
        return 31 - Integer.numberOfLeadingZeros(bits);
    }

    final void visit(Visitor visitor, int index, int before, int after) {
        visitor.changed(
                (sx << 4) | (index & 15), (sy << 4) | (index >> 8), (sz << 4) | ((index >> 4) & 15), before, after);
    }

    /** Takes one changed cell. */
    @FunctionalInterface
    public interface Visitor {
        void changed(int x, int y, int z, int before, int after);
    }

    /** A few changed cells. */
    public static final class Listed extends SectionChange {
        private final int[] entries;

        /** Takes over {@code entries}: for each changed cell its index in the section, its before and its after. */
        public Listed(int sx, int sy, int sz, int[] entries) {
            super(sx, sy, sz);
            this.entries = entries;
        }

        @Override
        public int count() {
            return entries.length / 3;
        }

        @Override
        public void forEach(Visitor visitor) {
            for (int at = 0; at < entries.length; at += 3) {
                visit(visitor, entries[at], entries[at + 1], entries[at + 2]);
            }
        }

        @Override
        public void applyTo(Column column) {
            Section section = column.writable(sy());
            for (int at = 0; at < entries.length; at += 3) {
                section.set(entries[at], entries[at + 2]);
            }
        }

        @Override
        public long heapBytes() {
            return 48 + 4L * entries.length;
        }
    }

    /** Many changed cells, as the frozen section before and after. */
    public static final class Whole extends SectionChange {
        private final Section before;
        private final Section after;
        private final int count;

        private Whole(int sx, int sy, int sz, Section before, Section after, int count) {
            super(sx, sy, sz);
            this.before = before;
            this.after = after;
            this.count = count;
        }

        public Section before() {
            return before;
        }

        public Section after() {
            return after;
        }

        @Override
        public int count() {
            return count;
        }

        @Override
        public void forEach(Visitor visitor) {
            for (int i = 0; i < Section.CELLS; i++) {
                int old = before.get(i);
                int now = after.get(i);
                if (old != now) {
                    visit(visitor, i, old, now);
                }
            }
        }

        @Override
        public void applyTo(Column column) {
            if (column.section(sy()) == null) {
                throw new DamagedSectionException(sx(), sy(), sz());
            }
            column.put(sy(), after);
        }

        @Override
        public long heapBytes() {
            return 48L + before.heapBytes() + after.heapBytes();
        }
    }
}

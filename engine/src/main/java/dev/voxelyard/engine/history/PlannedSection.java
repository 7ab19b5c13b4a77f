package dev.voxelyard.engine.history;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import java.util.BitSet;

/** One section's share of an {@link UndoPlan}. Cells go by their index in the section. */
final class PlannedSection {
    final CellBox box;

    /** The cells for which {@link #before} and {@link #after} hold something. */
    final BitSet planned = new BitSet();

    /** The cells that something outside the plan changed between two of its changes. Older ones are left out. */
    final BitSet interrupted = new BitSet(0);

    /** The cells that an {@link Undo} is going to write. */
    final BitSet restored = new BitSet(0);

    final Section before = Section.of(Cell.AIR);
    final Section after = Section.of(Cell.AIR);
    boolean hasParts;
    boolean hasExtended;

    PlannedSection(int sx, int sy, int sz) {
        box = CellBox.ofSection(sx, sy, sz);
    }

    Pos pos(int index) {
        return new Pos(box.minX() | (index & 15), box.minY() | (index >> 8), box.minZ() | ((index >> 4) & 15));
    }

    /** Whether the plan swaps one block type for another at a cell, and not only its state. */
    boolean replaces(int index) {
        return Cell.block(before.get(index)) != Cell.block(after.get(index));
    }

    long heapBytes() {
        return 256L + 2 * Section.CELLS / Byte.SIZE + before.heapBytes() + after.heapBytes();
    }
}

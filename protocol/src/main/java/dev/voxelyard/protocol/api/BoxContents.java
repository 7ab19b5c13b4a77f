package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import java.util.Arrays;
import java.util.List;

/**
 * The cells of a box at one revision.
 *
 * @param from the lowest corner
 * @param cells indices into the palette; x runs fastest, then z, then y
 */
@SuppressWarnings("ArrayRecordComponent") // A box has up to millions of cells.
public record BoxContents(Pos from, Pos to, long revision, List<Entry> palette, int[] cells) {
    /** A block in one state. */
    public record Entry(String block, int state) {}

    /** What a cell holds, by its position in the world. */
    public Entry at(Pos pos) {
        if (!CellBox.of(from, to).contains(pos.x(), pos.y(), pos.z())) {
            throw new IndexOutOfBoundsException(pos + " is outside the box from " + from + " to " + to + ".");
        }
        int width = to.x() - from.x() + 1;
        int depth = to.z() - from.z() + 1;
        return palette.get(cells[((pos.y() - from.y()) * depth + pos.z() - from.z()) * width + pos.x() - from.x()]);
    }

    /** How many cells hold a block, in any state. */
    public long count(String block) {
        return Arrays.stream(cells)
                .filter(index -> palette.get(index).block().equals(block))
                .count();
    }
}

package dev.voxelyard.benchmarks.faults;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where writes lie in a world. Write number n sets three cells of its own, in three columns, to a state that follows
 * from n. So any cell that is not air tells which write made it, or that none did.
 */
final class Ledger {
    static final int CELLS_PER_WRITE = 3;
    static final int WRITES_PER_ROW = 64;
    static final int ROWS_PER_LAYER = 64;
    static final int WIDTH = CELLS_PER_WRITE * WRITES_PER_ROW;
    static final String BLOCK = "base:stone";

    private Ledger() {}

    static List<Mark> marks(int write) {
        int row = write / WRITES_PER_ROW;
        return IntStream.range(0, CELLS_PER_WRITE)
                .mapToObj(part -> new Mark(
                        new Pos(
                                part * WRITES_PER_ROW + write % WRITES_PER_ROW,
                                row / ROWS_PER_LAYER,
                                row % ROWS_PER_LAYER),
                        BLOCK,
                        (1 + write % 251) << Byte.SIZE))
                .toList();
    }

    /** The write whose place a cell is. */
    static int writeAt(Pos pos) {
        return (pos.y() * ROWS_PER_LAYER + pos.z()) * WRITES_PER_ROW + pos.x() % WRITES_PER_ROW;
    }

    /** The cells of the writes from {@code first} to {@code last}, in whole rows or, for many, whole layers. */
    static CellBox boxOf(int first, int last) {
        Pos from = marks(first).get(0).pos();
        Pos to = marks(last).get(0).pos();
        boolean oneLayer = from.y() == to.y();
        return new CellBox(
                0, from.y(), oneLayer ? from.z() : 0, WIDTH - 1, to.y(), oneLayer ? to.z() : ROWS_PER_LAYER - 1);
    }

    /** A cell that is not air. */
    record Mark(Pos pos, String block, int state) {}
}

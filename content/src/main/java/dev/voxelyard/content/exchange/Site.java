package dev.voxelyard.content.exchange;

import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import java.util.Locale;

/**
 * Where a file is to go, and how much of it may.
 *
 * @param at where its lowest corner comes to lie
 */
public record Site(Pos at, Height height, long maxCells, long maxColumns) {
    /** Refuses a number of cells past the limit. The subject starts a sentence. */
    public void checkCells(long cells, String subject) {
        if (cells > maxCells) {
            throw new ExchangeException(
                    ExchangeException.Fault.TOO_MANY_CELLS,
                    String.format(Locale.ROOT, "%s has %,d cells", subject, cells));
        }
    }
}

package dev.voxelyard.content.exchange;

import dev.voxelyard.engine.space.Pos;
import java.util.List;

/**
 * A file that has been read.
 *
 * @param format {@code vox} or {@code schem}
 * @param size of the file's box, air included, along the world's axes
 * @param frames 1 unless the file is animated
 * @param substances the first has the index 1 in {@code cells}
 * @param notes a sentence for each thing that was left out
 */
public record Structure(
        String format,
        Pos size,
        int frames,
        List<Substance> substances,
        IndexedCells cells,
        List<CellData> data,
        List<String> notes) {}

package dev.voxelyard.scripting.generation;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.terrain.Generator;

/** Finds a place to stand near the origin: on dry ground, under the open sky if there is any. */
final class SpawnSearch {
    private static final int RINGS = 4;
    private static final int COLUMNS_PER_RING = 6;

    private SpawnSearch() {}

    /** For a generator that makes nothing. */
    static Pos fallback(Height height) {
        return new Pos(0, Math.max(height.minY(), Math.min(height.maxY(), Blueprint.HEIGHT / 2)), 0);
    }

    static Pos find(Generator generator, ColumnCache<Survey> surveys, int seaLevel, BlockTable blocks) {
        long key = dryColumn(surveys, seaLevel);
        Survey survey = surveys.get(ColumnKey.x(key), ColumnKey.z(key));
        Column column = generator.generate(ColumnKey.x(key), ColumnKey.z(key));
        for (int i = 0; i < 256; i++) {
            Pos top = lowestFree(column, i, blocks);
            if (top.y() == survey.groundAt(i) + 1 && top.y() > seaLevel) {
                return top;
            }
        }
        return lowestFree(column, 0, blocks);
    }

    /** The origin's, if all that it looks at is sea. */
    private static long dryColumn(ColumnCache<Survey> surveys, int seaLevel) {
        for (int ring = 0; ring <= RINGS; ring++) {
            for (int z = -ring; z <= ring; z++) {
                for (int x = -ring; x <= ring; x++) {
                    if (Math.max(Math.abs(x), Math.abs(z)) == ring
                            && surveys.get(x * COLUMNS_PER_RING, z * COLUMNS_PER_RING)
                                            .groundAt(0)
                                    >= seaLevel) {
                        return ColumnKey.of(x * COLUMNS_PER_RING, z * COLUMNS_PER_RING);
                    }
                }
            }
        }
        return ColumnKey.of(0, 0);
    }

    /** The cell above the highest obstacle. */
    private static Pos lowestFree(Column column, int index, BlockTable blocks) {
        int x = column.cx() * 16 + (index & 15);
        int z = column.cz() * 16 + (index >> 4);
        int y = column.height().maxY();
        while (y > column.height().minY()
                && !blocks.of(column.get(x, y - 1, z)).shape().obstacle()) {
            y--;
        }
        return new Pos(x, y, z);
    }
}

package dev.voxelyard.client.mesh;

import dev.voxelyard.engine.space.ColumnKey;

/**
 * Where a slab lies. A slab is the unit of meshing and drawing: a few sections of one column, which keeps draw calls few.
 *
 * @param level its lowest y, divided by its height
 */
public record SlabPlace(int cx, int level, int cz) {
    public static final int SECTIONS = 4;
    public static final int HEIGHT = 16 * SECTIONS;

    public static int levelOf(int sy) {
        return Math.floorDiv(sy, SECTIONS);
    }

    public long column() {
        return ColumnKey.of(cx, cz);
    }

    /** The x of its lowest cell. */
    public int x() {
        return 16 * cx;
    }

    public int y() {
        return HEIGHT * level;
    }

    public int z() {
        return 16 * cz;
    }
}

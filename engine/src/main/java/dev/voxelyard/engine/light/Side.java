package dev.voxelyard.engine.light;

import java.util.List;

/** A side of a column, with the arithmetic of the spots that lie along it. */
enum Side {
    WEST(0, -1, 0),
    EAST(1, 1, 0),
    NORTH(2, 0, -1),
    SOUTH(3, 0, 1);

    static final List<Side> ALL = List.of(values());

    final int index;
    final int dx;
    final int dz;

    /** The bits of a spot that hold its coordinate across this side. Flipping them gives the spot that it faces. */
    final int across;

    Side(int index, int dx, int dz) {
        this.index = index;
        this.dx = dx;
        this.dz = dz;
        this.across = dx != 0 ? 0x0F : 0xF0;
    }

    Side opposite() {
        return ALL.get(index ^ 1);
    }

    /** The index within a section of the {@code n}th of the 256 cells on this side. */
    int cell(int n) {
        int along = dx != 0 ? (n & 15) << 4 : n & 15;
        return ((n >> 4) << 8) | along | (dx + dz > 0 ? across : 0);
    }
}

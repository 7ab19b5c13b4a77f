package dev.voxelyard.engine.grid;

import dev.voxelyard.engine.space.CellBox;

/** An operation needs a section whose stored form could not be read. */
public final class DamagedSectionException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DamagedSectionException(int sx, int sy, int sz) {
        super("The stored section from " + CellBox.ofSection(sx, sy, sz) + " is damaged");
    }
}

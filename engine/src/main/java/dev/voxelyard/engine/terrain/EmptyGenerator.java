package dev.voxelyard.engine.terrain;

import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;

/** Nothing but air. With no ground to stand on, the spawn is the cell of the world nearest the origin. */
record EmptyGenerator(Height height) implements Generator {
    @Override
    public Column generate(int cx, int cz) {
        return new Column(cx, cz, height);
    }

    @Override
    public boolean sketches() {
        return true;
    }

    @Override
    public Pos spawn() {
        return new Pos(0, Math.max(height.minY(), Math.min(0, height.maxY())), 0);
    }
}

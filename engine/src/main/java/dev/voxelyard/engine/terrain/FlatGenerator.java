package dev.voxelyard.engine.terrain;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A level lawn on the world's lowest layers. A world too short for them all loses the lower ones. */
final class FlatGenerator implements Generator {
    /** From the bottom up. */
    static final List<String> LAYERS = List.of("base:bazalt", "base:dirt", "base:dirt", "base:grass_block");

    private final Height height;
    private final int firstFreeY;

    /** The frozen sections that hold the layers, from the world's lowest up. Every column shares them. */
    private final List<Section> ground = new ArrayList<>();

    FlatGenerator(Height height, BlockTable blocks) {
        this.height = height;
        firstFreeY = Math.min(height.minY() + LAYERS.size(), height.maxY());
        for (int sy = height.minSection(); sy * 16 < firstFreeY; sy++) {
            int[] cells = new int[Section.CELLS];
            for (int y = Math.max(height.minY(), sy * 16); y < Math.min(firstFreeY, sy * 16 + 16); y++) {
                int block = blocks.numberOf(LAYERS.get(LAYERS.size() - (firstFreeY - y)));
                Arrays.fill(cells, Section.index(0, y, 0), Section.index(15, y, 15) + 1, Cell.of(block, 0));
            }
            ground.add(
                    firstFreeY == height.minY()
                            ? Section.AIR
                            : Section.of(cells).freeze());
        }
    }

    @Override
    public Column generate(int cx, int cz) {
        Column column = new Column(cx, cz, height);
        for (int i = 0; i < ground.size(); i++) {
            column.put(height.minSection() + i, ground.get(i));
        }
        return column;
    }

    @Override
    public boolean sketches() {
        return true;
    }

    @Override
    public @Nullable Sketch sketch(int x, int z) {
        int y = firstFreeY - 1;
        return y < height.minY()
                ? null
                : Sketch.dry(y, ground.get(ground.size() - 1).get(Section.index(0, y, 0)));
    }

    @Override
    public Pos spawn() {
        return new Pos(0, firstFreeY, 0);
    }
}

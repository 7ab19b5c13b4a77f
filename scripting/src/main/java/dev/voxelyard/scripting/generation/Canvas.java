package dev.voxelyard.scripting.generation;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Height;
import java.util.Arrays;

/** A column in the making, from y = 0 to 255. It takes world coordinates. */
final class Canvas {
    private final CellBox bounds;
    private final int[] cells = new int[Blueprint.HEIGHT * 256];

    Canvas(int cx, int cz) {
        bounds = new CellBox(cx * 16, 0, cz * 16, cx * 16 + 15, Blueprint.HEIGHT - 1, cz * 16 + 15);
    }

    CellBox bounds() {
        return bounds;
    }

    /** The place must lie within the {@link #bounds}, as for {@link #set}. */
    int get(int x, int y, int z) {
        return cells[index(x, y, z)];
    }

    void set(int x, int y, int z, int cell) {
        cells[index(x, y, z)] = cell;
    }

    /**
     * The part that lies within a world's height.
     *
     * @param carver the block that stands for air in structures, where air itself leaves a cell as it is
     */
    Column finish(Height height, int carver) {
        Column column = new Column(bounds.minX() >> 4, bounds.minZ() >> 4, height);
        for (int sy = Math.max(0, height.minSection()); sy <= Math.min(bounds.maxY() >> 4, height.maxSection()); sy++) {
            int[] part = Arrays.copyOfRange(cells, sy * Section.CELLS, (sy + 1) * Section.CELLS);
            for (int y = sy * 16; y < sy * 16 + 16; y++) {
                for (int i = Section.index(0, y, 0); i <= Section.index(15, y, 15); i++) {
                    if (!height.contains(y) || Cell.block(part[i]) == carver) {
                        part[i] = Cell.AIR;
                    }
                }
            }
            Section section = Section.of(part);
            column.put(sy, section.isUniform() && section.get(0) == Cell.AIR ? Section.AIR : section);
        }
        return column;
    }

    private static int index(int x, int y, int z) {
        return (y >> 4) * Section.CELLS + Section.index(x, y, z);
    }
}

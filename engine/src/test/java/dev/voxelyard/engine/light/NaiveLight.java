package dev.voxelyard.engine.light;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Lighting;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import java.util.Arrays;
import java.util.function.LongFunction;

/** The rules of light written as plainly as can be, over one array for a box of cells. Absent columns are opaque. */
final class NaiveLight {
    private final CellBox box;
    private final int width;
    private final int layer;
    private final Lighting[] lightings;
    private final int[][] levels;

    /** The box has the world's height, and a rim of absent cells on its four sides. */
    NaiveLight(CellBox box, LongFunction<Column> columns, BlockTable blocks) {
        this.box = box.grown(1);
        width = this.box.maxX() - this.box.minX() + 1;
        layer = width * (this.box.maxZ() - this.box.minZ() + 1);
        lightings = new Lighting[(int) this.box.volume()];
        Arrays.fill(lightings, Lighting.OPAQUE);
        levels = new int[4][lightings.length];
        for (int x = box.minX(); x <= box.maxX(); x++) {
            for (int z = box.minZ(); z <= box.maxZ(); z++) {
                Column column = columns.apply(ColumnKey.ofCell(x, z));
                boolean open = true;
                for (int y = box.maxY(); y >= box.minY() && column != null; y--) {
                    int cell = column.get(x, y, z);
                    Lighting lighting = cell == Cell.NONE
                            ? Lighting.OPAQUE
                            : blocks.of(cell).lighting();
                    open &= lighting.passesSkyLight();
                    int at = index(x, y, z);
                    lightings[at] = lighting;
                    levels[0][at] = lighting.red() > 1 ? lighting.red() : 0;
                    levels[1][at] = lighting.green() > 1 ? lighting.green() : 0;
                    levels[2][at] = lighting.blue() > 1 ? lighting.blue() : 0;
                    levels[3][at] = open ? 15 : 0;
                }
            }
        }
        for (int[] channel : levels) {
            spread(channel);
        }
    }

    int packed(int x, int y, int z) {
        if (y >= box.maxY() || y <= box.minY()) {
            return y >= box.maxY() ? 0xF000 : 0;
        }
        int at = index(x, y, z);
        return levels[0][at] | (levels[1][at] << 4) | (levels[2][at] << 8) | (levels[3][at] << 12);
    }

    private void spread(int[] channel) {
        int[] steps = {1, -1, width, -width, layer, -layer};
        for (int level = 15; level > 1; level--) {
            for (int at = 0; at < channel.length; at++) {
                for (int i = 0; channel[at] == level && i < steps.length; i++) {
                    if (lightings[at + steps[i]].passesLight()) {
                        channel[at + steps[i]] = Math.max(channel[at + steps[i]], level - 1);
                    }
                }
            }
        }
    }

    private int index(int x, int y, int z) {
        return (y - box.minY()) * layer + (z - box.minZ()) * width + x - box.minX();
    }
}

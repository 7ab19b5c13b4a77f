package dev.voxelyard.benchmarks.meshing;

import dev.voxelyard.client.assets.BlockModel;
import dev.voxelyard.client.assets.BlockModel.Layer;
import dev.voxelyard.client.assets.ModelTable;
import dev.voxelyard.client.mesh.Slab;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.light.SectionLight;
import java.util.Arrays;

/** The {@link PlainMesher}'s copy of a section and its borders, and the smooth light that follows from it. */
final class PlainVolume {
    private static final int SIDE = 18;
    private static final int[] STEPS = {-1, 1, -SIDE * SIDE, SIDE * SIDE, -SIDE, SIDE};

    private final int[] models = new int[SIDE * SIDE * SIDE];
    private final int[] light = new int[SIDE * SIDE * SIDE];
    private final double[] sums = new double[4];
    private final ModelTable table;
    private final BlockModel[] byIndex;
    private final boolean[] opaque;
    private final boolean[] passesLight;
    private final int[] occludes;
    private int lastCell;
    private int lastModel;

    PlainVolume(ModelTable table) {
        this.table = table;
        byIndex = table.models().toArray(BlockModel[]::new);
        opaque = new boolean[byIndex.length];
        passesLight = new boolean[byIndex.length];
        occludes = new int[byIndex.length];
        for (int index = 0; index < byIndex.length; index++) {
            BlockModel model = byIndex[index];
            opaque[index] = index == table.unknown() || (model.cube() != null && model.layer() == Layer.OPAQUE);
            passesLight[index] = model.passesLight();
            occludes[index] =
                    model.cube() != null && !model.passesLight() && model.layer() != Layer.TRANSLUCENT ? 1 : 0;
        }
        lastModel = table.indexOf(lastCell);
    }

    static int index(int x, int y, int z) {
        return ((y + 1) * SIDE + z + 1) * SIDE + x + 1;
    }

    static int step(int direction) {
        return STEPS[direction];
    }

    void fill(Slab slab, int section) {
        for (int around = 0; around < 27; around++) {
            int dx = around % 3 - 1;
            int dy = around / 9 - 1;
            int dz = around / 3 % 3 - 1;
            copy(slab.cells(dx, section + dy, dz), slab.light(dx, section + dy, dz), dx, dy, dz);
        }
    }

    int modelIndex(int index) {
        return models[index];
    }

    BlockModel model(int index) {
        return byIndex[models[index]];
    }

    boolean isOpaque(int index) {
        return opaque[models[index]];
    }

    int faceLight(int index, int front) {
        return passesLight[models[front]] ? light[front] : brightestAround(index);
    }

    long cornerShade(int front, int across, int up, int own, boolean occluded) {
        int beside = models[front + across];
        int above = models[front + up];
        int diagonal = models[front + across + up];
        boolean diagonalLit = passesLight[diagonal] && (passesLight[beside] || passesLight[above]);
        long sum = widen(own)
                + widen(passesLight[beside] ? light[front + across] : own)
                + widen(passesLight[above] ? light[front + up] : own)
                + widen(diagonalLit ? light[front + across + up] : own);
        if (!occluded || sum == 0) {
            return sum;
        }
        int sides = occludes[beside] + occludes[above];
        return sum | ((long) (sides == 2 ? 3 : sides + occludes[diagonal]) << 32);
    }

    long pointShade(int owner, double x, double y, double z, boolean occluded) {
        Arrays.fill(sums, 0);
        double lit = 0;
        double blocked = 0;
        int lowX = (int) Math.floor(x - 0.5);
        int lowY = (int) Math.floor(y - 0.5);
        int lowZ = (int) Math.floor(z - 0.5);
        for (int cellZ = lowZ; cellZ <= lowZ + 1; cellZ++) {
            for (int cellY = lowY; cellY <= lowY + 1; cellY++) {
                for (int cellX = lowX; cellX <= lowX + 1; cellX++) {
                    double weight = (1 - Math.abs(x - cellX - 0.5))
                            * (1 - Math.abs(y - cellY - 0.5))
                            * (1 - Math.abs(z - cellZ - 0.5));
                    int index = index(clamp(cellX), clamp(cellY), clamp(cellZ));
                    if (passesLight[models[index]]) {
                        lit += weight;
                        for (int channel = 0; channel < 4; channel++) {
                            sums[channel] += weight * ((light[index] >> (4 * channel)) & 15);
                        }
                    } else {
                        blocked += weight * occludes[models[index]];
                    }
                }
            }
        }
        long shade = occluded ? Math.min(3, Math.round(4 * blocked)) << 32 : 0;
        if (lit <= 1e-3) {
            return shade | (4 * widen(brightestAround(owner)));
        }
        for (int channel = 0; channel < 4; channel++) {
            shade |= Math.round(4 * sums[channel] / lit) << (8 * channel);
        }
        return shade;
    }

    private void copy(Section cells, SectionLight levels, int dx, int dy, int dz) {
        for (int y = Math.max(-1, 16 * dy); y <= Math.min(16, 16 * dy + 15); y++) {
            for (int z = Math.max(-1, 16 * dz); z <= Math.min(16, 16 * dz + 15); z++) {
                for (int x = Math.max(-1, 16 * dx); x <= Math.min(16, 16 * dx + 15); x++) {
                    int source = Section.index(x, y, z);
                    int cell = cells.get(source);
                    if (cell != lastCell) {
                        lastCell = cell;
                        lastModel = table.indexOf(cell);
                    }
                    models[index(x, y, z)] = lastModel;
                    light[index(x, y, z)] = levels.packed(source);
                }
            }
        }
    }

    private int brightestAround(int index) {
        int brightest = 0;
        for (int mask = 15; mask <= 0xF000; mask <<= 4) {
            int level = light[index] & mask;
            for (int step : STEPS) {
                level = Math.max(level, light[index + step] & mask);
            }
            brightest |= level;
        }
        return brightest;
    }

    private static long widen(long packed) {
        return (packed & 15) | ((packed & 0xF0) << 4) | ((packed & 0xF00) << 8) | ((packed & 0xF000) << 12);
    }

    private static int clamp(int coordinate) {
        return Math.min(16, Math.max(-1, coordinate));
    }
}

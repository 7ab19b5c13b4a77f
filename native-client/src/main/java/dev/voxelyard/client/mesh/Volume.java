package dev.voxelyard.client.mesh;

import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.light.Channel;
import dev.voxelyard.engine.light.SectionLight;

/**
 * One section and the cells that touch it, 18 a side, refilled for each section.
 *
 * <p>A cell has a model and a <em>sample</em>: red, green, blue and sky light in the low halves of its four bytes, and
 * the bits {@link #PASSES_LIGHT} and {@link #OCCLUDES}. A <em>row</em> is 18 cells along x. Its masks have bit 0 for x
 * = -1, so that a whole row is tested against its neighbour at once.
 */
final class Volume {
    static final int SIDE = 18;
    static final int STEP_Y = SIDE * SIDE;
    static final int LIGHT = 0x0F0F_0F0F;
    static final int PASSES_LIGHT = 1 << 31;
    static final int OCCLUDES_BIT = 7;
    static final int OCCLUDES = 1 << OCCLUDES_BIT;

    /** The bits of a row's mask that lie within the section. */
    static final int INNER = 0x1FFFE;

    private static final int[] NEIGHBOURS = {-1, 1, -STEP_Y, STEP_Y, -SIDE, SIDE};

    final ModelTraits traits;
    final int[] models = new int[SIDE * STEP_Y];
    final int[] samples = new int[SIDE * STEP_Y];

    /** By row: the masks of opaque cells, of cubes, and of models with quads, 20 bits apart. */
    private final long[] masks = new long[SIDE * SIDE];

    private final long[] masksByModel;
    private final int[] samplesByModel;

    Volume(ModelTraits traits) {
        this.traits = traits;
        int count = traits.table.models().size();
        masksByModel = new long[count];
        samplesByModel = new int[count];
        for (int model = 0; model < count; model++) {
            int flags = traits.flags(model);
            masksByModel[model] = ((flags & ModelTraits.OPAQUE) != 0 ? 1L : 0)
                    | ((flags & ModelTraits.CUBE) != 0 ? 1L << 20 : 0)
                    | ((flags & ModelTraits.HAS_QUADS) != 0 ? 1L << 40 : 0);
            samplesByModel[model] = ((flags & ModelTraits.PASSES_LIGHT) != 0 ? PASSES_LIGHT : 0)
                    | ((flags & ModelTraits.OCCLUDES) != 0 ? OCCLUDES : 0);
        }
    }

    /** The index of local coordinates from -1 to 16. */
    static int index(int x, int y, int z) {
        return SIDE * row(y, z) + x + 1;
    }

    static int row(int y, int z) {
        return SIDE * (y + 1) + z + 1;
    }

    /** From an index to that of the neighbour in a direction. */
    static int step(int direction) {
        return NEIGHBOURS[direction];
    }

    void fill(Slab slab, int dy) {
        for (int y = -1; y <= 16; y++) {
            for (int z = -1; z <= 16; z++) {
                int source = Section.index(0, y, z);
                int at = index(-1, y, z);
                int sy = dy + (y >> 4);
                Section cells = slab.cells(0, sy, z >> 4);
                long mask = put(at, slab.cells(-1, sy, z >> 4).get(source + 15));
                for (int x = 0; x < 16; x++) {
                    mask |= put(at + x + 1, cells.get(source + x)) << (x + 1);
                }
                masks[row(y, z)] =
                        mask | (put(at + 17, slab.cells(1, sy, z >> 4).get(source)) << 17);
                samples[at] |= widen(slab.light(-1, sy, z >> 4).packed(source + 15));
                putLight(at + 1, slab.light(0, sy, z >> 4), source);
                samples[at + 17] |= widen(slab.light(1, sy, z >> 4).packed(source));
            }
        }
    }

    /** The cubes of a row whose faces in a direction no opaque cell hides. */
    int uncovered(int row, int direction) {
        int cover = switch (direction) {
            case 0 -> (int) masks[row] << 1;
            case 1 -> (int) masks[row] >> 1;
            default -> (int) masks[row + NEIGHBOURS[direction] / SIDE];
        };
        return (int) (masks[row] >> 20) & ~cover & INNER;
    }

    int withQuads(int row) {
        return (int) (masks[row] >> 40) & INNER;
    }

    private long put(int at, int cell) {
        int model = traits.modelOf(cell);
        models[at] = model;
        samples[at] = samplesByModel[model];
        return masksByModel[model];
    }

    private void putLight(int at, SectionLight light, int source) {
        long red = light.row(Channel.RED, source);
        long green = light.row(Channel.GREEN, source);
        long blue = light.row(Channel.BLUE, source);
        long sky = light.row(Channel.SKY, source);
        if ((red | green | blue | sky) != 0) {
            for (int x = 0; x < 16; x++) {
                int shift = 4 * x;
                samples[at + x] |= ((int) (red >> shift) & 15)
                        | (((int) (green >> shift) & 15) << 8)
                        | (((int) (blue >> shift) & 15) << 16)
                        | (((int) (sky >> shift) & 15) << 24);
            }
        }
    }

    private static int widen(int light) {
        return (light & 15) | ((light & 0xF0) << 4) | ((light & 0xF00) << 8) | ((light & 0xF000) << 12);
    }
}

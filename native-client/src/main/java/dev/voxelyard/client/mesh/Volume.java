package dev.voxelyard.client.mesh;

import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.light.Channel;
import dev.voxelyard.engine.light.SectionLight;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One section and the cells that touch it, 18 a side, refilled for each section.
 *
 * <p>A <em>row</em> is 18 cells along x. Its masks have bit 0 for x = -1, so that a whole row is tested against its
 * neighbour at once. A row is <em>exposed</em> if it may have something to draw, and light is read only around those.
 * Light is red, green, blue and sky in the low halves of four bytes, so that four values add up without a carry.
 */
final class Volume {
    static final int SIDE = 18;
    static final int STEP_Y = SIDE * SIDE;
    static final int LIGHT = 0x0F0F_0F0F;

    /** The bits of a mask that lie within the section. */
    private static final int INNER = 0x1FFFE;

    private static final int[] STEPS = {-1, 1, -STEP_Y, STEP_Y, -SIDE, SIDE};
    private static final int CUBES = 20;
    private static final int QUADS = 40;

    /** By the lowest three flags of a cell's traits: its bit in each of the masks. */
    private static final long[] MASK_BITS = IntStream.range(0, 8)
            .mapToLong(flags -> (flags & 1L) | (((flags >> 1) & 1L) << CUBES) | (((flags >> 2) & 1L) << QUADS))
            .toArray();

    final Traits traits;
    private final int[] cells = new int[SIDE * STEP_Y];
    private final int[] light = new int[SIDE * STEP_Y];
    private final SectionLight[] lightSections = new SectionLight[27];

    /** By row: the masks of opaque cells, of cubes and of models with quads. */
    private final long[] masks = new long[SIDE * SIDE];

    /** By row: the traits of the one cube that fills it and hides its own kind, as water does; else 0. */
    private final int[] fillers = new int[SIDE * SIDE];

    /** By y from -1: a bit for each z from -1 whose row's light has been read. */
    private final int[] litRows = new int[SIDE];

    private final int[] exposed = new int[256];
    private int exposedCount;

    Volume(Traits traits) {
        this.traits = traits;
    }

    /** The index of local coordinates from -1 to 16. */
    static int index(int x, int y, int z) {
        return SIDE * row(y, z) + x + 1;
    }

    /** From an index to that of the neighbour in a direction. */
    static int step(int direction) {
        return STEPS[direction];
    }

    /** Takes the section {@code dy} of a slab. {@code sections} holds the slab's traits, by {@link Slab#indexOf}. */
    void fill(Slab slab, Section[] sections, int dy) {
        for (int y = -1; y <= 16; y++) {
            for (int z = -1; z <= 16; z++) {
                int middle = Slab.indexOf(0, dy + (y >> 4), z >> 4);
                fillRow(
                        row(y, z),
                        Section.index(0, y, z),
                        sections[middle - 1],
                        sections[middle],
                        sections[middle + 1]);
            }
        }
        Arrays.setAll(lightSections, at -> slab.light(at % 3 - 1, dy + at / 9 - 1, at / 3 % 3 - 1));
        Arrays.fill(litRows, 0);
        exposedCount = 0;
        for (int y = 0; y < 16; y++) {
            int exposedAlongZ = 0;
            for (int z = 0; z < 16; z++) {
                if (isExposed(row(y, z))) {
                    exposed[exposedCount++] = row(y, z);
                    exposedAlongZ |= 7 << z;
                }
            }
            readLight(y - 1, exposedAlongZ);
            readLight(y, exposedAlongZ);
            readLight(y + 1, exposedAlongZ);
        }
    }

    int exposedRows() {
        return exposedCount;
    }

    /** An exposed row, as {@code SIDE * (y + 1) + z + 1}. */
    int exposedRow(int number) {
        return exposed[number];
    }

    /** The cubes of a row whose faces in a direction may show. */
    int uncovered(int row, int direction) {
        int cover;
        if (direction < 2) {
            int hiding = (int) masks[row] | (fillers[row] == 0 ? 0 : INNER);
            cover = direction == 0 ? hiding << 1 : hiding >> 1;
        } else {
            int other = row + STEPS[direction] / SIDE;
            cover = fillers[row] != 0 && fillers[row] == fillers[other] ? INNER : (int) masks[other];
        }
        return (int) (masks[row] >> CUBES) & ~cover & INNER;
    }

    int withQuads(int row) {
        return (int) (masks[row] >> QUADS) & INNER;
    }

    int traitsAt(int index) {
        return cells[index];
    }

    /** Of a cell in or beside an exposed row. */
    int light(int index) {
        return light[index];
    }

    /** A cell's {@link #light}, with the flags {@link Traits#PASSES_LIGHT} and {@link Traits#OCCLUDES}. */
    int sample(int index) {
        return light[index] | (cells[index] & (Traits.PASSES_LIGHT | Traits.OCCLUDES));
    }

    /** As {@link #sample}, for a cell of any row. */
    int sampleAnywhere(int x, int y, int z) {
        readLight(y, 1 << (z + 1));
        return sample(index(x, y, z));
    }

    private static int row(int y, int z) {
        return SIDE * (y + 1) + z + 1;
    }

    private void fillRow(int row, int source, Section before, Section middle, Section after) {
        int at = SIDE * row;
        cells[at] = before.get(source + 15);
        cells[at + 17] = after.get(source);
        long mask = MASK_BITS[cells[at] & 7] | (MASK_BITS[cells[at + 17] & 7] << 17);
        fillers[row] = 0;
        if (middle.unpackRow(source, cells, at + 1)) {
            int only = cells[at + 1];
            mask |= MASK_BITS[only & 7] * INNER;
            fillers[row] =
                    (only & (Traits.OPAQUE | Traits.CUBE | Traits.CULLS)) == (Traits.CUBE | Traits.CULLS) ? only : 0;
        } else {
            for (int x = 1; x <= 16; x++) {
                mask |= MASK_BITS[cells[at + x] & 7] << x;
            }
        }
        masks[row] = mask;
    }

    private boolean isExposed(int row) {
        long own = masks[row];
        long covered =
                (own << 1) & (own >> 1) & masks[row - 1] & masks[row + 1] & masks[row - SIDE] & masks[row + SIDE];
        return ((((own >> CUBES) & ~covered) | (own >> QUADS)) & INNER) != 0;
    }

    /** Reads those rows of a layer that have their bit set, unless they have been read. */
    private void readLight(int y, int rows) {
        for (int unread = rows & ~litRows[y + 1]; unread != 0; unread &= unread - 1) {
            readRowLight(y, Integer.numberOfTrailingZeros(unread) - 1);
        }
        litRows[y + 1] |= rows;
    }

    private void readRowLight(int y, int z) {
        int at = index(-1, y, z);
        int source = Section.index(0, y, z);
        int middle = 9 * (y >> 4) + 3 * (z >> 4) + 13;
        light[at] = widen(lightSections[middle - 1].packed(source + 15));
        light[at + 17] = widen(lightSections[middle + 1].packed(source));
        long red = lightSections[middle].row(Channel.RED, source);
        long green = lightSections[middle].row(Channel.GREEN, source);
        long blue = lightSections[middle].row(Channel.BLUE, source);
        long sky = lightSections[middle].row(Channel.SKY, source);
        for (int x = 0; x < 16; x++) {
            light[at + x + 1] = ((int) (sky >> (4 * x)) & 15) << 24;
        }
        if ((red | green | blue) != 0) {
            for (int x = 0; x < 16; x++) {
                light[at + x + 1] |= ((int) (red >> (4 * x)) & 15)
                        | (((int) (green >> (4 * x)) & 15) << 8)
                        | (((int) (blue >> (4 * x)) & 15) << 16);
            }
        }
    }

    private static int widen(int packed) {
        return (packed & 15) | ((packed & 0xF0) << 4) | ((packed & 0xF00) << 8) | ((packed & 0xF000) << 12);
    }
}

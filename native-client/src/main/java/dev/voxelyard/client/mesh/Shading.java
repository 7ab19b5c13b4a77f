package dev.voxelyard.client.mesh;

/** Smooth light and ambient occlusion: the shades of {@link Vertices}, from the samples of a {@link Volume}. */
final class Shading {
    private final int[] samples;

    Shading(Volume volume) {
        samples = volume.samples;
    }

    /**
     * Writes the shades of a cube's face, anticlockwise from its lower left. Each is the sum over the four cells in front
     * that share the corner. A cell that light does not enter, or that two others wall off, counts as the face's own.
     */
    void face(int cube, FaceFrame frame, boolean occluded, long[] shades, int at) {
        int front = cube + frame.outward;
        int own = samples[front] < 0 ? samples[front] & Volume.LIGHT : brightestAround(cube);
        int left = samples[front - frame.right];
        int right = samples[front + frame.right];
        int below = samples[front - frame.up];
        int above = samples[front + frame.up];
        shades[at] = corner(own, left, below, samples[front - frame.right - frame.up], occluded);
        shades[at + 1] = corner(own, right, below, samples[front + frame.right - frame.up], occluded);
        shades[at + 2] = corner(own, right, above, samples[front + frame.right + frame.up], occluded);
        shades[at + 3] = corner(own, left, above, samples[front - frame.right + frame.up], occluded);
    }

    /** The shade at any point: a blend of the eight nearest cells that light enters, for the model at {@code owner}. */
    long point(int owner, double x, double y, double z, boolean occluded) {
        int lowX = (int) Math.floor(x - 0.5);
        int lowY = (int) Math.floor(y - 0.5);
        int lowZ = (int) Math.floor(z - 0.5);
        double red = 0;
        double green = 0;
        double blue = 0;
        double sky = 0;
        double lit = 0;
        double blocked = 0;
        for (int corner = 0; corner < 8; corner++) {
            int cellX = lowX + (corner & 1);
            int cellY = lowY + ((corner >> 1) & 1);
            int cellZ = lowZ + (corner >> 2);
            double weight = nearness(x, cellX) * nearness(y, cellY) * nearness(z, cellZ);
            int sample = samples[Volume.index(within(cellX), within(cellY), within(cellZ))];
            if (sample < 0) {
                lit += weight;
                red += weight * (sample & 15);
                green += weight * ((sample >> 8) & 15);
                blue += weight * ((sample >> 16) & 15);
                sky += weight * ((sample >> 24) & 15);
            } else if ((sample & Volume.OCCLUDES) != 0) {
                blocked += weight;
            }
        }
        long light = lit > 1e-3
                ? quarters(red, lit)
                        | (quarters(green, lit) << 8)
                        | (quarters(blue, lit) << 16)
                        | (quarters(sky, lit) << 24)
                : 4L * brightestAround(owner);
        return occluded ? light | (Math.min(3, Math.round(4 * blocked)) << 32) : light;
    }

    /** It has no branches, since the cells of rough land defeat their prediction. */
    private static long corner(int own, int beside, int above, int diagonal, boolean occluded) {
        int sum = own
                + lightOr(own, beside, beside)
                + lightOr(own, above, above)
                + lightOr(own, diagonal, diagonal & (beside | above));
        int walls = (beside & Volume.OCCLUDES)
                + (above & Volume.OCCLUDES)
                + ((diagonal | (beside & above)) & Volume.OCCLUDES);
        // Where no light comes there is none to occlude, which also lets the walls of dark caves merge.
        int occlusion = (walls >> Volume.OCCLUDES_BIT) & (-sum >> 31) & (occluded ? 3 : 0);
        return sum | ((long) occlusion << 32);
    }

    /** A sample's light if {@code open} has the bit {@link Volume#PASSES_LIGHT}, which is the sign; else {@code own}. */
    private static int lightOr(int own, int sample, int open) {
        return own ^ ((own ^ (sample & Volume.LIGHT)) & (open >> 31));
    }

    /** Each channel's highest value in a cell and its six neighbours: the light of a face whose own cell has none. */
    private int brightestAround(int index) {
        int brightest = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int level = samples[index] & (15 << shift);
            for (int direction = 0; direction < 6; direction++) {
                level = Math.max(level, samples[index + Volume.step(direction)] & (15 << shift));
            }
            brightest |= level;
        }
        return brightest;
    }

    private static long quarters(double sum, double weight) {
        return Math.round(4 * sum / weight);
    }

    private static double nearness(double coordinate, int cell) {
        return 1 - Math.abs(coordinate - cell - 0.5);
    }

    private static int within(int coordinate) {
        return Math.max(-1, Math.min(16, coordinate));
    }
}

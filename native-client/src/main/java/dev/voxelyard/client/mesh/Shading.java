package dev.voxelyard.client.mesh;

/** Smooth light and ambient occlusion: the shades of {@link Vertices}, from the samples of a {@link Volume}. */
final class Shading {
    private final Volume volume;

    Shading(Volume volume) {
        this.volume = volume;
    }

    /**
     * Writes the shades of a cube's face, anticlockwise from its lower left. Each is the sum over the four cells in front
     * that share the corner. A cell that light does not enter, or that two others wall off, counts as the face's own.
     */
    void face(int cube, FaceFrame frame, boolean occluded, long[] shades, int at) {
        int front = cube + frame.outward;
        int own = volume.sample(front) < 0 ? volume.light(front) : brightestAround(cube);
        int left = volume.sample(front - frame.right);
        int right = volume.sample(front + frame.right);
        int below = volume.sample(front - frame.up);
        int above = volume.sample(front + frame.up);
        shades[at] = corner(own, left, below, volume.sample(front - frame.right - frame.up), occluded);
        shades[at + 1] = corner(own, right, below, volume.sample(front + frame.right - frame.up), occluded);
        shades[at + 2] = corner(own, right, above, volume.sample(front + frame.right + frame.up), occluded);
        shades[at + 3] = corner(own, left, above, volume.sample(front - frame.right + frame.up), occluded);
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
            int sample = volume.sampleAnywhere(within(cellX), within(cellY), within(cellZ));
            if (sample < 0) {
                lit += weight;
                red += weight * (sample & 15);
                green += weight * ((sample >> 8) & 15);
                blue += weight * ((sample >> 16) & 15);
                sky += weight * ((sample >> 24) & 15);
            } else if ((sample & Traits.OCCLUDES) != 0) {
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
        int walls = (beside & Traits.OCCLUDES)
                + (above & Traits.OCCLUDES)
                + ((diagonal | (beside & above)) & Traits.OCCLUDES);
        // Where no light comes there is none to occlude, which also lets the walls of dark caves merge.
        int occlusion = (walls >> Traits.OCCLUDES_BIT) & (-sum >> 31) & (occluded ? 3 : 0);
        return sum | ((long) occlusion << 32);
    }

    /** A sample's light if {@code open} has the bit {@link Traits#PASSES_LIGHT}, which is the sign; else {@code own}. */
    private static int lightOr(int own, int sample, int open) {
        return own ^ ((own ^ (sample & Volume.LIGHT)) & (open >> 31));
    }

    /** Each channel's highest value in a cell and its six neighbours: the light of a face whose own cell has none. */
    private int brightestAround(int index) {
        int brightest = volume.light(index);
        for (int direction = 0; direction < 6; direction++) {
            int other = volume.light(index + Volume.step(direction));
            // In each byte, the bit above the level outlives the subtraction if the brightest so far is no lower.
            int keeps = (((brightest | 0x1010_1010) - other) >> 4) & 0x0101_0101;
            brightest = other ^ ((other ^ brightest) & (15 * keeps));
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

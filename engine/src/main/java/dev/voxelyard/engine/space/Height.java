package dev.voxelyard.engine.space;

/** A world's lowest and highest layer, both included. Neither needs to lie on a section border. */
public record Height(int minY, int maxY) {
    public static final int LOWEST = -2048;
    public static final int HIGHEST = 2047;

    /** At most 64 sections, so that one long can hold a bit for each section of a column. */
    public static final int MAX_SECTIONS = 64;

    public static final Height DEFAULT = new Height(0, 255);

    public Height {
        if (minY > maxY) {
            throw new IllegalArgumentException("minY " + minY + " lies above maxY " + maxY);
        }
        if (minY < LOWEST || maxY > HIGHEST) {
            throw new IllegalArgumentException("minY and maxY must lie from " + LOWEST + " to " + HIGHEST);
        }
        if ((maxY >> 4) - (minY >> 4) >= MAX_SECTIONS) {
            throw new IllegalArgumentException("minY " + minY + " to maxY " + maxY + " spans more than " + MAX_SECTIONS
                    + " sections of 16 layers");
        }
    }

    public boolean contains(int y) {
        return y >= minY && y <= maxY;
    }

    public int minSection() {
        return minY >> 4;
    }

    public int maxSection() {
        return maxY >> 4;
    }

    public int sectionCount() {
        return maxSection() - minSection() + 1;
    }
}

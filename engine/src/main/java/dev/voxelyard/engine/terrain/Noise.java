package dev.voxelyard.engine.terrain;

/** Gradient noise, centred on 0 and seldom past ±0.8. It is hashed, not tabled, so it never repeats. */
final class Noise {
    private final Dice dice;
    private final double frequency;
    private final int octaves;
    private final double offsetX;
    private final double offsetZ;

    /** The largest features are about {@code size} cells across, and each further octave adds ones half as large. */
    Noise(Dice dice, double size, int octaves) {
        this.dice = dice;
        this.frequency = 1 / size;
        this.octaves = octaves;
        // Gradient noise is 0 on its lattice, which must not make the origin alike in all worlds.
        this.offsetX = dice.fraction(0, -1, 0);
        this.offsetZ = dice.fraction(0, -2, 0);
    }

    double at(double x, double z) {
        double sum = 0;
        double weight = 1;
        for (int octave = 0; octave < octaves; octave++) {
            sum += weight * octave(octave, x, z);
            weight *= 0.45;
        }
        return sum;
    }

    /** From 0 to about 1, with sharp crests. Fine octaves count only on high ground, which leaves valleys smooth. */
    double ridgesAt(double x, double z) {
        double sum = 0;
        double weight = 0.6;
        for (int octave = 0; octave < octaves; octave++) {
            double crest = Math.max(0, 1 - 1.3 * Math.abs(octave(octave, x, z)));
            sum += weight * crest * crest;
            weight *= 0.25 + 0.27 * crest;
        }
        return sum;
    }

    /** One octave in three dimensions. */
    double at(double x, double y, double z) {
        double east = x * frequency + offsetX;
        double up = y * frequency;
        double south = z * frequency + offsetZ;
        int cellX = (int) Math.floor(east);
        int cellY = (int) Math.floor(up);
        int cellZ = (int) Math.floor(south);
        double lower = layer(cellX, cellY, cellZ, east - cellX, up - cellY, south - cellZ);
        double upper = layer(cellX, cellY + 1, cellZ, east - cellX, up - cellY - 1, south - cellZ);
        return Curves.blend(lower, upper, fade(up - cellY));
    }

    /** The lattice is turned off the world's axes, odd octaves the other way, so that no feature lines up with them. */
    private double octave(int octave, double x, double z) {
        double scale = frequency * (1 << octave);
        double sine = octave % 2 == 0 ? 0.6 : -0.28;
        double cosine = octave % 2 == 0 ? 0.8 : 0.96;
        double east = (cosine * x + sine * z) * scale + offsetX;
        double south = (cosine * z - sine * x) * scale + offsetZ;
        int cellX = (int) Math.floor(east);
        int cellZ = (int) Math.floor(south);
        return layer(cellX, octave, cellZ, east - cellX, 0, south - cellZ);
    }

    /** Blends the slopes of the four lattice points of a level square, at an offset from the first. */
    private double layer(int x, int y, int z, double dx, double dy, double dz) {
        double share = fade(dx);
        double near = Curves.blend(slope(x, y, z, dx, dy, dz), slope(x + 1, y, z, dx - 1, dy, dz), share);
        double far =
                Curves.blend(slope(x, y, z + 1, dx, dy, dz - 1), slope(x + 1, y, z + 1, dx - 1, dy, dz - 1), share);
        return Curves.blend(near, far, fade(dz));
    }

    /** Three signed bytes of the point's hash are its gradient. */
    private double slope(int x, int y, int z, double dx, double dy, double dz) {
        long bits = dice.bits(x, y, z);
        return ((byte) bits * dx + (byte) (bits >> 8) * dy + (byte) (bits >> 16) * dz) * (1.0 / 72);
    }

    private static double fade(double share) {
        return share * share * share * (share * (share * 6 - 15) + 10);
    }
}

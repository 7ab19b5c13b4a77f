package dev.voxelyard.engine.block;

/**
 * The light that a block gives, 0 to 15 in each colour, and lets through.
 *
 * @param passesLight whether light spreads into the cell
 * @param passesSkyLight whether full sky light goes straight down through it
 * @param shadowless whether clients leave it out of the shadows that the sun casts
 */
public record Lighting(int red, int green, int blue, boolean passesLight, boolean passesSkyLight, boolean shadowless) {
    public static final Lighting OPAQUE = new Lighting(0, 0, 0, false, false);
    public static final Lighting CLEAR = new Lighting(0, 0, 0, true, true);

    public Lighting(int red, int green, int blue, boolean passesLight, boolean passesSkyLight) {
        this(red, green, blue, passesLight, passesSkyLight, false);
    }

    public Lighting {
        if (((red | green | blue) & ~15) != 0) {
            throw new IllegalArgumentException("Emission runs from 0 to 15");
        }
    }
}

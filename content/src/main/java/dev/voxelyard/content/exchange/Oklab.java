package dev.voxelyard.content.exchange;

import java.util.List;

/** A colour in the Oklab space, where equal distances look about equally large. */
public record Oklab(double lightness, double a, double b) {
    public static Oklab of(int rgb) {
        double red = linear(rgb >> 16);
        double green = linear(rgb >> 8);
        double blue = linear(rgb);
        double longWave = Math.cbrt(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue);
        double mediumWave = Math.cbrt(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue);
        double shortWave = Math.cbrt(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue);
        return new Oklab(
                0.2104542553 * longWave + 0.7936177850 * mediumWave - 0.0040720468 * shortWave,
                1.9779984951 * longWave - 2.4285922050 * mediumWave + 0.4505937099 * shortWave,
                0.0259040371 * longWave + 0.7827717662 * mediumWave - 0.8086757660 * shortWave);
    }

    /** The light, 0 to 1, of the sRGB channel in the lowest byte. */
    public static double linear(int channel) {
        double value = (channel & 255) / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }

    public double squaredDistance(Oklab other) {
        double light = lightness - other.lightness;
        return light * light + (a - other.a) * (a - other.a) + (b - other.b) * (b - other.b);
    }

    /** The index of the first of the nearest colours in a list that is not empty. */
    public int nearestIn(List<Oklab> colours) {
        int nearest = 0;
        for (int i = 1; i < colours.size(); i++) {
            if (squaredDistance(colours.get(i)) < squaredDistance(colours.get(nearest))) {
                nearest = i;
            }
        }
        return nearest;
    }
}

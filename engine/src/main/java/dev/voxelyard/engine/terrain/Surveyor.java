package dev.voxelyard.engine.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the height and cover of the ground. A place gets the same answer alone as within its column. */
final class Surveyor {
    private static final double TREE_LINE = 48;
    private static final double SNOW_LINE = 54;
    private static final double ICE_LINE = 72;

    /** A column and one cell all round it. */
    private static final int PADDED = 18;

    private final Levels levels;
    private final Relief relief;
    private final Noise patches;

    Surveyor(Dice dice, Levels levels) {
        this.levels = levels;
        relief = new Relief(dice);
        patches = new Noise(dice.fork("patches"), 22, 3);
    }

    Site site(int x, int z) {
        return describe(
                x,
                z,
                relief.elevation(x, z),
                relief.elevation(x - 1, z),
                relief.elevation(x + 1, z),
                relief.elevation(x, z - 1),
                relief.elevation(x, z + 1));
    }

    /** The 256 places of a column. */
    List<Site> column(int cx, int cz) {
        double[] map = new double[PADDED * PADDED];
        Arrays.setAll(map, i -> relief.elevation(cx * 16 - 1 + i % PADDED, cz * 16 - 1 + i / PADDED));
        List<Site> sites = new ArrayList<>(256);
        for (int z = 0; z < 16; z++) {
            for (int x = 0; x < 16; x++) {
                int i = (z + 1) * PADDED + x + 1;
                sites.add(describe(
                        cx * 16 + x, cz * 16 + z, map[i], map[i - 1], map[i + 1], map[i - PADDED], map[i + PADDED]));
            }
        }
        return sites;
    }

    private Site describe(int x, int z, double elevation, double west, double east, double north, double south) {
        double slope = Math.sqrt((east - west) * (east - west) + (south - north) * (south - north)) / 2;
        double lowest = Math.min(elevation, Math.min(Math.min(west, east), Math.min(north, south)));
        Cover cover = cover(elevation, slope, patches.at(x, z));
        return new Site(x, z, elevation, levels.ground(elevation), levels.ground(lowest), cover);
    }

    /** The patch noise frays every border, which would otherwise follow a contour line. */
    private static Cover cover(double elevation, double slope, double patch) {
        if (elevation < 0) {
            return elevation < -9 + 8 * patch ? Cover.MUD : Cover.SAND;
        }
        double frayed = elevation + 11 * patch;
        if (frayed > SNOW_LINE) {
            if (elevation > ICE_LINE && patch > 0.25) {
                return Cover.ICE;
            }
            return slope > 1.4 + (frayed - SNOW_LINE) / 14
                    ? Cover.ROCK
                    : frayed > SNOW_LINE + 6 ? Cover.DEEP_SNOW : Cover.SNOW;
        }
        if (frayed > TREE_LINE || slope > 1.5 + 0.5 * patch - elevation / 200) {
            return Cover.ROCK;
        }
        // Beaches are wide on a flat shore, and steep banks are green down to the water.
        return elevation < Math.min(3, 2 + 0.8 * patch - 2.4 * slope) ? Cover.SAND : Cover.GRASS;
    }
}

package dev.voxelyard.engine.terrain;

/** The shape of the land: coasts, hills, mountain ranges, rivers and lakes, and a level meadow at the origin. */
final class Relief {
    /** Within about this distance of the origin, every world is dry, level and open. */
    static final int MEADOW_RADIUS = 26;

    private static final double MEADOW_ELEVATION = 4.5;
    private static final double LEDGE_SPACING = 13;

    private final Noise warpX;
    private final Noise warpZ;
    private final Noise continents;
    private final Noise hilliness;
    private final Noise hills;
    private final Noise ranges;
    private final Noise ridges;
    private final Noise roughness;
    private final Noise rivers;
    private final Noise lakes;

    Relief(Dice dice) {
        warpX = new Noise(dice.fork("warp x"), 70, 2);
        warpZ = new Noise(dice.fork("warp z"), 70, 2);
        continents = new Noise(dice.fork("continents"), 380, 4);
        hilliness = new Noise(dice.fork("hilliness"), 210, 1);
        hills = new Noise(dice.fork("hills"), 64, 3);
        ranges = new Noise(dice.fork("ranges"), 300, 1);
        ridges = new Noise(dice.fork("ridges"), 135, 4);
        roughness = new Noise(dice.fork("roughness"), 17, 3);
        rivers = new Noise(dice.fork("rivers"), 330, 2);
        lakes = new Noise(dice.fork("lakes"), 130, 2);
    }

    /** The ground's elevation (see {@link Levels}); it is negative under water. */
    double elevation(int x, int z) {
        double bentX = x + 15 * warpX.at(x, z);
        double bentZ = z + 15 * warpZ.at(x, z);
        double fromOrigin = Math.sqrt((double) x * x + (double) z * z);

        double land = continents.at(bentX, bentZ) + 0.2;
        land += Math.max(0, 0.12 - land) * Curves.ramp(130, 10, fromOrigin);
        double mountains = Curves.ramp(-0.08, 0.66, ranges.at(bentX, bentZ))
                * Curves.ramp(-0.2, 0.42, land)
                * Curves.ramp(MEADOW_RADIUS, 150, fromOrigin);

        double elevation = drain(lowland(x, z, land), bentX, bentZ, mountains);
        if (mountains > 0) {
            elevation += mountain(Curves.blend(x, bentX, 0.4), Curves.blend(z, bentZ, 0.4), mountains);
        }
        elevation += (0.7 + 3.3 * Curves.ramp(4, 40, elevation)) * roughness.at(x, z);
        // The meadow's edge follows the warp, so that it is no circle, but the origin always lies well within it.
        double wander = Math.max(-10, Math.min(10, bentX - x + bentZ - z));
        double wildness = Curves.ramp(MEADOW_RADIUS - 6, MEADOW_RADIUS + 26, fromOrigin + wander);
        return Curves.blend(MEADOW_ELEVATION, elevation, wildness);
    }

    /** The sea floor falls away from a shallow shelf; the land rises from a flat shore into hills. */
    private double lowland(int x, int z, double land) {
        double rolling = hills.at(x, z);
        if (land < 0) {
            return land * 20 + Curves.ramp(-0.04, -0.4, land) * (4 * rolling - 13);
        }
        double hillHeight = Curves.blend(5, 24, Curves.ramp(-0.3, 0.4, hilliness.at(x, z)));
        return Curves.softMin(land * 20, 8, 4) + Curves.ramp(0.04, 0.34, land) * hillHeight * (0.55 + 0.7 * rolling);
    }

    /** Ridges, stepped into cliffs and the ledges between them, where grass, pines and snow can hold. */
    private double mountain(double x, double z, double strength) {
        double rise = strength * (16 + 80 * ridges.ridgesAt(x, z));
        double steps = rise / LEDGE_SPACING;
        double stepped = (Math.floor(steps) + Curves.ramp(0.2, 0.8, steps - Math.floor(steps))) * LEDGE_SPACING;
        return Curves.blend(rise, stepped, 0.6 * Curves.ramp(5, 20, rise) * Curves.ramp(70, 45, rise));
    }

    /** Cuts valleys and basins down to below the sea's level, at which all water stands. They end at the mountains. */
    private double drain(double elevation, double x, double z, double mountains) {
        double fromRiver = Math.abs(rivers.at(x, z));
        double valley = -3.2 + fromRiver * (135 + 260 * fromRiver);
        double basin = Math.max(-7, (0.52 - lakes.at(x, z)) * 48);
        return Curves.softMin(elevation, Math.min(valley, basin) + 30 * mountains, 4);
    }
}

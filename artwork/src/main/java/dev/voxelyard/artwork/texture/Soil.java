package dev.voxelyard.artwork.texture;

import java.util.Random;

/** Loose ground and what covers it. These fill whole landscapes, so they keep their contrast low. */
final class Soil {
    private Soil() {}

    static Canvas dirt() {
        Mosaic clods = new Mosaic(41, 5, 6);
        Mottle looseness = new Mottle(42, 6, 6);
        Mottle crumbs = new Mottle(43, 16, 16);
        Canvas canvas = Canvas.tile((x, y) -> {
            double tone = 3.2 + 0.5 * clods.at(x, y).variation() + 0.6 * crumbs.at(x, y);
            double relief = clods.borders(x, y, 0, 1) ? -1.2 : clods.borders(x, y, 0, -1) ? 0.9 : 0;
            return Palette.DIRT.tone(tone + relief * (0.9 + 0.7 * looseness.at(x, y)));
        });
        for (Mosaic.Piece place : new Mosaic(44, 2, 3).pieces()) {
            int x = (int) place.x();
            int y = (int) place.y();
            canvas.stamp(x, y, Palette.DIRT, ".65.", "5543", ".111");
            if (place.variation() > 0.2) {
                canvas.stamp(x, y, Palette.MORTAR, ".1.", "100");
            }
        }
        return canvas;
    }

    static Canvas grassTop() {
        Mottle patches = new Mottle(51, 6, 6);
        Mottle fine = new Mottle(52, 32, 16);
        Canvas canvas = Canvas.tile((x, y) -> Palette.GRASS.tone(3.7 + 0.5 * patches.at(x, y) + 0.5 * fine.at(x, y)));
        String[][] tufts = {
            {"..6..", "5.5.5", ".454.", ".323."},
            {"6..", "5.5", ".44", ".23"},
            {"..6", ".5.", ".4.", "33."},
            {"5.6", "4.5", "343"},
        };
        Random random = new Random(53);
        for (Mosaic.Piece place : new Mosaic(54, 6, 6).pieces()) {
            canvas.stamp((int) place.x(), (int) place.y(), Palette.GRASS, tufts[random.nextInt(tufts.length)]);
        }
        return canvas;
    }

    /** Turf that hangs over the dirt in pointed locks, and shades it. */
    static Canvas grassSide() {
        String fringe = "35642475324686435312574236753242";
        Canvas canvas = dirt();
        Canvas turf = grassTop();
        for (int x = 0; x < Canvas.TILE; x++) {
            int depth = 8 + Character.digit(fringe.charAt(x), 10);
            for (int y = 0; y < depth; y++) {
                int shade = y == 0 ? 1 : y == depth - 1 ? -2 : y >= depth - 3 ? -1 : 0;
                canvas.set(x, y, Palette.GRASS.shift(turf.get(x, y), shade));
            }
            canvas.shift(x, depth, Palette.DIRT, -2);
            canvas.shift(x, depth + 1, Palette.DIRT, -1);
        }
        return canvas;
    }

    static Canvas sand() {
        Canvas canvas = ripples(Palette.SAND, 61, 8);
        for (Mosaic.Piece grain : new Mosaic(64, 4, 5).pieces()) {
            canvas.shift((int) grain.x(), (int) grain.y(), Palette.SAND, grain.variation() > 0 ? 2 : -2);
        }
        return canvas;
    }

    static Canvas snow() {
        Canvas canvas = ripples(Palette.SNOW, 67, 16);
        return canvas.paint((x, y) -> Palette.SNOW.shift(canvas.get(x, y), 1));
    }

    /** Wavy crests, so many pixels apart, each with a lit side and a lee side. */
    private static Canvas ripples(Ramp ramp, long seed, int spacing) {
        Mottle bend = new Mottle(seed, 3, 3);
        Mottle strength = new Mottle(seed + 1, 4, 4);
        Mottle grains = new Mottle(seed + 2, 32, 32);
        return Canvas.tile((x, y) -> {
            int phase = Math.floorMod(Math.round(y + x * spacing / 32.0 + 3.5 * bend.at(x, y)), spacing);
            double relief = phase <= 1 ? 0.9 : phase == 2 ? -1.2 : phase == 3 ? -0.6 : 0;
            return ramp.tone(3.2 + relief * (0.9 + 0.6 * strength.at(x, y)) + 0.45 * grains.at(x, y));
        });
    }
}

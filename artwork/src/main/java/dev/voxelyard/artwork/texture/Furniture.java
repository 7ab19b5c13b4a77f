package dev.voxelyard.artwork.texture;

import java.util.List;
import java.util.Random;

/** What stands in the village's rooms and on its square. */
final class Furniture {
    private static final Ramp WOOD = Palette.TIMBER;

    /** Three by five dots each, row by row. */
    private static final List<String> DIGITS = List.of(
            "####.##.##.####",
            ".#.##..#..#.###",
            "###..#####..###",
            "###..#.##..####",
            "#.##.####..#..#",
            "####..###..####",
            "####..####.####",
            "###..#..#.#..#.",
            "####.#####.####",
            "####.####..####");

    private Furniture() {}

    static Canvas chestLid() {
        Mottle grain = new Mottle(231, 3, 32);
        Canvas canvas = new Canvas(28, 24).paint((x, y) -> WOOD.tone(y % 6 == 5 ? 1 : 2.8 + 0.8 * grain.at(x, y)));
        canvas.bevel(0, 0, 28, 24, WOOD.tone(1), WOOD.tone(0));
        for (int left : new int[] {3, 22}) {
            canvas.paint(left, 0, 3, 24, (x, y) -> Palette.STEEL.tone(x == 1 && y % 6 == 2 ? 5 : x == 0 ? 2 : 1));
        }
        return canvas;
    }

    static Canvas chestSide() {
        Canvas canvas = chestLid();
        canvas.fill(0, 7, 28, 1, Palette.STEEL.tone(2));
        canvas.fill(0, 8, 28, 1, Palette.STEEL.tone(0));
        return canvas;
    }

    static Canvas chestFront() {
        Canvas canvas = chestSide();
        canvas.stamp(11, 5, Palette.BRASS, "444442", "433331", "430031", "430031", "433031", "433331", ".2111.");
        return canvas;
    }

    static Canvas books() {
        Canvas canvas = cabinet();
        Random random = new Random(232);
        List<Ramp> bindings = List.of(Palette.BRICK, Palette.PINE, Palette.WATER, Palette.STRAW, Palette.VIOLET);
        for (int shelf : new int[] {2, 17}) {
            canvas.fill(2, shelf, 28, 13, Palette.BARK.tone(0));
            for (int left = 3; left < 28; left += 3) {
                Ramp binding = bindings.get(random.nextInt(bindings.size()));
                int gap = 1 + random.nextInt(4);
                canvas.paint(
                        left, shelf + gap, 3, 13 - gap, (x, y) -> y == 2 ? Palette.BRASS.tone(3) : binding.tone(3 - x));
            }
        }
        return canvas;
    }

    static Canvas quilt() {
        return Canvas.tile((x, y) -> {
            Ramp patch = (x / 8 + y / 8) % 2 == 0 ? Palette.RED_GLOW : Palette.SAND;
            return patch.tone((x % 8 == 0 || y % 8 == 0 ? 0 : 1) + (patch.equals(Palette.SAND) ? 4 : 0));
        });
    }

    static Canvas sign() {
        Mottle grain = new Mottle(233, 3, 32);
        Canvas canvas = new Canvas(30, 18).paint((x, y) -> WOOD.tone(5.6 + 0.7 * grain.at(x, y)));
        canvas.bevel(0, 0, 30, 18, WOOD.tone(7), WOOD.tone(2));
        canvas.stamp(4, 4, WOOD, "0..1....0..1.......0..", "0010.101.0.01.0110.011");
        canvas.stamp(4, 8, WOOD, "...0....1...0..1......", "10110.0100.1001.01.100");
        canvas.stamp(8, 12, WOOD, "1....0...1....", "0101.010.00110");
        return canvas;
    }

    static Canvas jukebox() {
        Canvas canvas = cabinet();
        canvas.paint(5, 4, 22, 19, (x, y) -> {
            boolean underArch = y > 10 || Math.hypot(x - 10.5, y - 10.5) < 11;
            int grille = x % 3 == 0 ? Palette.BRASS.tone(3 - y / 10.0) : Palette.BARK.tone(y % 2);
            return underArch ? grille : canvas.get(x + 5, y + 4);
        });
        for (int left : new int[] {7, 14, 21}) {
            canvas.stamp(left, 25, Palette.BRASS, ".43.", "4332", "3321", ".21.");
        }
        return canvas;
    }

    static Canvas turntable() {
        Canvas canvas = cabinet();
        canvas.paint((x, y) -> {
            double radius = Math.hypot(x - 14.5, y - 15.5);
            int disc = radius < 4 ? Palette.RED_GLOW.tone(radius < 1 ? 6 : 2) : Palette.BAZALT.tone(1 + radius % 2);
            return radius < 12 ? disc : canvas.get(x, y);
        });
        canvas.stamp(
                21, 4, Palette.BRASS, ".....43", ".....32", ".....4", ".....4", "....4", "...4", "..4", "43", "32");
        return canvas;
    }

    static Canvas counter(int digit) {
        Canvas canvas = cabinet();
        canvas.fill(6, 4, 20, 24, Palette.BAZALT.tone(1));
        canvas.bevel(5, 3, 22, 26, Palette.BRASS.tone(4), Palette.BRASS.tone(2));
        canvas.paint(
                10,
                6,
                12,
                20,
                (x, y) -> DIGITS.get(digit).charAt(y / 4 * 3 + x / 4) == '#'
                        ? Palette.WARM_GLOW.tone(5 - y / 8.0)
                        : Palette.BAZALT.tone(1));
        return canvas;
    }

    static Canvas lantern() {
        Canvas canvas =
                new Canvas(12, 16).paint((x, y) -> Palette.WARM_GLOW.tone(6.6 - 0.55 * Math.hypot(x - 5.5, y - 9)));
        canvas.bevel(0, 0, 12, 16, Palette.BAZALT.tone(4), Palette.BAZALT.tone(3));
        return canvas;
    }

    static Canvas paperShade(Ramp glow) {
        return new Canvas(20, 24)
                .paint((x, y) -> glow.tone(6.4 - 0.24 * Math.hypot(x - 9.5, y - 11.5) - (y % 4 == 0 ? 1 : 0)));
    }

    private static Canvas cabinet() {
        Mottle grain = new Mottle(234, 32, 3);
        Canvas canvas = Canvas.tile((x, y) -> WOOD.tone(2.3 + 0.7 * grain.at(x, y)));
        canvas.bevel(0, 0, 32, 32, WOOD.tone(4), WOOD.tone(0));
        return canvas;
    }
}

package dev.voxelyard.artwork.texture;

/** Blocks that glow. Clients draw them unshaded, so the glow is in the picture. */
final class Lights {
    private Lights() {}

    /** A lantern: leaded glass in an iron frame with brass corners. */
    static Canvas lamp(Ramp glow) {
        Canvas canvas = Canvas.tile((x, y) -> {
            double diamond = Math.abs(x - 15.5) + Math.abs(y - 15.5);
            double dither = (x + y) % 2 * 0.3;
            double tone = 7 - 0.29 * distance(x, y, 15.5) + dither;
            boolean lead = diamond == 13 || (diamond > 13 && (x == y || x + y == 31));
            return glow.tone(lead ? tone - 2.4 : tone);
        });
        canvas.bevel(0, 0, 32, 32, Palette.BAZALT.tone(6), Palette.BAZALT.tone(3));
        canvas.bevel(1, 1, 30, 30, Palette.BAZALT.tone(4), Palette.BAZALT.tone(4));
        canvas.bevel(2, 2, 28, 28, glow.tone(0), glow.tone(0));
        for (int x : new int[] {0, 28}) {
            for (int y : new int[] {0, 28}) {
                canvas.stamp(x, y, Palette.BRASS, "3332", "3421", "3211", "2110");
            }
        }
        return canvas;
    }

    static Canvas bulb() {
        Canvas canvas = new Canvas(16, 16).paint((x, y) -> Palette.WARM_GLOW.tone(7.2 - 0.45 * distance(x, y, 7.5)));
        canvas.bevel(0, 0, 16, 16, Palette.WARM_GLOW.tone(3), Palette.WARM_GLOW.tone(2));
        canvas.stamp(2, 2, Palette.WARM_GLOW, "666", "6", "6");
        return canvas;
    }

    static Canvas torchSide() {
        Canvas canvas = new Canvas(4, 16);
        canvas.stamp(0, 0, Palette.WARM_GLOW, "4554", "3663", "2542", "1321", "0110");
        canvas.stamp(0, 5, Palette.BAZALT, "3221", "6543");
        canvas.stamp(0, 7, Palette.TIMBER, "2211", "5432", "5342", "5432", "4432", "5431", "4332", "4321", "3221");
        return canvas;
    }

    static Canvas torchTop() {
        Canvas canvas = new Canvas(4, 4);
        canvas.stamp(0, 0, Palette.WARM_GLOW, "3443", "4664", "4664", "3443");
        return canvas;
    }

    static Canvas torchBottom() {
        Canvas canvas = new Canvas(4, 4);
        canvas.stamp(0, 0, Palette.TIMBER, "2221", "2431", "2331", "1111");
        return canvas;
    }

    private static double distance(int x, int y, double centre) {
        return Math.sqrt((x - centre) * (x - centre) + (y - centre) * (y - centre));
    }
}

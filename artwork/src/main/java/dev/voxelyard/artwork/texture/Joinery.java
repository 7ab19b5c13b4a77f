package dev.voxelyard.artwork.texture;

/** The door and the shutter. A model's face shows its whole texture, so each is sized like its face. */
final class Joinery {
    private static final Ramp WOOD = Palette.TIMBER;

    private Joinery() {}

    /** A framed door with a window of four open lights, two raised panels, hinges and a brass handle. */
    static Canvas door() {
        Canvas canvas = frame(32, 64);
        canvas.bevel(5, 6, 22, 22, WOOD.tone(1), WOOD.tone(6));
        for (int left : new int[] {6, 17}) {
            canvas.fill(left, 7, 9, 9, Canvas.CLEAR);
            canvas.fill(left, 18, 9, 9, Canvas.CLEAR);
        }
        canvas.fill(15, 7, 1, 20, WOOD.tone(5));
        canvas.fill(16, 7, 1, 20, WOOD.tone(2));
        canvas.fill(6, 16, 20, 1, WOOD.tone(5));
        canvas.fill(6, 17, 20, 1, WOOD.tone(2));
        canvas.stamp(6, 7, WOOD, "3321", "31", "2", "1");
        canvas.stamp(22, 7, WOOD, "1233", "..63", "...5", "...5");
        for (int left : new int[] {5, 17}) {
            canvas.paint(left, 39, 10, 19, (x, y) -> WOOD.shift(canvas.get(left + x, 39 + y), 1));
            canvas.bevel(left, 39, 10, 19, WOOD.tone(0), WOOD.tone(6));
            canvas.bevel(left + 1, 40, 8, 17, WOOD.tone(2), WOOD.tone(2));
            canvas.bevel(left + 2, 41, 6, 15, WOOD.tone(6), WOOD.tone(3));
        }
        for (int top : new int[] {9, 49}) {
            canvas.stamp(0, top, Palette.STEEL, "3221", "2140", "2110", "2110", "2140", "1000");
        }
        canvas.stamp(
                22,
                29,
                Palette.BRASS,
                "....332.",
                "....321.",
                "3444431.",
                "1222211.",
                ".000211.",
                "....201.",
                "....201.",
                "....110.");
        return canvas;
    }

    static Canvas shutter() {
        Canvas canvas = frame(32, 32);
        Mottle grain = new Mottle(103, 4, 32);
        double[] slat = {1, 4.2, 5, 6.2};
        canvas.paint(4, 4, 24, 24, (x, y) -> WOOD.tone(slat[y % 4] + 0.7 * grain.at(x, y) - (x == 0 ? 2 : 0)));
        canvas.bevel(3, 3, 26, 26, WOOD.tone(2), WOOD.tone(5));
        canvas.fill(15, 4, 1, 24, WOOD.tone(5));
        canvas.fill(16, 4, 1, 24, WOOD.tone(3));
        canvas.paint(17, 4, 1, 24, (x, y) -> WOOD.shift(canvas.get(17, 4 + y), -2));
        return canvas;
    }

    /** The narrow side of a door or shutter. */
    static Canvas edge(int width, int height) {
        return frame(width, height);
    }

    /** A bevelled slab whose grain runs along its length. */
    private static Canvas frame(int width, int height) {
        Mottle grain = new Mottle(101, 32, 3);
        Canvas canvas = new Canvas(width, height)
                .paint((x, y) -> WOOD.tone(3.3 + 0.9 * (width > height ? grain.at(y, x) : grain.at(x, y))));
        canvas.bevel(0, 0, width, height, WOOD.tone(5), WOOD.tone(1));
        return canvas;
    }
}

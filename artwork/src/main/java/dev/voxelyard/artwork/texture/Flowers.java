package dev.voxelyard.artwork.texture;

/** The four looks of the flower block. */
final class Flowers {
    private Flowers() {}

    static Canvas poppy() {
        Canvas canvas = new Canvas(Canvas.TILE, Canvas.TILE);
        stem(canvas, 15, 12, 15);
        stem(canvas, 17, 23, 20);
        leaves(canvas);
        canvas.stamp(
                7,
                7,
                Palette.RED_GLOW,
                "...44.43...",
                ".443323332.",
                "44332123332",
                "43321112322",
                "33321112221",
                "23332222221",
                ".223332211.",
                "..1222111..",
                "....111....");
        canvas.stamp(11, 10, Palette.BAZALT, "242", "121");
        canvas.stamp(20, 16, Palette.RED_GLOW, ".43.33.", "4332232", "3332221", ".22211.", "..111..");
        return canvas;
    }

    static Canvas buttercup() {
        Canvas canvas = new Canvas(Canvas.TILE, Canvas.TILE);
        Ramp petals = Ramp.of(0xc9781c, 0xe8a41f, 0xf8c929, 0xffe352, 0xfff39b);
        for (int[] head : new int[][] {{8, 18}, {16, 12}, {24, 19}}) {
            stem(canvas, 16, head[0], head[1]);
            canvas.stamp(
                    head[0] - 3, head[1] - 3, petals, "..443..", "4333232", "4320122", ".32021.", ".22121.", ".21.11.");
        }
        leaves(canvas);
        return canvas;
    }

    static Canvas daisy() {
        Canvas canvas = new Canvas(Canvas.TILE, Canvas.TILE);
        for (int[] head : new int[][] {{10, 18}, {21, 12}}) {
            stem(canvas, 16, head[0], head[1]);
            canvas.stamp(
                    head[0] - 4,
                    head[1] - 4,
                    Palette.SNOW,
                    "...55....",
                    ".5.545.5.",
                    ".5542454.",
                    "..3...255",
                    "555...443",
                    "443...2..",
                    ".4422433.",
                    ".3.343.2.",
                    "....32...");
            canvas.stamp(head[0] - 1, head[1] - 1, Palette.WARM_GLOW, "332", "321", "210");
        }
        leaves(canvas);
        return canvas;
    }

    static Canvas lupin() {
        Canvas canvas = new Canvas(Canvas.TILE, Canvas.TILE);
        for (int[] tip : new int[][] {{12, 5}, {21, 11}}) {
            stem(canvas, 16, tip[0], tip[1] + 12);
            canvas.stamp(
                    tip[0] - 2,
                    tip[1],
                    Palette.VIOLET,
                    "..5..",
                    ".54..",
                    ".443.",
                    ".323.",
                    "54243",
                    ".312.",
                    "43132",
                    "32321",
                    ".201.",
                    "43132",
                    "32221",
                    ".101.",
                    ".2.1.");
        }
        leaves(canvas);
        return canvas;
    }

    /** A stem from the bottom edge that bends out low down and then rises straight to the head. */
    private static void stem(Canvas canvas, int rootX, int headX, int headY) {
        for (int y = headY; y < Canvas.TILE; y++) {
            double share = (y - headY) / (31.0 - headY);
            int x = (int) Math.round(headX + (rootX - headX) * share * share);
            canvas.set(x, y, Palette.GRASS.tone(4.4 - 2 * share));
            if (share > 0.4) {
                canvas.set(x + 1, y, Palette.GRASS.tone(1));
            }
        }
    }

    private static void leaves(Canvas canvas) {
        canvas.stamp(8, 26, Palette.GRASS, "665.....", ".5554...", ".23544..", "...2343.", ".....232", ".......2");
        canvas.stamp(17, 27, Palette.GRASS, "....5566", "..45543.", ".44322..", "3321....", "21......");
    }
}

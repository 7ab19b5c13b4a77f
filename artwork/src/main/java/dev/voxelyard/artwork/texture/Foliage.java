package dev.voxelyard.artwork.texture;

import java.util.Random;

/** Leaves and tall grass, cut out against clear pixels. */
final class Foliage {
    private static final String[][] LEAVES = {
        {"332...", "33221.", "232211", ".22110", "..1100"},
        {"...332", ".33221", "332211", "22110.", "1100.."},
        {".332.", "33221", "32211", "22110", ".210.", "..0.."},
    };

    private Foliage() {}

    /** Three layers of leaves, each lighter and sparser than the one behind it. */
    static Canvas leaves(Ramp ramp) {
        Canvas canvas = new Canvas(Canvas.TILE, Canvas.TILE);
        Random random = new Random(111);
        int[] perRow = {5, 5, 4};
        for (int layer = 0; layer < perRow.length; layer++) {
            for (Mosaic.Piece place : new Mosaic(112 + layer, perRow[layer], perRow[layer]).pieces()) {
                int lift = 1 + layer + (layer > 0 && place.variation() > 0.4 ? 1 : 0);
                canvas.stamp((int) place.x(), (int) place.y(), ramp, lift, LEAVES[random.nextInt(LEAVES.length)]);
            }
        }
        return canvas;
    }

    static Canvas needles() {
        String[] sprig = {"....1....", "..22122..", ".3.212.3.", "3.32123.3", ".3.313.3.", "4.4.3.4.4", "..4.4.4.."};
        Canvas canvas = new Canvas(Canvas.TILE, Canvas.TILE);
        int[] perRow = {4, 4, 3};
        for (int layer = 0; layer < perRow.length; layer++) {
            for (Mosaic.Piece place : new Mosaic(121 + layer, perRow[layer], perRow[layer] + 1).pieces()) {
                canvas.stamp((int) place.x(), (int) place.y(), Palette.PINE, 3 * layer / 2, sprig);
            }
        }
        return canvas;
    }

    /** Blades that fan out from the middle, dark at the root and pale at the tip. */
    static Canvas tallGrass() {
        Canvas canvas = new Canvas(Canvas.TILE, Canvas.TILE);
        Random random = new Random(131);
        for (int layer = 0; layer < 2; layer++) {
            for (int root = 6 + 2 * layer; root < 27; root += 3 + layer) {
                int length = 21 - 6 * layer - Math.abs(root - 16) * 2 / 3 + random.nextInt(6) - 2;
                double lean = (root - 16) * 0.45 + random.nextInt(5) - 2;
                for (int step = 0; step < length; step++) {
                    double share = (double) step / length;
                    int x = (int) Math.round(root + lean * share * share);
                    double tone = 2 + layer + 4 * share;
                    canvas.set(x, 31 - step, Palette.GRASS.tone(tone));
                    if (share < 0.6) {
                        canvas.set(x + 1, 31 - step, Palette.GRASS.tone(tone - 1));
                    }
                }
            }
        }
        return canvas;
    }
}

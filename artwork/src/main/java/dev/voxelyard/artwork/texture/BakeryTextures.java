package dev.voxelyard.artwork.texture;

import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** The pictures of the bakery mod. Those that it colours with a multiplier are grey here. */
public final class BakeryTextures {
    private static final Ramp GREY = Ramp.of(0x606060, 0x808080, 0xa0a0a0, 0xbcbcbc, 0xd4d4d4, 0xe8e8e8, 0xf8f8f8);
    private static final int STAGES = 4;

    private BakeryTextures() {}

    /** Every picture, by its path within the mod. */
    public static Map<String, BufferedImage> draw() {
        Map<String, Canvas> blocks = new TreeMap<>();
        blocks.put(
                "tiles",
                Canvas.tile((x, y) -> x % 8 == 7 || y % 8 == 7
                        ? Palette.MORTAR.tone(3)
                        : GREY.tone(3 + 2 * speckle(x / 8, y / 8) + (x % 8 == 0 || y % 8 == 0 ? 1 : 0))));
        blocks.put("boards", Canvas.tile((x, y) -> board(y, x)));
        blocks.put(
                "barrel_side",
                Canvas.tile((x, y) -> x < 2 || x > 29
                        ? Canvas.CLEAR
                        : y % 20 >= 5 && y % 20 < 8 ? Palette.STEEL.tone(8 - y % 20) : board(x + 2, y)));
        blocks.put(
                "barrel_top",
                Canvas.tile((x, y) ->
                        inset(x, y) < 2 ? Canvas.CLEAR : inset(x, y) < 4 ? Palette.TIMBER.tone(1) : board(y, x)));
        blocks.put("window", Canvas.tile(BakeryTextures::window));
        blocks.put(
                "hedge",
                Canvas.tile((x, y) -> speckle(x / 2, y / 2) < 0.15
                        ? Canvas.CLEAR
                        : GREY.tone(4 * speckle(x / 2 + 40, y / 2) + (x + y) % 2)));
        blocks.put("milk", Canvas.tile((x, y) -> GREY.tone(5 + speckle(x / 8, y / 2))));
        blocks.put(
                "bed",
                Canvas.tile((x, y) -> inset(x, y) < 2
                        ? Palette.TIMBER.tone(3)
                        : Palette.DIRT.tone((y % 6 < 2 ? 0 : 1.5) + 1.5 * speckle(x, y))));
        blocks.put("lantern", lantern(Palette.STONE));
        blocks.put("lantern_lit", lantern(Palette.WARM_GLOW));
        blocks.put("oven_side", Canvas.tile(BakeryTextures::brick));
        blocks.put("oven_front", oven(Palette.BAZALT));
        blocks.put("oven_lit", oven(Palette.WARM_GLOW));
        for (int stage = 0; stage < STAGES; stage++) {
            blocks.put("barley_" + stage, barley(stage));
        }
        Map<String, BufferedImage> images = new TreeMap<>();
        blocks.forEach((name, canvas) -> images.put("textures/blocks/" + name + ".png", canvas.toImage()));
        images.put("textures/items/loaf.png", Canvas.tile(BakeryTextures::loaf).toImage());
        return images;
    }

    private static int board(int across, int along) {
        return Palette.TIMBER.tone(across % 8 == 7 ? 1 : 3 + 2 * speckle(across, along / 6));
    }

    private static int brick(int x, int y) {
        int shifted = x + y / 4 % 2 * 4;
        return y % 4 == 3 || shifted % 8 == 7
                ? Palette.MORTAR.tone(1)
                : Palette.BRICK.tone(3 + 3 * speckle(shifted / 8 % 4, y / 4));
    }

    private static int window(int x, int y) {
        if (inset(x, y) < 2) {
            return Palette.TIMBER.tone(1 + inset(x, y));
        }
        return (x + y) % 10 == 1 || (x - y + 40) % 10 == 0
                ? Palette.STEEL.tone(1)
                : Canvas.withAlpha(Palette.WARM_GLOW.tone(5), 80);
    }

    private static Canvas oven(Ramp inside) {
        return Canvas.tile((x, y) -> {
            double fromArch = y > 27 ? 99 : StrictMath.hypot(x - 15.5, Math.max(0, 18 - y));
            if (fromArch < 9) {
                return inside.tone((y - 12) / 4.0 + 2 * speckle(x, y / 3) - 1);
            }
            return fromArch < 12 ? Palette.STONE.tone(4 + 2 * speckle(x / 3, y / 3)) : brick(x, y);
        });
    }

    /** Only the part that the lantern's box covers is seen. */
    private static Canvas lantern(Ramp pane) {
        return Canvas.tile((x, y) -> x < 10 || x > 21 || y < 15 || y > 29
                ? Palette.BRASS.tone(1 + speckle(x, y))
                : pane.tone(6 - StrictMath.hypot(x - 15.5, y - 23) / 2));
    }

    private static Canvas barley(int stage) {
        Canvas canvas = new Canvas(Canvas.TILE, Canvas.TILE);
        Ramp ramp = stage == STAGES - 1 ? Palette.BRASS : Palette.GRASS;
        for (int x = 3; x < 30; x += 5) {
            int height = 7 * (stage + 1) - (int) (4 * speckle(x, 0));
            canvas.paint(x, Canvas.TILE - height, 1, height, (unused, y) -> ramp.tone(3 - y / 12.0));
            if (stage > 1) {
                canvas.paint(x - 1, Canvas.TILE - height - 2, 3, 8, (across, y) -> ramp.tone(3 + (across + y) % 2));
            }
        }
        return canvas;
    }

    private static int loaf(int x, int y) {
        double out = StrictMath.hypot((x - 15.5) / 14, (y - 17) / 8.0);
        if (out > 1) {
            return Canvas.CLEAR;
        }
        return y < 17 && out < 0.8 && (x + y) % 7 == 0
                ? Palette.SAND.tone(5)
                : Palette.RUST.tone(7.5 - 3 * out - (y - 9) / 8.0);
    }

    private static int inset(int x, int y) {
        return Math.min(Math.min(x, y), Canvas.TILE - 1 - Math.max(x, y));
    }

    /** A fixed value from 0 to 1 for each place. */
    private static double speckle(int x, int y) {
        return new SplittableRandom(1000L * x + y).nextDouble();
    }
}

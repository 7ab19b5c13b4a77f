package dev.voxelyard.artwork.texture;

import java.awt.image.BufferedImage;
import java.util.function.IntBinaryOperator;

/** ARGB pixels whose coordinates wrap round, so that whatever is drawn across an edge tiles without a seam. */
final class Canvas {
    static final int TILE = 32;
    static final int CLEAR = 0;

    private final int width;
    private final int height;
    private final int[] pixels;

    Canvas(int width, int height) {
        this.width = width;
        this.height = height;
        this.pixels = new int[width * height];
    }

    /** A block's face, with each pixel's colour given by its x and y. */
    static Canvas tile(IntBinaryOperator colour) {
        return new Canvas(TILE, TILE).paint(colour);
    }

    static int withAlpha(int colour, int alpha) {
        return (alpha << 24) | (colour & 0xFF_FFFF);
    }

    int get(int x, int y) {
        return pixels[index(x, y)];
    }

    void set(int x, int y, int colour) {
        pixels[index(x, y)] = colour;
    }

    Canvas paint(IntBinaryOperator colour) {
        paint(0, 0, width, height, colour);
        return this;
    }

    /** Paints a rectangle. The function takes coordinates within it. */
    void paint(int left, int top, int across, int down, IntBinaryOperator colour) {
        for (int y = 0; y < down; y++) {
            for (int x = 0; x < across; x++) {
                set(left + x, top + y, colour.applyAsInt(x, y));
            }
        }
    }

    void fill(int left, int top, int across, int down, int colour) {
        paint(left, top, across, down, (x, y) -> colour);
    }

    /** Outlines a rectangle: its top and left in one colour, its bottom and right in another. */
    void bevel(int left, int top, int across, int down, int upperLeft, int lowerRight) {
        fill(left, top, across, 1, upperLeft);
        fill(left, top, 1, down, upperLeft);
        fill(left + 1, top + down - 1, across - 1, 1, lowerRight);
        fill(left + across - 1, top + 1, 1, down - 1, lowerRight);
    }

    /** Draws rows of text, in which a digit is a tone of the ramp and any other character is left alone. */
    void stamp(int left, int top, Ramp ramp, String... rows) {
        stamp(left, top, ramp, 0, rows);
    }

    /** As {@link #stamp(int, int, Ramp, String...)}, with {@code lift} added to every tone. */
    void stamp(int left, int top, Ramp ramp, int lift, String... rows) {
        for (int y = 0; y < rows.length; y++) {
            for (int x = 0; x < rows[y].length(); x++) {
                int tone = Character.digit(rows[y].charAt(x), 10);
                if (tone >= 0) {
                    set(left + x, top + y, ramp.tone(tone + lift));
                }
            }
        }
    }

    /** Moves a pixel that is on the ramp some tones lighter or darker. */
    void shift(int x, int y, Ramp ramp, int tones) {
        set(x, y, ramp.shift(get(x, y), tones));
    }

    /** Fills the clear pixels. */
    Canvas over(int background) {
        return paint((x, y) -> get(x, y) == CLEAR ? background : get(x, y));
    }

    BufferedImage toImage() {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, width, height, pixels, 0, width);
        return image;
    }

    private int index(int x, int y) {
        return Math.floorMod(y, height) * width + Math.floorMod(x, width);
    }
}

package dev.voxelyard.content.image;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** An image as rows of ARGB, top row first, with alpha not multiplied in. */
public final class Pixels {
    /** Outside the translucent layer, a texel with less alpha than this is a hole. */
    private static final int CUTOUT_ALPHA = 51;

    public final int width;
    public final int height;
    public final int[] argb;

    public Pixels(int width, int height) {
        this.width = width;
        this.height = height;
        this.argb = new int[width * height];
    }

    public static Pixels of(int width, int height, IntBinaryOperator colorAt) {
        Pixels pixels = new Pixels(width, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                pixels.argb[y * width + x] = colorAt.applyAsInt(x, y);
            }
        }
        return pixels;
    }

    public int get(int x, int y) {
        return argb[y * width + x];
    }

    public boolean hasHoles() {
        return Arrays.stream(argb).anyMatch(color -> color >>> 24 < CUTOUT_ALPHA);
    }

    /** Whether some texel is neither a hole nor as good as opaque. */
    public boolean isPartlyClear() {
        return Arrays.stream(argb).anyMatch(color -> color >>> 24 >= CUTOUT_ALPHA && color >>> 24 < 250);
    }

    /** The image at another size. Each new pixel is the mean of those that it covers, weighted by alpha. */
    public Pixels resized(int newWidth, int newHeight) {
        if (newWidth == width && newHeight == height) {
            return this;
        }
        return of(newWidth, newHeight, (x, y) -> {
            int left = x * width / newWidth;
            int top = y * height / newHeight;
            return mean(
                    left,
                    top,
                    Math.max(left + 1, (x + 1) * width / newWidth),
                    Math.max(top + 1, (y + 1) * height / newHeight));
        });
    }

    public int mean(int left, int top, int right, int bottom) {
        long alpha = 0;
        long red = 0;
        long green = 0;
        long blue = 0;
        for (int y = top; y < bottom; y++) {
            for (int x = left; x < right; x++) {
                int color = get(x, y);
                long weight = (color >>> 24) & 0xFFL;
                alpha += weight;
                red += weight * ((color >> 16) & 255);
                green += weight * ((color >> 8) & 255);
                blue += weight * (color & 255);
            }
        }
        if (alpha == 0) {
            return 0;
        }
        long count = (long) (right - left) * (bottom - top);
        return (int) (((alpha / count) << 24) | ((red / alpha) << 16) | ((green / alpha) << 8) | (blue / alpha));
    }
}

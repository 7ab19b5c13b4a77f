package dev.voxelyard.content.bake;

import dev.voxelyard.content.image.Pixels;
import dev.voxelyard.content.image.Png;
import java.io.IOException;
import java.util.function.UnaryOperator;

/** Makes textures from other textures. A file that cannot be decoded stays as it is, for the baker to report. */
public final class Retouching {
    private Retouching() {}

    /** Multiplies the pixels whose red, green and blue are equal by a colour {@code 0xAARRGGBB}. */
    public static byte[] multiplyGreys(byte[] png, int colour) {
        return change(
                png,
                image -> Pixels.of(image.width, image.height, (x, y) -> {
                    int pixel = image.get(x, y);
                    return (pixel & 0xFF_FFFF) == (pixel & 0xFF) * 0x01_0101 ? multiply(pixel, colour) : pixel;
                }));
    }

    /** Cuts out a rectangle, as far as it lies in the image. */
    public static byte[] crop(byte[] png, int left, int top, int width, int height) {
        return change(
                png,
                image -> left >= image.width || top >= image.height || width < 1 || height < 1
                        ? new Pixels(1, 1)
                        : Pixels.of(
                                Math.min(width, image.width - left),
                                Math.min(height, image.height - top),
                                (x, y) -> image.get(left + x, top + y)));
    }

    private static int multiply(int pixel, int colour) {
        int product = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            product |= ((((pixel >>> shift) & 255) * ((colour >>> shift) & 255) + 127) / 255) << shift;
        }
        return product;
    }

    private static byte[] change(byte[] png, UnaryOperator<Pixels> change) {
        try {
            return Png.write(change.apply(Png.read(png)));
        } catch (IOException undecodable) {
            return png;
        }
    }
}

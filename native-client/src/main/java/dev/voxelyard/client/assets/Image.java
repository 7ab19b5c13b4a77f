package dev.voxelyard.client.assets;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.lwjgl.stb.STBIWriteCallback;
import org.lwjgl.stb.STBImage;
import org.lwjgl.stb.STBImageWrite;
import org.lwjgl.system.MemoryUtil;

/** Pixels on the heap: red, green, blue and alpha, row by row from the top. */
public final class Image {
    private final int width;
    private final int height;
    private final byte[] rgba;

    /** Keeps the array, and does not copy it. */
    public Image(int width, int height, byte[] rgba) {
        if (width < 1 || height < 1 || rgba.length != 4L * width * height) {
            throw new IllegalArgumentException(rgba.length + " bytes are no image of " + width + "×" + height);
        }
        this.width = width;
        this.height = height;
        this.rgba = rgba;
    }

    /** A transparent image. */
    public Image(int width, int height) {
        this(width, height, new byte[4 * width * height]);
    }

    public static Image decode(byte[] png) throws IOException {
        ByteBuffer file = MemoryUtil.memAlloc(png.length).put(0, png);
        try {
            int[] width = new int[1];
            int[] height = new int[1];
            ByteBuffer pixels = STBImage.stbi_load_from_memory(file, width, height, new int[1], 4);
            if (pixels == null) {
                throw new IOException("An image cannot be read: " + STBImage.stbi_failure_reason());
            }
            try {
                Image image = new Image(width[0], height[0]);
                pixels.get(0, image.rgba);
                return image;
            } finally {
                STBImage.stbi_image_free(pixels);
            }
        } finally {
            MemoryUtil.memFree(file);
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The pixels themselves. */
    public byte[] rgba() {
        return rgba;
    }

    /** From 0 to 255. Channels are numbered from 0 for red to 3 for alpha. */
    public int channel(int x, int y, int channel) {
        return rgba[4 * (y * width + x) + channel] & 255;
    }

    /** A copy with alpha multiplied in, so that its mipmaps take no colour from transparent texels. */
    public Image premultiplied() {
        byte[] result = rgba.clone();
        for (int pixel = 0; pixel < result.length; pixel += 4) {
            int alpha = result[pixel + 3] & 255;
            for (int at = pixel; alpha < 255 && at < pixel + 3; at++) {
                result[at] = (byte) (((result[at] & 255) * alpha + 127) / 255);
            }
        }
        return new Image(width, height, result);
    }

    public byte[] png() {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ByteBuffer pixels = MemoryUtil.memAlloc(rgba.length).put(0, rgba);
        try (STBIWriteCallback sink = STBIWriteCallback.create((context, data, size) -> {
            byte[] part = new byte[size];
            STBIWriteCallback.getData(data, size).get(part);
            file.writeBytes(part);
        })) {
            if (!STBImageWrite.stbi_write_png_to_func(sink, MemoryUtil.NULL, width, height, 4, pixels, 4 * width)) {
                throw new IllegalStateException("No memory is left to encode an image of " + width + "×" + height);
            }
        } finally {
            MemoryUtil.memFree(pixels);
        }
        return file.toByteArray();
    }
}

package dev.voxelyard.client.ui;

import dev.voxelyard.client.assets.Image;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.lwjgl.stb.STBEasyFont;
import org.lwjgl.system.MemoryUtil;

/** The letters that stb builds from rectangles. They need no font, and show all but ASCII as question marks. */
final class Strokes implements Lettering {
    private static final int LINE_UNITS = 12;
    private static final int VERTEX_BYTES = 16;
    private static final int QUAD_BYTES = 4 * VERTEX_BYTES;
    private static final int MOST_QUADS_IN_LETTER = 16;

    @Override
    public double width(String text, int size) {
        return (double) STBEasyFont.stb_easy_font_width(ascii(text)) * zoom(size);
    }

    @Override
    public Image draw(String text, int size) {
        int zoom = zoom(size);
        Image image = new Image((int) width(text, size) + zoom, LINE_UNITS * zoom);
        ByteBuffer quads = MemoryUtil.memAlloc((text.length() + 1) * MOST_QUADS_IN_LETTER * QUAD_BYTES);
        try {
            int count = STBEasyFont.stb_easy_font_print(0, 2, ascii(text), null, quads);
            for (int at = 0; at < count * QUAD_BYTES; at += QUAD_BYTES) {
                int opposite = at + 2 * VERTEX_BYTES;
                int left = (int) (quads.getFloat(at) * zoom);
                int right = Math.min(image.width(), (int) (quads.getFloat(opposite) * zoom));
                int bottom = Math.min(image.height(), (int) (quads.getFloat(opposite + 4) * zoom));
                for (int y = (int) (quads.getFloat(at + 4) * zoom); y < bottom && left < right; y++) {
                    int row = y * image.width();
                    Arrays.fill(image.rgba(), 4 * (row + left), 4 * (row + right), (byte) 255);
                }
            }
        } finally {
            MemoryUtil.memFree(quads);
        }
        return image;
    }

    private static int zoom(int size) {
        return Math.max(1, Math.round(size / 11f));
    }

    private static String ascii(String text) {
        return text.replace("…", "...").replace('·', '-').replaceAll("[^ -~]", "?");
    }
}

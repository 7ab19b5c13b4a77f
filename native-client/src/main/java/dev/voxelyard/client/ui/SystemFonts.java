package dev.voxelyard.client.ui;

import dev.voxelyard.client.assets.Image;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.util.Arrays;

/** Java's logical sans-serif font, which falls back through the system's fonts, and shapes and orders any script. */
final class SystemFonts implements Lettering {
    private static final double LINE_HEIGHT = 1.4;
    private static final double BASELINE = 1.05;

    private final FontRenderContext context = new FontRenderContext(null, true, false);

    @Override
    public double width(String text, int size) {
        return font(size).getStringBounds(text, context).getWidth();
    }

    @Override
    public Image draw(String text, int size) {
        int width = (int) Math.ceil(width(text, size)) + 1;
        int height = (int) Math.ceil(size * LINE_HEIGHT);
        BufferedImage drawn = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = drawn.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setFont(font(size));
        graphics.drawString(text, 0, (int) Math.round(size * BASELINE));
        graphics.dispose();

        int[] coverage = drawn.getAlphaRaster().getPixels(0, 0, width, height, (int[]) null);
        byte[] rgba = new byte[4 * coverage.length];
        Arrays.fill(rgba, (byte) 255);
        for (int pixel = 0; pixel < coverage.length; pixel++) {
            rgba[4 * pixel + 3] = (byte) coverage[pixel];
        }
        return new Image(width, height, rgba);
    }

    private static Font font(int size) {
        return new Font(Font.SANS_SERIF, Font.PLAIN, size);
    }
}

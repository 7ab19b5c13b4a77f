package dev.voxelyard.content.image;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Reads PNG files of every colour type, and writes them as RGBA. It touches no disk. */
public final class Png {
    private static final int MAX_SIDE = 8192;
    private static final int MAX_PIXELS = 4096 * 4096;
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int IHDR = 0x49484452;

    private Png() {}

    public record Size(int width, int height) {}

    /** Reads the size from the header alone, and refuses one that would take too much memory to decode. */
    public static Size size(byte[] file) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(file);
        if (file.length < 24 || header.getLong(0) != SIGNATURE || header.getInt(12) != IHDR) {
            throw new IOException("it is not a PNG file");
        }
        long width = Integer.toUnsignedLong(header.getInt(16));
        long height = Integer.toUnsignedLong(header.getInt(20));
        if (width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE || width * height > MAX_PIXELS) {
            throw new IOException("it is " + width + "×" + height + " pixels; a side must be 1 to " + MAX_SIDE
                    + ", and the whole at most " + MAX_PIXELS);
        }
        return new Size((int) width, (int) height);
    }

    public static Pixels read(byte[] file) throws IOException {
        Size size = size(file);
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (var input = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            reader.setInput(input, true, true);
            BufferedImage image = reader.read(0);
            return image.getColorModel() instanceof IndexColorModel
                    ? Pixels.of(size.width(), size.height(), image::getRGB)
                    : fromSamples(image.getRaster());
        } catch (RuntimeException e) {
            // The JDK's reader reports some damage with unchecked exceptions.
            throw new IOException("it is damaged", e);
        } finally {
            reader.dispose();
        }
    }

    public static byte[] write(Pixels pixels) {
        BufferedImage image = new BufferedImage(pixels.width, pixels.height, BufferedImage.TYPE_INT_ARGB);
        image.getRaster().setDataElements(0, 0, pixels.width, pixels.height, pixels.argb);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var output = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** {@code getRGB} takes grey samples for linear light and brightens them, so the samples are read as they are. */
    private static Pixels fromSamples(Raster raster) {
        int bands = raster.getNumBands();
        int shift = Math.max(0, raster.getSampleModel().getSampleSize(0) - 8);
        int[] sample = new int[bands];
        return Pixels.of(raster.getWidth(), raster.getHeight(), (x, y) -> {
            raster.getPixel(x, y, sample);
            int alpha = bands % 2 == 0 ? sample[bands - 1] >> shift : 255;
            int rgb = bands < 3
                    ? (sample[0] >> shift) * 0x010101
                    : ((sample[0] >> shift) << 16) | ((sample[1] >> shift) << 8) | (sample[2] >> shift);
            return (alpha << 24) | rgb;
        });
    }
}

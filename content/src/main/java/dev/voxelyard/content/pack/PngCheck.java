package dev.voxelyard.content.pack;

import dev.voxelyard.content.files.FileTree;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Tells whether files are PNGs that are safe to decode. Small files can hold huge images, so the work is rationed. */
final class PngCheck {
    private static final int MAX_SIDE = 8192;
    private static final long MAX_PIXELS = 4096L * 4096;
    private static final long MAX_TOTAL_PIXELS = 16 * MAX_PIXELS;
    private static final long MAX_FILE_BYTES = 64 << 20;
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G'};

    private final AtomicLong pixelsLeft = new AtomicLong(MAX_TOTAL_PIXELS);

    /** Why a file is not; empty if it is. */
    Optional<String> fault(FileTree files, String path) {
        if (files.size(path) > MAX_FILE_BYTES) {
            return Optional.of("the file is larger than " + (MAX_FILE_BYTES >> 20) + " MiB");
        }
        byte[] bytes = files.read(path).orElseThrow();
        if (!Arrays.equals(Arrays.copyOf(bytes, SIGNATURE.length), SIGNATURE)) {
            return Optional.of("it is not a PNG file");
        }
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(in, true, true);
            int width = reader.getWidth(0);
            int height = reader.getHeight(0);
            if (Math.max(width, height) > MAX_SIDE || (long) width * height > MAX_PIXELS) {
                return Optional.of("it has " + width + "x" + height + " pixels; the most is " + MAX_SIDE
                        + " on a side and " + MAX_PIXELS + " in all");
            }
            if (pixelsLeft.addAndGet(-(long) width * height) < 0) {
                return Optional.of("the block textures of these packs have more than " + MAX_TOTAL_PIXELS + " pixels");
            }
            // Every row is decoded, and one pixel of each is kept.
            ImageReadParam oneColumn = reader.getDefaultReadParam();
            oneColumn.setSourceSubsampling(width, 1, 0, 0);
            reader.read(0, oneColumn);
            return Optional.empty();
        } catch (IOException | RuntimeException e) {
            return Optional.of("the PNG is damaged (" + e.getMessage() + ")");
        } finally {
            reader.dispose();
        }
    }
}

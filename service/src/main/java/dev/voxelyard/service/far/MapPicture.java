package dev.voxelyard.service.far;

import dev.voxelyard.engine.space.Pos;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.BiFunction;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws the land around a point from above, north up, lit from the north-west. */
final class MapPicture {
    private static final int PIXELS = 256;

    /** The most samples along a side, and the fewest, to which a small world is enlarged. */
    private static final int WIDEST = 128;

    private static final int NARROWEST = 16;

    private MapPicture() {}

    /** {@code sampleAt} takes a cell's x and z. */
    static byte[] png(Pos centre, BiFunction<Integer, Integer, Sample> sampleAt) {
        Sample[][] rows = new Sample[WIDEST][WIDEST];
        Rectangle land = new Rectangle(0, 0, -1, -1);
        for (int z = 0; z < WIDEST; z++) {
            for (int x = 0; x < WIDEST; x++) {
                rows[z][x] = sampleAt.apply(
                        centre.x() + (x - WIDEST / 2) * Tile.STEP, centre.z() + (z - WIDEST / 2) * Tile.STEP);
                if (rows[z][x].kind() != Sample.Kind.NOTHING) {
                    land.add(new Rectangle(x, z, 1, 1));
                }
            }
        }
        int side = Math.max(NARROWEST, Math.max(land.width, land.height));
        int left = Math.max(0, Math.min(WIDEST - side, land.x + (land.width - side) / 2));
        int top = Math.max(0, Math.min(WIDEST - side, land.y + (land.height - side) / 2));
        BufferedImage image = new BufferedImage(PIXELS, PIXELS, BufferedImage.TYPE_INT_ARGB);
        for (int z = 0; z < PIXELS; z++) {
            for (int x = 0; x < PIXELS; x++) {
                image.setRGB(x, z, shaded(rows, left + x * side / PIXELS, top + z * side / PIXELS));
            }
        }
        return encode(image);
    }

    private static int shaded(Sample[][] rows, int x, int z) {
        Sample here = rows[z][x];
        if (here.kind() == Sample.Kind.NOTHING) {
            return 0;
        }
        int rise = riseFrom(rows[z][Math.max(0, x - 1)], here) + riseFrom(rows[Math.max(0, z - 1)][x], here);
        double light = rise / (Math.abs(rise) + 8.0);
        return 0xFF000000
                | (light > 0
                        ? Sample.mix(here.color(), 0xFFF8DC, 0.3 * light)
                        : Sample.mix(here.color(), 0x0A1428, -0.6 * light));
    }

    private static int riseFrom(Sample neighbour, Sample here) {
        return neighbour.kind() == Sample.Kind.NOTHING ? 0 : here.y() - neighbour.y();
    }

    private static byte[] encode(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}

package dev.voxelyard.content.pack;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** The block textures that exist with no pack: those of the core blocks, and plain colours that packs count on. */
final class CoreTextures {
    private static final int SIDE = 16;
    private static final Map<String, IntBinaryOperator> PAINTERS = withConstruction(Map.of(
            "obstacle", (x, y) -> (x + y) % 8 < 4 ? 0xFF3A3D44 : 0xFF4B4F58,
            "struct_air", (x, y) -> x % (SIDE - 1) == 0 || y % (SIDE - 1) == 0 ? 0xFF7FD4F0 : 0,
            "air", (x, y) -> 0,
            "transparent", (x, y) -> 0,
            "white", (x, y) -> 0xFFFFFFFF,
            "red", (x, y) -> 0xFFFF0000,
            "green", (x, y) -> 0xFF00FF00,
            "blue", (x, y) -> 0xFF0000FF));

    private CoreTextures() {}

    static boolean has(String name) {
        return PAINTERS.containsKey(name);
    }

    static Optional<byte[]> png(String name) {
        return Optional.ofNullable(PAINTERS.get(name)).map(CoreTextures::paint);
    }

    private static Map<String, IntBinaryOperator> withConstruction(Map<String, IntBinaryOperator> plain) {
        Map<String, IntBinaryOperator> all = new HashMap<>(plain);
        all.putAll(ConstructionTextures.painters());
        return Map.copyOf(all);
    }

    private static byte[] paint(IntBinaryOperator painter) {
        BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                image.setRGB(x, y, painter.applyAsInt(x, y));
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}

package dev.voxelyard.artwork.texture;

import java.awt.image.BufferedImage;
import java.util.Map;

/** The pale tiles of the {@code colours} and {@code shapes} packs, which their blocks tint. */
public final class TintedTextures {
    private TintedTextures() {}

    /** The pictures by their path within the packs folder. */
    public static Map<String, BufferedImage> draw() {
        Canvas planks = Timber.planks();
        return Map.of(
                "colours/textures/blocks/colours_white.png",
                Canvas.tile((x, y) -> 0xFFFFFFFF).toImage(),
                "shapes/textures/blocks/shapes_boards.png",
                Canvas.tile((x, y) -> bleached(planks.get(x, y))).toImage());
    }

    /** Wood is mostly red, so that channel holds its grain. */
    private static int bleached(int colour) {
        return 0xFF000000 | (0x010101 * Math.min(255, ((colour >> 16) & 255) + 60));
    }
}

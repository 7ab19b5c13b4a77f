package dev.voxelyard.engine.terrain;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.space.Height;
import java.util.List;

/** The built-in generators, by name. */
public final class Generators {
    /** A seed whose {@code terrain} has a meadow at the origin, with a beach close by and a mountain in sight. */
    public static final long DEMO_SEED = 947;

    private Generators() {}

    public static List<String> names() {
        return List.of("empty", "flat", "terrain");
    }

    /**
     * The blocks that a generator places, which a new world's packs must define.
     *
     * @throws IllegalArgumentException if no generator has the name
     */
    public static List<String> requiredBlocks(String name) {
        return switch (name) {
            case "empty" -> List.of();
            case "flat" -> FlatGenerator.LAYERS.stream().distinct().toList();
            case "terrain" -> TerrainBlocks.NAMES;
            default -> throw unknown(name);
        };
    }

    /**
     * Placeholders count as blocks here, so a world generates the same cells after their pack is taken off.
     *
     * @throws IllegalArgumentException if no generator has the name, or the table lacks a block that it places
     */
    public static Generator create(String name, long seed, Height height, BlockTable blocks) {
        List<String> missing = requiredBlocks(name).stream()
                .filter(block -> blocks.numberOf(block) < 0)
                .toList();
        if (!missing.isEmpty()) {
            throw new IllegalArgumentException("The generator '" + name
                    + "' needs blocks that the world's packs do not define: " + String.join(", ", missing));
        }
        return switch (name) {
            case "empty" -> new EmptyGenerator(height);
            case "flat" -> new FlatGenerator(height, blocks);
            case "terrain" -> new TerrainGenerator(seed, height, blocks);
            default -> throw unknown(name);
        };
    }

    private static IllegalArgumentException unknown(String name) {
        return new IllegalArgumentException(
                "There is no generator '" + name + "'; the built-in ones are " + String.join(", ", names()));
    }
}

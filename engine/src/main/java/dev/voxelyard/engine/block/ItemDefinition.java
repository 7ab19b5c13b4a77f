package dev.voxelyard.engine.block;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One item type.
 *
 * @param icon a block's name or a sprite's, as {@code iconType} says
 * @param uses how often it can be used, or -1 for no limit
 * @param emission the light that it gives when held
 * @param properties what the author wrote, as for a block
 * @param speedByTag how many times faster than a hand it breaks the blocks that have a tag
 */
public record ItemDefinition(
        String name,
        String caption,
        String description,
        IconType iconType,
        String icon,
        @Nullable String placingBlock,
        String modelName,
        int stackSize,
        int uses,
        Lighting emission,
        @Nullable ScriptBinding script,
        Set<String> tags,
        Map<String, Object> properties,
        Map<String, Double> speedByTag) {
    /** The item in an empty slot. */
    public static final String EMPTY = "core:empty";

    /** An item that is no tool. */
    public ItemDefinition(
            String name,
            String caption,
            String description,
            IconType iconType,
            String icon,
            @Nullable String placingBlock,
            String modelName,
            int stackSize,
            int uses,
            Lighting emission,
            @Nullable ScriptBinding script,
            Set<String> tags,
            Map<String, Object> properties) {
        this(
                name,
                caption,
                description,
                iconType,
                icon,
                placingBlock,
                modelName,
                stackSize,
                uses,
                emission,
                script,
                tags,
                properties,
                Map.of());
    }

    /** The best of its speeds for a block's tags, or 1. */
    public double speedOn(BlockDefinition block) {
        return block.tags().stream()
                .filter(speedByTag::containsKey)
                .mapToDouble(tag -> speedByTag.getOrDefault(tag, 1.0))
                .max()
                .orElse(1);
    }

    /** What an item's icon shows. */
    public enum IconType {
        NONE,
        SPRITE,
        BLOCK
    }
}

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
        Map<String, Object> properties) {
    /** The item in an empty slot. */
    public static final String EMPTY = "core:empty";

    /** What an item's icon shows. */
    public enum IconType {
        NONE,
        SPRITE,
        BLOCK
    }
}

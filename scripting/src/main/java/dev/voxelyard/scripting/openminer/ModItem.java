package dev.voxelyard.scripting.openminer;

import dev.voxelyard.content.pack.Place;
import dev.voxelyard.engine.block.ItemDefinition;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An item of a mod. Each block has one of its own name.
 *
 * @param groups values by name, without {@code group:}
 */
public record ModItem(
        ItemDefinition definition,
        Place place,
        Map<String, Integer> groups,
        ModBlock.Tool tool,
        @Nullable Handler activated) {
    private static final String GROUP = "group:";

    /** Whether a name is the item's own, or {@code group:} and one of its groups. */
    boolean answersTo(String name) {
        return name.startsWith(GROUP) ? group(name) != null : name.equals(definition.name());
    }

    public @Nullable Integer group(String name) {
        return groups.get(bare(name));
    }

    static boolean isGroup(String name) {
        return name.startsWith(GROUP);
    }

    static String bare(String group) {
        return isGroup(group) ? group.substring(GROUP.length()) : group;
    }
}

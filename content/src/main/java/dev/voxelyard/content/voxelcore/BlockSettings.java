package dev.voxelyard.content.voxelcore;

import dev.voxelyard.engine.block.Container;
import dev.voxelyard.engine.block.Lighting;
import dev.voxelyard.engine.block.ScriptBinding;
import dev.voxelyard.engine.field.FieldLayout;
import org.jspecify.annotations.Nullable;

/**
 * What the engine's keys have set for a block so far.
 *
 * @param material empty until a file names one, so that the packs' default applies
 * @param pickingItem the item that a file named, or null
 * @param itemWhenHidden what picking gives if the block is hidden and names no item
 */
record BlockSettings(
        String caption,
        String material,
        boolean hidden,
        AppearanceSettings appearance,
        ShapeSettings shape,
        Lighting lighting,
        boolean replaceable,
        boolean selectable,
        boolean breakable,
        @Nullable String pickingItem,
        String itemWhenHidden,
        FieldLayout fields,
        Container container,
        ScriptBinding script) {
    static final String ITEM_SUFFIX = ".item";

    /** The item that picking the block of that name gives. */
    String pickedAs(String name) {
        if (pickingItem != null) {
            return pickingItem;
        }
        return hidden ? itemWhenHidden : name + ITEM_SUFFIX;
    }
}

package dev.voxelyard.engine.inventory;

import dev.voxelyard.engine.block.Catalog;
import dev.voxelyard.engine.block.ItemDefinition;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The item types of a catalog, by name. */
public final class ItemTypes {
    /** The stack size of an item whose pack is gone. */
    private static final int UNKNOWN_STACK_SIZE = 64;

    private final Map<String, ItemDefinition> byName = new HashMap<>();

    public ItemTypes(Catalog catalog) {
        catalog.items().forEach(item -> byName.put(item.name(), item));
    }

    public @Nullable ItemDefinition find(String name) {
        return byName.get(name);
    }

    public int stackSize(String name) {
        ItemDefinition item = find(name);
        return item == null ? UNKNOWN_STACK_SIZE : item.stackSize();
    }
}

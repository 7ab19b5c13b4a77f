package dev.voxelyard.scripting.openminer;

import dev.voxelyard.content.model.Mesh;
import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.block.Lighting;
import dev.voxelyard.scripting.lua.LuaTable;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads {@code mod:item}, and makes the items of blocks. */
final class ItemReader {
    private static final int STACK_SIZE = 64;

    private ItemReader() {}

    static ModItem read(Attributes item, Origin origin, Map<String, Object> written, ModRegistry registry) {
        String sprite = item.texts("tiles").stream().findFirst().orElse(null);
        return item(item, origin, written, registry, sprite, null);
    }

    static ModItem ofBlock(Attributes block, Origin origin, ModRegistry registry) {
        String sprite = block.has("inventory_image") ? block.text("inventory_image") : null;
        return item(block, origin, Map.of(), registry, sprite, origin.nameOf(block));
    }

    static Map<String, Integer> groups(Attributes definition) {
        Map<String, Integer> groups = new TreeMap<>();
        for (LuaTable.Entry entry : definition.entries("groups")) {
            groups.put(ModItem.bare(Attributes.asText("groups", entry.key())), (int)
                    Attributes.asNumber("groups", entry.value(), Integer.MIN_VALUE, Integer.MAX_VALUE));
        }
        return Collections.unmodifiableMap(groups);
    }

    private static ModItem item(
            Attributes item,
            Origin origin,
            Map<String, Object> written,
            ModRegistry registry,
            @Nullable String sprite,
            @Nullable String block) {
        String name = origin.nameOf(item);
        Map<String, Integer> groups = groups(item);
        ItemDefinition.IconType iconType = block == null ? ItemDefinition.IconType.NONE : ItemDefinition.IconType.BLOCK;
        String icon = block == null ? "" : block;
        if (sprite != null) {
            iconType = ItemDefinition.IconType.SPRITE;
            icon = Mesh.BLOCK_ATLAS + registry.texture(origin, "textures/items", sprite);
        }
        ItemDefinition definition = new ItemDefinition(
                name,
                item.text("name"),
                "",
                iconType,
                icon,
                block,
                name + ".model",
                item.whole("max_stack_size", STACK_SIZE, 1, 65_535),
                -1,
                Lighting.OPAQUE,
                null,
                groups.keySet(),
                written);
        ModBlock.Tool tool = new ModBlock.Tool(
                item.number("mining_speed", 1, 0.001, 1e6),
                item.whole("harvest_capability", 0, 0, 255),
                item.texts("effective_on").stream().map(ModItem::bare).collect(Collectors.toUnmodifiableSet()));
        return new ModItem(definition, origin.place(), groups, tool, Handler.of(item, "on_item_activated", origin));
    }
}

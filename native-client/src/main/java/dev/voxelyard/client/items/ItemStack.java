package dev.voxelyard.client.items;

import java.util.List;
import tools.jackson.databind.JsonNode;

/** What a slot holds. */
public record ItemStack(String item, int count) {
    public static final ItemStack EMPTY = new ItemStack("core:empty", 0);

    public boolean isEmpty() {
        return count == 0;
    }

    static List<ItemStack> listOf(JsonNode slots) {
        return slots.valueStream()
                .map(slot -> new ItemStack(
                        slot.path("item").asString(""), slot.path("count").asInt(0)))
                .toList();
    }
}

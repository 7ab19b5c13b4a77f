package dev.voxelyard.service.inventories;

import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.World;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one slot holds. */
public record SlotView(
        @Schema(description = "core:empty in an empty slot") String item,
        int count,

        @Schema(description = "The stack's own values, such as the uses that it has left") @Nullable
        Map<String, Object> data) {

    public static SlotView of(ItemStack stack) {
        return new SlotView(
                stack.item(),
                stack.count(),
                stack.data().isEmpty() ? null : members(stack.data().toMap()));
    }

    public static List<SlotView> listOf(Inventory inventory) {
        return inventory.slots().stream().map(SlotView::of).toList();
    }

    /** The slots of the block at a loaded cell, which are empty before their first use; null if it has none. */
    public static @Nullable List<SlotView> ofBlock(World world, Pos pos) {
        Inventory inventory = world.inventory(pos);
        if (inventory != null) {
            return listOf(inventory);
        }
        int size = world.blocks().of(world.get(pos)).container().slots();
        return size == 0 ? null : Collections.nCopies(size, of(ItemStack.EMPTY));
    }

    private static Map<String, Object> members(Map<?, ? extends @Nullable Object> values) {
        Map<String, Object> members = new LinkedHashMap<>();
        values.forEach((name, value) -> members.put(String.valueOf(name), Objects.requireNonNull(json(value))));
        return members;
    }

    /** A script's byte array shows as an array of numbers. */
    private static @Nullable Object json(@Nullable Object value) {
        if (value instanceof byte[] bytes) {
            return IntStream.range(0, bytes.length).map(i -> bytes[i] & 0xFF).toArray();
        }
        if (value instanceof List<?> list) {
            List<@Nullable Object> elements = new ArrayList<>();
            list.forEach(element -> elements.add(json(element)));
            return elements;
        }
        return value instanceof Map<?, ?> map ? members(map) : value;
    }
}

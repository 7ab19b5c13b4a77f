package dev.voxelyard.service.saves;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.field.Field;
import dev.voxelyard.engine.field.FieldLayout;
import dev.voxelyard.engine.field.FieldType;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.item.ItemData;
import dev.voxelyard.engine.item.ItemStack;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A save's {@code indices.json}: the names behind its numbers, and the layouts in which its fields were written. */
final class Indices {
    private final List<String> blockNames;
    private final int[] blockNumbers;
    private final List<String> items;
    private final Map<String, FieldLayout> layouts = new HashMap<>();

    Indices(Value file) {
        // A name may stand twice, as where VoxelCore has given up the block of a removed pack.
        Map<String, Integer> numbers = new LinkedHashMap<>(Map.of(BlockDefinition.AIR.name(), 0));
        blockNumbers = file.get("blocks").list().stream()
                .mapToInt(
                        name -> numbers.computeIfAbsent(name.text(BlockDefinition.AIR.name()), added -> numbers.size()))
                .toArray();
        blockNames = List.copyOf(numbers.keySet());
        items = file.get("items").list().stream()
                .map(name -> name.text(ItemDefinition.EMPTY))
                .toList();
        file.get("blocks-data")
                .members()
                .forEach((block, fields) -> layouts.put(
                        block,
                        new FieldLayout(fields.members().values().stream()
                                .map(Indices::field)
                                .toList())));
    }

    /** By the numbers that the world will have. */
    List<String> blockNames() {
        return blockNames;
    }

    /** A cell of the save, with the world's block number. */
    int renumbered(int cell) {
        if (Cell.block(cell) >= blockNumbers.length) {
            throw new IllegalArgumentException("indices.json has no name for block " + Cell.block(cell));
        }
        return Cell.of(blockNumbers[Cell.block(cell)], Cell.state(cell));
    }

    @Nullable
    FieldLayout layout(int block) {
        return layouts.get(blockNames.get(block));
    }

    Inventory inventory(Value saved, long id) {
        return new Inventory(
                id, saved.get("slots").list().stream().map(this::stack).toList());
    }

    private ItemStack stack(Value slot) {
        long item = slot.get("id").whole(0);
        if (item == 0) {
            return ItemStack.EMPTY;
        }
        if (item < 0 || item >= items.size()) {
            throw new IllegalArgumentException("indices.json has no name for item " + item);
        }
        return new ItemStack(
                items.get((int) item),
                (int) Math.min(slot.get("count").whole(0), Integer.MAX_VALUE),
                ItemData.of(slot.get("fields").map()));
    }

    private static Field field(Value saved) {
        FieldType type = FieldType.ofLabel(saved.get("type").text(""));
        if (type == null) {
            throw new IllegalArgumentException("the field '" + saved.name() + "' is of an unknown type");
        }
        return new Field(
                saved.name(),
                type,
                Math.toIntExact(saved.get("length").whole(1)),
                saved.get("convert-strategy").text("").equals("clamp") ? Field.Narrowing.CLAMP : Field.Narrowing.RESET);
    }
}

package dev.voxelyard.service.blocks;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.field.Field;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.api.Page;
import dev.voxelyard.service.api.Paging;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A block type as the API shows it. */
record BlockTypeView(
        String name,
        String pack,
        String caption,

        @Schema(allowableValues = {"block", "none", "X", "aabb", "custom"})
        String model,

        @Schema(description = "The name of the rotation profile")
        String rotation,

        Pos size,
        String material,

        @Schema(description = "Each is [x, y, z, width, height, depth], unturned")
        List<List<Double>> hitboxes,

        @Schema(description = "Red, green and blue, 0 to 15")
        List<Integer> emission,

        Map<String, FieldView> fields,
        @Schema(description = "Its categories or tags") List<String> categories,

        @Schema(description = "Its other shapes and mountings, which are listed only when asked for by name")
        List<String> forms,

        @Schema(description = "The author's, after inheritance")
        Map<String, Object> properties) {

    static Page<BlockTypeView> list(
            BlockTable blocks, @Nullable String pack, @Nullable String name, @Nullable String category, Paging paging) {
        Map<String, List<String>> forms = new HashMap<>();
        for (BlockDefinition block : blocks.catalog().blocks()) {
            if (block.naming().formOf() != null) {
                forms.computeIfAbsent(block.naming().formOf(), head -> new ArrayList<>())
                        .add(block.name());
            }
        }
        List<BlockDefinition> wanted = blocks.catalog().blocks().stream()
                .filter(block -> pack == null || pack.isEmpty() || same(block, block.pack(), pack))
                .filter(block -> (name == null || name.isEmpty())
                        ? block.naming().formOf() == null
                        : same(block, block.name(), name) || same(block, block.name(), block.pack() + ":" + name))
                .filter(block -> category == null
                        || category.isEmpty()
                        || block.tags().stream().anyMatch(category::equalsIgnoreCase))
                .toList();
        return paging.slice(wanted, BlockDefinition::name)
                .map(block -> of(block, forms.getOrDefault(block.name(), List.of())));
    }

    private static boolean same(BlockDefinition block, String own, String asked) {
        return block.naming().anyCase() ? own.equalsIgnoreCase(asked) : own.equals(asked);
    }

    private static BlockTypeView of(BlockDefinition block, List<String> forms) {
        Map<String, FieldView> fields = new TreeMap<>();
        block.fields()
                .fields()
                .forEach(field -> fields.put(
                        field.name(), new FieldView(field.type().label(), field.length(), field.narrowing())));
        return new BlockTypeView(
                block.name(),
                block.pack(),
                block.caption(),
                block.appearance().look(0).model().label(),
                block.shape().rotation().name(),
                block.shape().size(),
                block.material(),
                block.shape().hitboxes().stream()
                        .map(box -> List.of(box.x(), box.y(), box.z(), box.width(), box.height(), box.depth()))
                        .toList(),
                List.of(
                        block.lighting().red(),
                        block.lighting().green(),
                        block.lighting().blue()),
                fields,
                List.copyOf(block.tags()),
                forms,
                block.properties());
    }

    record FieldView(String type, int length, Field.Narrowing convertStrategy) {}
}

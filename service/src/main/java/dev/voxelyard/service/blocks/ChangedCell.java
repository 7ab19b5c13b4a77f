package dev.voxelyard.service.blocks;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.FieldChange;
import dev.voxelyard.engine.change.InventoryChange;
import dev.voxelyard.engine.change.PartChange;
import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.inventories.SlotView;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.NullNode;

/** One cell of a change set, as it is afterwards. */
public record ChangedCell(
        Pos pos,
        String block,
        int state,

        @Schema(
                description = "Present if the cell's fields or inventory changed; null if they were dropped",
                types = {"object", "null"})
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Object fields,

        @ArraySchema(
                arraySchema =
                        @Schema(
                                description = "Present if the cell's inventory changed; null if it was dropped",
                                types = {"array", "null"}),
                schema = @Schema(implementation = SlotView.class))
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Object inventory) {

    /** Up to {@code limit} changed cells within a box. */
    public static List<ChangedCell> list(ChangeSet changes, BlockTable blocks, CellBox box, int limit) {
        Map<Pos, ChangedCell> cells = new LinkedHashMap<>();
        for (SectionChange section : changes.sections()) {
            if (cells.size() < limit
                    && box.intersection(CellBox.ofSection(section.sx(), section.sy(), section.sz())) != null) {
                section.forEach((x, y, z, before, after) -> {
                    if (cells.size() < limit && box.contains(x, y, z)) {
                        Pos pos = new Pos(x, y, z);
                        cells.put(pos, new ChangedCell(pos, blocks.of(after).name(), Cell.state(after), null, null));
                    }
                });
            }
        }
        for (PartChange part : changes.parts()) {
            Pos pos = part.pos();
            if (cells.containsKey(pos) || (cells.size() < limit && box.contains(pos.x(), pos.y(), pos.z()))) {
                ChangedCell bare =
                        new ChangedCell(pos, blocks.of(part.cell()).name(), Cell.state(part.cell()), null, null);
                cells.put(pos, cells.getOrDefault(pos, bare).with(part));
            }
        }
        return List.copyOf(cells.values());
    }

    private ChangedCell with(PartChange part) {
        if (part instanceof FieldChange change) {
            Object values = Objects.requireNonNullElse(FieldJson.toJson(change.after()), NullNode.getInstance());
            return new ChangedCell(pos, block, state, values, inventory);
        }
        Inventory after = ((InventoryChange) part).after();
        return new ChangedCell(
                pos, block, state, fields, after == null ? NullNode.getInstance() : SlotView.listOf(after));
    }
}

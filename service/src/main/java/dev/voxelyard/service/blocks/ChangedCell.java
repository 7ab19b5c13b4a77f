package dev.voxelyard.service.blocks;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.FieldChange;
import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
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

        @Schema(description = "Present if the cell's fields changed; null if they were dropped", type = "object")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Object fields) {

    /** Up to {@code limit} changed cells within a box. */
    public static List<ChangedCell> list(ChangeSet changes, BlockTable blocks, CellBox box, int limit) {
        Map<Pos, ChangedCell> cells = new LinkedHashMap<>();
        for (SectionChange section : changes.sections()) {
            if (cells.size() < limit
                    && box.intersection(CellBox.ofSection(section.sx(), section.sy(), section.sz())) != null) {
                section.forEach((x, y, z, before, after) -> {
                    if (cells.size() < limit && box.contains(x, y, z)) {
                        Pos pos = new Pos(x, y, z);
                        cells.put(pos, new ChangedCell(pos, blocks.of(after).name(), Cell.state(after), null));
                    }
                });
            }
        }
        for (FieldChange field : changes.fields()) {
            Pos pos = field.pos();
            if (cells.containsKey(pos) || (cells.size() < limit && box.contains(pos.x(), pos.y(), pos.z()))) {
                Object values = Objects.requireNonNullElse(FieldJson.toJson(field.after()), NullNode.getInstance());
                cells.put(pos, new ChangedCell(pos, blocks.of(field.cell()).name(), Cell.state(field.cell()), values));
            }
        }
        return List.copyOf(cells.values());
    }
}

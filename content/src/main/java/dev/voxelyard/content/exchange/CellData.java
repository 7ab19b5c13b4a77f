package dev.voxelyard.content.exchange;

import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** What a block holds beside its state. */
public record CellData(
        Pos pos, @Nullable FieldValues fields, @Nullable Inventory inventory) {
    /** That of the blocks in a box whose columns are loaded. Call it on the world's writer. */
    public static List<CellData> in(CellBox box, Grid grid) {
        List<CellData> data = new ArrayList<>();
        box.forEachColumn(key -> {
            Column column = Objects.requireNonNull(grid.column(key));
            LongStream.concat(
                            column.fields().keySet().longStream(),
                            column.inventories().keySet().longStream())
                    .sorted()
                    .distinct()
                    .mapToObj(Pos::unpack)
                    .filter(pos -> box.contains(pos.x(), pos.y(), pos.z()))
                    .forEach(pos -> data.add(new CellData(
                            pos,
                            column.fields().get(pos.pack()),
                            column.inventories().get(pos.pack()))));
        });
        return data;
    }
}

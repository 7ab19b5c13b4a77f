package dev.voxelyard.engine.change;

import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Pos;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one cell, before and after; null where it has none.
 *
 * @param cell what the cell holds after the change set
 * @param cellChanged whether the change set's sections list this cell too
 */
public record FieldChange(
        Pos pos,
        int cell,
        boolean cellChanged,
        @Nullable FieldValues before,
        @Nullable FieldValues after) {

    public long columnKey() {
        return ColumnKey.ofCell(pos.x(), pos.z());
    }

    /** Writes the "after" into the column that holds the cell. */
    public void applyTo(Column column) {
        if (after == null) {
            column.fields().remove(pos.pack());
        } else {
            column.fields().put(pos.pack(), after);
        }
    }
}

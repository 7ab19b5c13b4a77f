package dev.voxelyard.engine.change;

import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.Pos;
import org.jspecify.annotations.Nullable;

/** The fields of one cell, before and after; null where it has none. */
public record FieldChange(
        Pos pos,
        int cell,
        boolean cellChanged,
        @Nullable FieldValues before,
        @Nullable FieldValues after) implements PartChange {

    @Override
    public void applyTo(Column column) {
        column.fields().compute(pos.pack(), (at, old) -> after);
    }
}

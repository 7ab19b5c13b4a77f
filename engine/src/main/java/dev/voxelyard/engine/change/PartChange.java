package dev.voxelyard.engine.change;

import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Pos;

/** A change to something that a cell holds beside its block: its fields or its inventory. */
public sealed interface PartChange permits FieldChange, InventoryChange {
    Pos pos();

    /** What the cell holds after the change set. */
    int cell();

    /** Whether the change set's sections list this cell too. */
    boolean cellChanged();

    /** Writes the "after" into the column that holds the cell. */
    void applyTo(Column column);

    default long columnKey() {
        return ColumnKey.ofCell(pos().x(), pos().z());
    }
}

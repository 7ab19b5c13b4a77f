package dev.voxelyard.protocol.view;

import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.light.SectionLight;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One entry of an update frame. */
public sealed interface SectionUpdate {
    /** The section's column, as a {@link ColumnKey}. */
    long column();

    int sy();

    /** Some cells changed. */
    record EditedCells(long column, int sy, List<CellEdit> edits) implements SectionUpdate {}

    /** All cells are replaced; with null, the section is damaged. */
    record NewCells(long column, int sy, @Nullable Section cells) implements SectionUpdate {}

    /** All light is replaced. */
    record NewLight(long column, int sy, SectionLight light) implements SectionUpdate {}

    /** A cell's new value, at its {@link Section#index}. */
    record CellEdit(int index, int cell) {}
}

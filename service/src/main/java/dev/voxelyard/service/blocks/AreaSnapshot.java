package dev.voxelyard.service.blocks;

import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.grid.DamagedSectionException;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.CellBox;
import java.util.Arrays;
import java.util.List;

/** The cells of a box at one revision, for reading off the writer. It shares its sections with the world. */
final class AreaSnapshot {
    private final CellBox box;
    private final Column[] columns;
    private final int width;

    AreaSnapshot(CellBox box, List<Column> snapshots) {
        this.box = box;
        this.width = (box.maxX() >> 4) - (box.minX() >> 4) + 1;
        this.columns = new Column[snapshots.size()];
        snapshots.forEach(column -> columns[index(column.cx() << 4, column.cz() << 4)] = column);
    }

    CellBox box() {
        return box;
    }

    long heapBytes() {
        return Arrays.stream(columns).mapToLong(Column::heapBytes).sum();
    }

    int columnCount() {
        return columns.length;
    }

    /**
     * The section that holds a cell.
     *
     * @throws DamagedSectionException if it is damaged
     */
    Section section(int x, int y, int z) {
        Section section = columns[index(x, z)].section(y >> 4);
        if (section == null) {
            throw new DamagedSectionException(x >> 4, y >> 4, z >> 4);
        }
        return section;
    }

    int get(int x, int y, int z) {
        return section(x, y, z).get(Section.index(x, y, z));
    }

    private int index(int x, int z) {
        return ((z >> 4) - (box.minZ() >> 4)) * width + (x >> 4) - (box.minX() >> 4);
    }
}

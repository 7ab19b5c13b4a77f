package dev.voxelyard.engine.terrain;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.Height;

/**
 * A column in the making, as plain arrays. It takes world coordinates and ignores writes outside the column or the
 * world's height, so a feature that crosses a border is simply drawn whole into each column that it touches.
 */
final class Draft {
    private final int cx;
    private final int cz;
    private final Height height;

    /** A section that nothing was written to has no array. */
    private final int[][] sections;

    Draft(int cx, int cz, Height height) {
        this.cx = cx;
        this.cz = cz;
        this.height = height;
        this.sections = new int[height.sectionCount()][];
    }

    int minX() {
        return cx * 16;
    }

    int minZ() {
        return cz * 16;
    }

    /** The cell, or {@link Cell#NONE} outside the draft. */
    int get(int x, int y, int z) {
        if (!contains(x, y, z)) {
            return Cell.NONE;
        }
        int[] cells = sections[(y >> 4) - height.minSection()];
        return cells == null ? Cell.AIR : cells[Section.index(x, y, z)];
    }

    void set(int x, int y, int z, int cell) {
        if (contains(x, y, z)) {
            section(y)[Section.index(x, y, z)] = cell;
        }
    }

    void replace(int x, int y, int z, int expected, int cell) {
        if (get(x, y, z) == expected) {
            set(x, y, z, cell);
        }
    }

    /** Sets the cells from one y up to another, both included. */
    void stack(int x, int fromY, int toY, int z, int cell) {
        for (int y = fromY; y <= toY; y++) {
            set(x, y, z, cell);
        }
    }

    Column finish() {
        Column column = new Column(cx, cz, height);
        for (int i = 0; i < sections.length; i++) {
            if (sections[i] != null) {
                Section section = Section.of(sections[i]);
                boolean empty = section.isUniform() && section.get(0) == Cell.AIR;
                column.put(height.minSection() + i, empty ? Section.AIR : section);
            }
        }
        return column;
    }

    private boolean contains(int x, int y, int z) {
        return (x >> 4) == cx && (z >> 4) == cz && height.contains(y);
    }

    private int[] section(int y) {
        int index = (y >> 4) - height.minSection();
        if (sections[index] == null) {
            sections[index] = new int[Section.CELLS];
        }
        return sections[index];
    }
}

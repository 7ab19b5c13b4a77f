package dev.voxelyard.content.exchange;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.grid.DamagedSectionException;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.List;

/** A box of a world at one revision, to be written to a file. It shares its sections with the world. */
public final class Excerpt {
    private final CellBox box;
    private final BlockTable blocks;
    private final Column[] columns;
    private final int columnsAlongX;

    /**
     * Takes snapshots of exactly the columns that the box touches.
     *
     * @throws DamagedSectionException if the box touches a damaged section
     */
    public Excerpt(CellBox box, List<Column> snapshots, BlockTable blocks) {
        this.box = box;
        this.blocks = blocks;
        this.columnsAlongX = (box.maxX() >> 4) - (box.minX() >> 4) + 1;
        this.columns = new Column[snapshots.size()];
        snapshots.forEach(column -> columns[index(column.cx() << 4, column.cz() << 4)] = column);
        box.forEachSectionPart(part -> section(part.minX(), part.minY(), part.minZ()));
    }

    public CellBox box() {
        return box;
    }

    public Pos size() {
        return new Pos(box.maxX() - box.minX() + 1, box.maxY() - box.minY() + 1, box.maxZ() - box.minZ() + 1);
    }

    public BlockTable blocks() {
        return blocks;
    }

    /** Air outside the box. */
    public int get(int x, int y, int z) {
        return box.contains(x, y, z) ? section(x, y, z).get(Section.index(x, y, z)) : Cell.AIR;
    }

    /** Visits the cells of a part of the box that are not air. */
    public void forEachBlock(CellBox within, BlockAction action) {
        within.forEachSectionPart(part -> {
            Section section = section(part.minX(), part.minY(), part.minZ());
            if (section.mayHold(cell -> Cell.block(cell) != Cell.AIR)) {
                part.forEachCell((x, y, z) -> {
                    int cell = section.get(Section.index(x, y, z));
                    if (Cell.block(cell) != Cell.AIR) {
                        action.accept(x, y, z, cell);
                    }
                });
            }
        });
    }

    /** How often each cell but air occurs. */
    public Int2IntMap counts() {
        Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
        forEachBlock(box, (x, y, z, cell) -> counts.addTo(cell, 1));
        return counts;
    }

    private Section section(int x, int y, int z) {
        Section section = columns[index(x, z)].section(y >> 4);
        if (section == null) {
            throw new DamagedSectionException(x >> 4, y >> 4, z >> 4);
        }
        return section;
    }

    private int index(int x, int z) {
        return ((z >> 4) - (box.minZ() >> 4)) * columnsAlongX + (x >> 4) - (box.minX() >> 4);
    }

    /** Takes a cell and its position without boxing them. */
    @FunctionalInterface
    public interface BlockAction {
        void accept(int x, int y, int z, int cell);
    }
}

package dev.voxelyard.engine.world;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.space.CellBox;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.grid.Section;

/**
 * Lays sections over a world, cell for cell, where they are not air. No neighbour is updated, and no handler runs. A
 * segment of an extended block is a cell like any other, so what is read back is what was given.
 */
public final class Paste {
    private Paste() {}

    /**
     * The sections' columns must be loaded, with those that an extended block can reach from them.
     *
     * @param sections frozen, by their packed section coordinates
     * @throws DamagedSectionException if one lands on a damaged section
     */
    public static void apply(World world, Long2ObjectMap<Section> sections) {
        // All are cleared first: an extended block that goes must not take newly pasted segments with it.
        sections.forEach((key, section) -> clearUnder(world, boxOf(key), section));
        int[] cells = new int[Section.CELLS];
        int[] pasted = new int[Section.CELLS];
        sections.forEach((key, section) -> {
            CellBox box = boxOf(key);
            Section old = world.grid().intactSection(box.minX(), box.minY(), box.minZ());
            Section merged = section;
            if (old.mayHold(cell -> cell != Cell.AIR)) {
                old.unpack(cells);
                section.unpack(pasted);
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = pasted[i] == Cell.AIR ? cells[i] : pasted[i];
                }
                merged = Section.of(cells);
            }
            world.grid().putSection(box.minX(), box.minY(), box.minZ(), merged);
        });
    }

    private static void clearUnder(World world, CellBox box, Section pasted) {
        Grid grid = world.grid();
        boolean hasOrigins = grid.intactSection(box.minX(), box.minY(), box.minZ()).mayHold(world::isExtendedOrigin);
        if (!hasOrigins && !grid.columnAt(box.minX(), box.minZ()).hasParts()) {
            return;
        }
        box.forEachCell((x, y, z) -> {
            if (pasted.get(Section.index(x, y, z)) == Cell.AIR) {
                return;
            }
            if (world.isExtendedOrigin(grid.get(x, y, z))) {
                world.write(x, y, z, Cell.AIR);
            } else {
                grid.dropParts(x, y, z);
            }
        });
    }

    private static CellBox boxOf(long key) {
        return CellBox.ofSection(Pos.unpackX(key), Pos.unpackY(key), Pos.unpackZ(key));
    }
}

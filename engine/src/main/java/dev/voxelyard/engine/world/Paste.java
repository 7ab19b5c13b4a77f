package dev.voxelyard.engine.world;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import org.jspecify.annotations.Nullable;

/**
 * Lays sections over a world, cell for cell, where they are not air. No neighbour is updated, and no handler runs. A
 * segment of an extended block is a cell like any other, so what is read back is what was given.
 */
public final class Paste {
    private final World world;
    private final Long2ObjectMap<Section> sections;

    /** What the constructed blocks share; 0 until one is written. */
    private long serial;

    private Paste(World world, Long2ObjectMap<Section> sections) {
        this.world = world;
        this.sections = sections;
    }

    /**
     * The sections' columns must be loaded, with those that an extended block can reach from them.
     *
     * @param sections frozen, by their packed section coordinates
     * @throws DamagedSectionException if one lands on a damaged section
     */
    public static Paste apply(World world, Long2ObjectMap<Section> sections) {
        Paste paste = new Paste(world, sections);
        paste.writeCells();
        return paste;
    }

    /** Gives a pasted block its fields, and its inventory if it can hold one. Any other cell is left alone. */
    public void restore(Pos pos, @Nullable FieldValues fields, @Nullable Inventory inventory) {
        int cell = sections.getOrDefault(Pos.pack(pos.x() >> 4, pos.y() >> 4, pos.z() >> 4), Section.AIR)
                .get(Section.index(pos.x(), pos.y(), pos.z()));
        if (cell == Cell.AIR) {
            return;
        }
        if (fields != null) {
            world.grid().putFields(pos.x(), pos.y(), pos.z(), ConstructedBlocks.renumbered(fields, this::serial));
        }
        if (world.blocks().isPlaceholder(Cell.block(cell))
                || world.blocks().of(cell).container().slots() > 0) {
            world.grid().putInventory(pos.x(), pos.y(), pos.z(), inventory);
        }
    }

    private long serial() {
        if (serial == 0) {
            serial = ConstructedBlocks.nextSerial(world);
        }
        return serial;
    }

    private void writeCells() {
        // All are cleared first: an extended block that goes must not take newly pasted segments with it.
        sections.forEach((key, section) -> clearUnder(boxOf(key), section));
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
            if (section.mayHold(world::isConstructed)) {
                AreaSerials.give(world, box, index -> world.isConstructed(section.get(index)), serial());
            }
        });
    }

    private void clearUnder(CellBox box, Section pasted) {
        Grid grid = world.grid();
        boolean hasOrigins =
                grid.intactSection(box.minX(), box.minY(), box.minZ()).mayHold(world::isExtendedOrigin);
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

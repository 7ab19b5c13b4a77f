package dev.voxelyard.engine.world;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Applies edits in order, so that the last write to a cell wins, and only then updates each neighbour, once. Nothing
 * runs a handler until every edit is through, so a batch that throws can be undone with {@link World#undo}.
 */
public final class Batch {
    /** Copies can double a world's fields and inventories at each step, which the limit on cells does not bound. */
    private static final long MAX_PART_BYTES = 128L << 20;

    private static final long BYTES_PER_FIELDS = 400;

    private final World world;
    private final Grid grid;
    private final WrittenCells written = new WrittenCells();

    /** What the constructed blocks of the present edit's area share; 0 until one is written. */
    private long serial;

    private Batch(World world) {
        this.world = world;
        this.grid = world.grid();
    }

    /**
     * The edits' columns must be loaded.
     *
     * @throws ExpectationFailed if an expectation does not hold after the edits before it
     * @throws DamagedSectionException if an edit touches a damaged section
     */
    public static void apply(World world, List<Edit> edits) {
        Batch batch = new Batch(world);
        for (int i = 0; i < edits.size(); i++) {
            batch.apply(i, edits.get(i));
        }
        batch.written.updateNeighbours(world);
    }

    private void apply(int index, Edit edit) {
        edit.boxes().forEach(grid::requireIntact);
        serial = 0;
        if (edit instanceof Edit.Put put) {
            put(put.pos(), put.cell(), put.fields());
        } else if (edit instanceof Edit.Fill fill) {
            fill.box().forEachSectionPart(part -> fill(part, fill.cell()));
        } else if (edit instanceof Edit.Replace replace) {
            replace.box().forEachSectionPart(part -> replace(part, replace.match(), replace.cell()));
        } else if (edit instanceof Edit.Copy copy) {
            copy(copy);
        } else if (edit instanceof Edit.Expect expect) {
            String found = world.blocks().of(world.get(expect.pos())).name();
            if (!found.equals(expect.block())) {
                throw new ExpectationFailed(index, expect, found);
            }
        }
    }

    private void put(Pos pos, int cell, @Nullable FieldValues fields) {
        mark(pos.x(), pos.y(), pos.z(), world.create(pos.x(), pos.y(), pos.z(), cell), cell);
        if (fields != null) {
            grid.putFields(pos.x(), pos.y(), pos.z(), fields);
        }
    }

    private void write(int x, int y, int z, int cell) {
        mark(x, y, z, world.write(x, y, z, cell), cell);
    }

    private void mark(int x, int y, int z, int old, int cell) {
        written.add(x, y, z);
        markSegments(x, y, z, old);
        markSegments(x, y, z, cell);
    }

    private void markSegments(int x, int y, int z, int cell) {
        if (world.isExtendedOrigin(cell)) {
            world.blocks().of(cell).shape().footprint(new Pos(x, y, z), cell).forEachSectionPart(written::add);
        }
    }

    private void fill(CellBox part, int cell) {
        if (section(part).mayHold(world::isExtendedOrigin)) {
            part.forEachCell((x, y, z) -> {
                if (world.isExtendedOrigin(grid.get(x, y, z))) {
                    write(x, y, z, Cell.AIR);
                }
            });
        }
        grid.dropParts(part);
        grid.fill(part, cell);
        written.add(part);
        if (world.isConstructed(cell)) {
            AreaSerials.give(world, part, index -> true, serial());
        }
    }

    private long serial() {
        if (serial == 0) {
            serial = ConstructedBlocks.nextSerial(world);
        }
        return serial;
    }

    private void replace(CellBox part, int match, int cell) {
        Section section = section(part);
        if (!section.mayHold(there -> Cell.block(there) == match)) {
            return;
        }
        if (section.isUniform()) {
            fill(part, cell);
            return;
        }
        if (world.isConstructed(cell)) {
            AreaSerials.give(world, part, index -> Cell.block(section.get(index)) == match, serial());
        }
        part.forEachCell((x, y, z) -> {
            if (Cell.block(grid.get(x, y, z)) == match) {
                write(x, y, z, cell);
            }
        });
    }

    private void copy(Edit.Copy copy) {
        CellBox source = copy.source();
        int dx = copy.at().x() - source.minX();
        int dy = copy.at().y() - source.minY();
        int dz = copy.at().z() - source.minZ();
        Map<CellBox, Section> parts = new LinkedHashMap<>();
        Map<Pos, FieldValues> fields = new LinkedHashMap<>();
        Map<Pos, Inventory> inventories = new LinkedHashMap<>();
        source.forEachSectionPart(part -> {
            parts.put(part, section(part).freeze());
            collect(grid.fields().in(part), source, fields);
            collect(grid.inventories().in(part), source, inventories);
        });

        long copiedBytes = BYTES_PER_FIELDS * fields.size()
                + inventories.values().stream().mapToLong(Inventory::heapBytes).sum();
        if (copiedBytes > 0
                && grid.fields().pendingBytes() + grid.inventories().pendingBytes() + copiedBytes > MAX_PART_BYTES) {
            throw new BatchTooLarge("A batch may copy at most " + (MAX_PART_BYTES >> 20)
                    + " MiB of fields and inventories; copy the box in parts");
        }

        copy.target().forEachSectionPart(part -> fill(part, Cell.AIR));
        LongList origins = new LongArrayList();
        IntList originCells = new IntArrayList();
        parts.forEach((part, section) -> {
            if (section.isUniform() && !world.isExtended(section.get(0))) {
                part.moved(dx, dy, dz).forEachSectionPart(target -> grid.fill(target, section.get(0)));
                return;
            }
            part.forEachCell((x, y, z) -> {
                int cell = section.get(Section.index(x, y, z));
                if (!world.isExtended(cell)) {
                    grid.put(x + dx, y + dy, z + dz, cell);
                } else if (Cell.segment(cell) == 0) {
                    origins.add(Pos.pack(x + dx, y + dy, z + dz));
                    originCells.add(cell);
                }
            });
        });
        for (int i = 0; i < origins.size(); i++) {
            put(Pos.unpack(origins.getLong(i)), originCells.getInt(i), null);
        }
        copy.target().forEachSectionPart(part -> {
            if (section(part).mayHold(world::isConstructed)) {
                AreaSerials.give(world, part, index -> true, serial());
            }
        });
        fields.forEach((pos, values) -> grid.putFields(
                pos.x() + dx, pos.y() + dy, pos.z() + dz, ConstructedBlocks.renumbered(values, this::serial)));
        inventories.forEach((pos, inventory) ->
                grid.putInventory(pos.x() + dx, pos.y() + dy, pos.z() + dz, inventory.withId(Inventory.NO_ID)));
    }

    /** Adds the parts of those cells that a copy of the source takes along. */
    private <T> void collect(Long2ObjectMap<T> found, CellBox source, Map<Pos, T> copied) {
        found.forEach((packed, value) -> {
            Pos pos = Pos.unpack(packed);
            if (!world.isExtended(world.get(pos)) || isCopiedWithOrigin(pos, source)) {
                copied.put(pos, value);
            }
        });
    }

    private boolean isCopiedWithOrigin(Pos pos, CellBox source) {
        Pos origin = world.origin(pos);
        return source.contains(origin.x(), origin.y(), origin.z()) && world.isExtendedOrigin(world.get(origin));
    }

    private Section section(CellBox part) {
        return grid.intactSection(part.minX(), part.minY(), part.minZ());
    }
}

package dev.voxelyard.engine.world;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Joining;
import dev.voxelyard.engine.block.Placement;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.FieldChange;
import dev.voxelyard.engine.change.InventoryChange;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The blocks of one world under their rules. It belongs to the world's one writer. Positions outside the loaded,
 * intact part of the world read as {@link Cell#NONE}, and writes to them do nothing.
 */
public final class World {
    private static final byte EXTENDED = 1;
    private static final byte REACTS = 2;
    private static final byte CONSTRUCTED = 4;
    private static final byte JOINS = 8;

    private final Grid grid;
    private final Records records = new Records();
    private final Features features = new Features();
    private final ExtendedBlocks extended = new ExtendedBlocks(this);
    private final NeighbourUpdates updates = new NeighbourUpdates(this);
    private BlockTable blocks;
    private BlockEvents events = BlockEvents.NONE;

    /** By block number. It is long enough for {@link Cell#NONE}, so that hot paths need not test for that. */
    private final byte[] traits = new byte[Cell.MAX_BLOCKS + 1];

    public World(Height height, BlockTable blocks) {
        this.grid = new Grid(height);
        this.blocks = blocks;
        use(blocks, BlockEvents.NONE);
    }

    /** Switches to a later block table and its handlers. Call it again when the handlers change. */
    public void use(BlockTable table, BlockEvents handlers) {
        blocks = table;
        events = handlers;
        for (int number = 0; number < table.size(); number++) {
            BlockDefinition block = table.get(number);
            Joining joining = block.joining();
            boolean joins = joining != null && !joining.sides().isEmpty();
            boolean reacts = joins
                    || block.placement().grounding() != Placement.Grounding.NONE
                    || handlers.handlesUpdates(number);
            traits[number] = (byte) ((block.shape().extended() ? EXTENDED : 0)
                    | (reacts ? REACTS : 0)
                    | (joins ? JOINS : 0)
                    | (block.construction() != null ? CONSTRUCTED : 0));
        }
    }

    public Grid grid() {
        return grid;
    }

    public Records records() {
        return records;
    }

    public Features features() {
        return features;
    }

    public BlockTable blocks() {
        return blocks;
    }

    public BlockEvents events() {
        return events;
    }

    public int get(int x, int y, int z) {
        return grid.get(x, y, z);
    }

    public int get(Pos pos) {
        return grid.get(pos.x(), pos.y(), pos.z());
    }

    /** Writes a block and updates its neighbours, even if the cell held the same before. */
    public void set(int x, int y, int z, int cell) {
        int old = create(x, y, z, cell);
        if (old != Cell.NONE) {
            updates.afterSet(x, y, z, old, cell);
        }
    }

    /** As {@link #set(int, int, int, int)}, with fields that are in place before any neighbour hears of the block. */
    public void set(Pos pos, int cell, @Nullable FieldValues fields) {
        int old = create(pos.x(), pos.y(), pos.z(), cell);
        if (old != Cell.NONE) {
            if (fields != null) {
                grid.putFields(pos.x(), pos.y(), pos.z(), fields);
            }
            updates.afterSet(pos.x(), pos.y(), pos.z(), old, cell);
        }
    }

    /**
     * Writes a block and updates nothing. The cell's fields and inventory go, and so do the segments of an extended block whose
     * origin it was. Writing an origin writes all its segments, whatever they cover.
     *
     * @return what the cell held
     */
    public int write(int x, int y, int z, int cell) {
        int old = grid.get(x, y, z);
        if (old == Cell.NONE) {
            return old;
        }
        if (isExtendedOrigin(old)) {
            extended.clearSegments(new Pos(x, y, z), old);
        }
        grid.dropParts(x, y, z);
        grid.put(x, y, z, cell);
        if (isExtendedOrigin(cell)) {
            extended.writeSegments(new Pos(x, y, z), cell);
        }
        return old;
    }

    /** As {@link #write}, for one block and not an area: a constructed one gets a serial number of its own, and one that joins looks at its neighbours. */
    int create(int x, int y, int z, int cell) {
        int old = write(x, y, z, cell);
        if (isConstructed(cell) && old != Cell.NONE) {
            ConstructedBlocks.number(this, x, y, z);
        }
        if (joins(cell) && old != Cell.NONE) {
            Joins.settle(this, x, y, z);
        }
        return old;
    }

    /** Writes a block with the events of placing it. It checks no placement rule; {@link PlayerActions} does. A constructed block starts as a frame, and so does its partner if that has room. */
    public void place(int x, int y, int z, int cell, long player) {
        int old = grid.get(x, y, z);
        if (old == Cell.NONE) {
            return;
        }
        events.replaced(Cell.block(old), x, y, z, player);
        create(x, y, z, ConstructedBlocks.asPlaced(this, cell));
        events.placed(Cell.block(cell), x, y, z, player);
        updates.afterPlacing(new Pos(x, y, z), cell);
        ConstructedBlocks.Partner partner = ConstructedBlocks.partnerOf(this, new Pos(x, y, z), cell);
        if (partner != null && partner.hasRoom(this)) {
            place(partner.origin().x(), partner.origin().y(), partner.origin().z(), partner.cell(), player);
        }
    }

    /** Breaks the block at a cell, all of it if it is extended, with the events. It checks no rule. */
    public void destruct(int x, int y, int z, long player) {
        int cell = grid.get(x, y, z);
        if (cell != Cell.NONE && Cell.block(cell) != Cell.AIR) {
            updates.destruct(new Pos(x, y, z), player);
        }
    }

    /** The origin of the extended block that a cell belongs to; for any other cell, the cell. */
    public Pos origin(Pos pos) {
        return extended.origin(pos);
    }

    public boolean isSolid(int x, int y, int z) {
        int cell = grid.get(x, y, z);
        return cell != Cell.NONE && blocks.of(cell).shape().solid();
    }

    /** Replaces one cell's state. Its fields stay, and nothing is updated. */
    public void setState(int x, int y, int z, int state) {
        grid.put(x, y, z, Cell.of(Cell.block(grid.get(x, y, z)), state));
    }

    /** Turns a block, unless its profile lacks the rotation or an extended block has no room. Updates nothing. */
    public void setRotation(int x, int y, int z, int rotation) {
        int cell = grid.get(x, y, z);
        int count = cell == Cell.NONE ? 0 : blocks.of(cell).shape().rotation().count();
        if (count < 2 || rotation < 0 || rotation >= count || rotation == Cell.rotation(cell)) {
            return;
        }
        if (isExtended(cell)) {
            extended.rotate(new Pos(x, y, z), rotation);
        } else {
            grid.put(x, y, z, Cell.withRotation(cell, rotation));
        }
    }

    /** The cell whose user bits and variant count for a position: an extended block keeps them in its origin. */
    public int originCell(int x, int y, int z) {
        int cell = grid.get(x, y, z);
        return isExtended(cell) ? get(origin(new Pos(x, y, z))) : cell;
    }

    /** Replaces all eight user bits of {@link #originCell}. Updates nothing. */
    public void setUserBits(int x, int y, int z, int userBits) {
        int cell = grid.get(x, y, z);
        if (isExtended(cell)) {
            Pos origin = origin(new Pos(x, y, z));
            grid.put(origin.x(), origin.y(), origin.z(), Cell.withUserBits(get(origin), userBits));
        } else {
            grid.put(x, y, z, Cell.withUserBits(cell, userBits));
        }
    }

    /** A cell's fields in its block's present layout; null before their first write. */
    public @Nullable FieldValues fields(int x, int y, int z) {
        FieldValues stored = grid.storedFields(x, y, z);
        int cell = stored == null ? Cell.NONE : grid.get(x, y, z);
        return stored == null || cell == Cell.NONE ? null : blocks.fieldsAsDefined(Cell.block(cell), stored);
    }

    /** Sets a cell's fields, which must be in its block's present layout. */
    public void setFields(int x, int y, int z, FieldValues values) {
        grid.putFields(x, y, z, values);
    }

    /**
     * The inventory of the block at a cell, which an extended block keeps in its origin; null before its first use. It
     * has at least as many slots as its block defines, and keeps any more that it once had.
     */
    public @Nullable Inventory inventory(Pos pos) {
        Pos origin = origin(pos);
        int cell = get(origin);
        Inventory stored = cell == Cell.NONE ? null : grid.storedInventory(origin.x(), origin.y(), origin.z());
        return stored == null
                ? null
                : stored.grownTo(blocks.of(cell).container().slots());
    }

    /** Sets the inventory of the block at a cell, or with null drops it. */
    public void setInventory(Pos pos, @Nullable Inventory inventory) {
        Pos origin = origin(pos);
        grid.putInventory(origin.x(), origin.y(), origin.z(), inventory);
    }

    /** An upper estimate of the heap that the open change set adds. */
    public long pendingBytes() {
        return grid.pendingBytes();
    }

    /** The net effect of all writes since the last {@link #seal} or {@link #undo}; null if there is none. */
    public @Nullable ChangeSet changes(long revision, Instant time, String actor) {
        if (!grid.isTouched() && !records.isTouched()) {
            return null;
        }
        List<InventoryChange> inventories = grid.inventories().changes(InventoryChange::new, List.of());
        // Watchers get a cell's fields with every change of its inventory, also when they replay the journal.
        List<FieldChange> fields = grid.fields().changes(FieldChange::new, inventories);
        ChangeSet changes =
                new ChangeSet(revision, time, actor, grid.sectionChanges(), fields, inventories, records.changes());
        return changes.sections().isEmpty()
                        && changes.fields().isEmpty()
                        && changes.inventories().isEmpty()
                        && changes.records().isEmpty()
                ? null
                : changes;
    }

    /** Keeps the open change set's writes, and starts the next. */
    public void seal() {
        grid.forget();
        records.forget();
    }

    /** Takes back the open change set's writes, and starts the next. */
    public void undo() {
        grid.undo();
        records.undo();
    }

    boolean isExtended(int cell) {
        return (traits[Cell.block(cell)] & EXTENDED) != 0;
    }

    boolean isExtendedOrigin(int cell) {
        return isExtended(cell) && Cell.segment(cell) == 0;
    }

    boolean isConstructed(int cell) {
        return (traits[Cell.block(cell)] & CONSTRUCTED) != 0;
    }

    boolean joins(int cell) {
        return (traits[Cell.block(cell)] & JOINS) != 0;
    }

    /** Whether an update can have any effect on the block in a cell. */
    boolean reacts(int cell) {
        return (traits[Cell.block(cell)] & REACTS) != 0;
    }

    ExtendedBlocks extended() {
        return extended;
    }

    NeighbourUpdates updates() {
        return updates;
    }
}

package dev.voxelyard.engine.history;

import dev.voxelyard.engine.change.RecordChange;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.history.PlannedParts.Span;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.AreaSerials;
import dev.voxelyard.engine.world.Grid;
import dev.voxelyard.engine.world.World;
import java.util.BitSet;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An {@link UndoPlan} held against the world as it is. A cell is restored if it still holds what the plan's change sets
 * left there, and skipped otherwise. Nothing is updated and no handler runs. It uses its plan up.
 */
public final class Undo {
    /** Past this many cells, a section is built anew, which is faster and leaves it in its smallest form. */
    private static final int FEW_CELLS = 128;

    private final UndoPlan plan;
    private final World world;
    private final Grid grid;
    private long wanted;

    /**
     * Decides what to restore, and writes nothing. The plan's columns must be loaded.
     *
     * @throws DamagedSectionException if the plan touches a damaged section
     */
    public Undo(UndoPlan plan, World world) {
        this.plan = plan;
        this.world = world;
        this.grid = world.grid();
        plan.sections().forEach(this::decide);
        WholeBlocks.keep(plan, world);
    }

    /** What {@link #apply} does. */
    public Summary summary() {
        long restored = 0;
        long inventories = 0;
        CellBox bounds = null;
        for (PlannedSection section : plan.sections()) {
            if (!section.restored.isEmpty()) {
                restored += section.restored.cardinality();
                inventories += section.hasParts ? inventoriesIn(section) : 0;
                bounds = bounds == null ? boundsOf(section) : bounds.union(boundsOf(section));
            }
        }
        return new Summary(plan.changeSets(), restored, wanted - restored, inventories, bounds);
    }

    /** Writes into the open change set, and empties the plan as it goes, so that the commit has its memory. */
    public void apply() {
        int[] cells = new int[Section.CELLS];
        for (Iterator<PlannedSection> rest = plan.sections().iterator(); rest.hasNext(); rest.remove()) {
            PlannedSection section = rest.next();
            CellBox box = section.box;
            RecordChange serials = plan.serials.get(AreaSerials.key(box.minX(), box.minY(), box.minZ()));
            if (serials != null && !section.restored.isEmpty()) {
                AreaSerials.restore(world, serials.key(), serials.before(), section.restored);
            }
            if (section.restored.cardinality() > FEW_CELLS) {
                grid.intactSection(box.minX(), box.minY(), box.minZ()).unpack(cells);
                section.restored.stream().forEach(index -> cells[index] = section.before.get(index));
                grid.putSection(box.minX(), box.minY(), box.minZ(), Section.of(cells));
            } else {
                section.restored.stream().forEach(index -> {
                    Pos pos = section.pos(index);
                    grid.put(pos.x(), pos.y(), pos.z(), section.before.get(index));
                });
            }
            if (mayHaveParts(section)) {
                section.restored.stream().forEach(index -> restoreParts(section.pos(index), section.replaces(index)));
            }
        }
    }

    /** Leaves as planned only the cells with something to undo, and marks those of them that can be restored. */
    private void decide(PlannedSection section) {
        Section present = grid.intactSection(section.box.minX(), section.box.minY(), section.box.minZ());
        boolean parts = mayHaveParts(section);
        BitSet planned = section.planned;
        for (int index = planned.nextSetBit(0); index >= 0; index = planned.nextSetBit(index + 1)) {
            Pos pos = section.pos(index);
            int after = section.after.get(index);
            if (section.before.get(index) == after && !(parts && partsChange(pos))) {
                planned.clear(index);
            } else if (plan.covers(pos.x(), pos.y(), pos.z())) {
                wanted++;
                if (present.get(index) == after && (!parts || partsStand(pos, section.replaces(index)))) {
                    section.restored.set(index);
                }
            }
        }
    }

    private boolean mayHaveParts(PlannedSection section) {
        long key = ColumnKey.ofCell(section.box.minX(), section.box.minZ());
        return section.hasParts || Objects.requireNonNull(grid.column(key)).hasParts();
    }

    private boolean partsChange(Pos pos) {
        return plan.fields.changes(plan.fields.at(pos.pack(), false)) || itemsChange(pos);
    }

    private boolean itemsChange(Pos pos) {
        return plan.inventories.changes(plan.inventories.at(pos.pack(), false));
    }

    private boolean partsStand(Pos pos, boolean replaced) {
        return plan.fields.stands(plan.fields.at(pos.pack(), replaced), grid.storedFields(pos.x(), pos.y(), pos.z()))
                && plan.inventories.stands(
                        plan.inventories.at(pos.pack(), replaced), grid.storedInventory(pos.x(), pos.y(), pos.z()));
    }

    private void restoreParts(Pos pos, boolean replaced) {
        Span<FieldValues> fields = plan.fields.at(pos.pack(), replaced);
        if (fields != null) {
            grid.putFields(pos.x(), pos.y(), pos.z(), fields.before());
        }
        Span<Inventory> items = plan.inventories.at(pos.pack(), replaced);
        if (items != null) {
            grid.putInventory(pos.x(), pos.y(), pos.z(), withFittingId(pos, items.before(), replaced));
        }
    }

    /**
     * A block that stays keeps its inventory's id, which open screens and scripts know it by. One that comes back gets
     * its old id, unless another cell has that by now.
     */
    private @Nullable Inventory withFittingId(Pos pos, @Nullable Inventory restored, boolean replaced) {
        Inventory present = replaced ? null : grid.storedInventory(pos.x(), pos.y(), pos.z());
        if (present != null && present.id() != Inventory.NO_ID) {
            int slots = world.blocks().of(world.get(pos)).container().slots();
            if (restored != null) {
                return restored.withId(present.id());
            }
            return slots == 0 ? null : Inventory.empty(present.id(), slots);
        }
        Pos holder = restored == null ? null : grid.inventoryPlaces().find(restored.id());
        return restored == null || holder == null || holder.equals(pos) ? restored : restored.withId(Inventory.NO_ID);
    }

    private long inventoriesIn(PlannedSection section) {
        return section.restored.stream()
                .filter(index -> itemsChange(section.pos(index)))
                .count();
    }

    private static CellBox boundsOf(PlannedSection section) {
        if (section.restored.cardinality() == Section.CELLS) {
            return section.box;
        }
        return section.restored.stream()
                .mapToObj(index -> CellBox.of(section.pos(index)))
                .reduce(CellBox::union)
                .orElseThrow();
    }

    /**
     * The outcome in numbers.
     *
     * @param skipped the cells that have something to undo, but are left alone
     * @param inventories the restored cells whose items change
     * @param bounds around the restored cells; null if there are none
     */
    public record Summary(
            long changeSets,
            long restored,
            long skipped,
            long inventories,
            @Nullable CellBox bounds) {}
}

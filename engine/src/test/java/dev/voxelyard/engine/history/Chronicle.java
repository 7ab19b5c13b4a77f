package dev.voxelyard.engine.history;

import static dev.voxelyard.engine.Sandpit.cell;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.Sandpit;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.World;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** A sandpit that remembers its change sets. Revisions count from 1. */
final class Chronicle {
    static final CellBox AREA = new CellBox(-12, -8, -12, 11, 11, 11);

    final Sandpit pit = new Sandpit();
    final World world = pit.world;
    private final List<ChangeSet> changeSets = new ArrayList<>();

    static Inventory items(int count) {
        return Inventory.empty(Inventory.NO_ID, 2).with(0, ItemStack.of("test:coal", count));
    }

    /** Seals what has been written, and gives the world's revision. */
    int commit() {
        ChangeSet changes = pit.seal();
        if (changes != null) {
            changeSets.add(changes);
        }
        return changeSets.size();
    }

    int set(int x, int y, int z, String name) {
        world.set(x, y, z, cell(name));
        return commit();
    }

    int revision() {
        return changeSets.size();
    }

    ChangeSet changeSet(int revision) {
        return changeSets.get(revision - 1);
    }

    Undo.Summary undo(int revision) {
        return undo(one -> one == revision, null);
    }

    /** Rolls some revisions back, and checks that the summary told the truth. */
    Undo.Summary undo(IntPredicate selected, CellBox box) {
        UndoPlan plan = new UndoPlan(Sandpit.BLOCKS, box);
        for (int revision = revision(); revision > 0; revision--) {
            if (selected.test(revision)) {
                plan.add(changeSet(revision));
            }
        }
        Undo undo = new Undo(plan, world);
        Undo.Summary summary = undo.summary();
        undo.apply();
        ChangeSet written = world.changes(1, Instant.EPOCH, "test");
        assertThat(written == null ? 0 : written.changedCells()).isEqualTo(summary.restored());
        assertThat(written == null ? null : written.bounds()).isEqualTo(summary.bounds());
        commit();
        return summary;
    }

    /** Each cell of the area that holds anything, with its state, fields and items. */
    static Map<Pos, List<Object>> contents(World world) {
        Map<Pos, List<Object>> found = new HashMap<>();
        AREA.forEachCell((x, y, z) -> {
            FieldValues fields = world.grid().storedFields(x, y, z);
            Inventory inventory = world.grid().storedInventory(x, y, z);
            if (world.get(x, y, z) != Cell.AIR || fields != null || inventory != null) {
                found.put(
                        new Pos(x, y, z),
                        Arrays.asList(world.get(x, y, z), fields, inventory == null ? null : inventory.slots()));
            }
        });
        return found;
    }
}

package dev.voxelyard.engine.history;

import static dev.voxelyard.engine.Sandpit.cell;
import static dev.voxelyard.engine.Sandpit.count;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.World;
import org.junit.jupiter.api.Test;

class UndoTest {
    private static final Pos AT = new Pos(0, 0, 0);

    private final Chronicle chronicle = new Chronicle();
    private final World world = chronicle.world;

    @Test
    void aBlockThatSomeoneHasFilledSinceIsSkipped() {
        int withFields = chronicle.set(0, 0, 0, "counter");
        int withItems = chronicle.set(1, 0, 0, "counter");
        world.setFields(0, 0, 0, count(5));
        world.setInventory(new Pos(1, 0, 0), Chronicle.items(3));
        chronicle.commit();

        assertThat(chronicle.undo(withFields)).isEqualTo(new Undo.Summary(1, 0, 1, 0, null));
        assertThat(chronicle.undo(withItems)).isEqualTo(new Undo.Summary(1, 0, 1, 0, null));
    }

    @Test
    void aChestThatWasOnlyOpenedGoesWithItsEmptyInventory() {
        int placed = chronicle.set(0, 0, 0, "counter");
        world.setInventory(AT, Inventory.empty(7, 2));
        chronicle.commit();

        assertThat(chronicle.undo(placed).restored()).isEqualTo(1);
        assertThat(Chronicle.contents(world)).isEmpty();
    }

    @Test
    void anInventoryComesBackUnderItsIdUnlessAnotherCellHasThat() {
        world.set(0, 0, 0, cell("counter"));
        world.setInventory(AT, Chronicle.items(3).withId(7));
        chronicle.commit();
        assertThat(chronicle.undo(chronicle.set(0, 0, 0, "air")).inventories()).isEqualTo(1);
        assertThat(world.inventory(AT)).isEqualTo(Chronicle.items(3).withId(7));

        int broken = chronicle.set(0, 0, 0, "air");
        world.setInventory(new Pos(5, 0, 0), Chronicle.items(1).withId(7));
        chronicle.commit();
        chronicle.undo(broken);
        assertThat(world.inventory(AT)).isEqualTo(Chronicle.items(3));
        assertThat(world.grid().inventoryPlaces().find(7)).isEqualTo(new Pos(5, 0, 0));
    }

    @Test
    void theWorkOfOthersBetweenTwoUndoneChangesStays() {
        int first = chronicle.set(0, 0, 0, "stone");
        chronicle.set(0, 0, 0, "glass");
        int second = chronicle.set(0, 0, 0, "slab");

        chronicle.undo(revision -> revision == first || revision == second, null);

        assertThat(chronicle.pit.at(0, 0, 0)).isEqualTo("glass");
    }

    @Test
    void anExtendedBlockDoesNotComeBackIntoTooLittleRoom() {
        chronicle.set(0, 0, 0, "bench");
        int broken = chronicle.set(0, 0, 0, "air");
        int inTheWay = chronicle.set(2, 0, 1, "stone");

        assertThat(chronicle.undo(broken)).isEqualTo(new Undo.Summary(1, 0, 6, 0, null));
        chronicle.undo(inTheWay);
        assertThat(chronicle.undo(broken).restored()).isEqualTo(6);
    }

    @Test
    void anExtendedBlockWhoseOriginHasChangedKeepsItsSegments() {
        int placed = chronicle.set(0, 0, 0, "bench");
        world.setFields(0, 0, 0, count(1));
        chronicle.commit();

        assertThat(chronicle.undo(placed)).isEqualTo(new Undo.Summary(1, 0, 6, 0, null));
    }

    @Test
    void aBoxNeverCutsAnExtendedBlock() {
        chronicle.set(0, 0, 0, "bench");
        chronicle.set(0, 1, 0, "stone");

        assertThat(chronicle.undo(revision -> true, new CellBox(0, 0, 0, 1, 1, 1)))
                .isEqualTo(new Undo.Summary(2, 1, 4, 0, CellBox.of(new Pos(0, 1, 0))));
    }

    @Test
    void aSegmentDoesNotComeBackWithoutItsOrigin() {
        chronicle.set(0, 0, 0, "bench");
        int overwritten = chronicle.set(1, 0, 0, "stone");
        chronicle.set(0, 0, 0, "air");

        assertThat(chronicle.undo(overwritten).skipped()).isEqualTo(1);
    }
}

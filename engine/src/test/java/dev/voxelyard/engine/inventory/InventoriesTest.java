package dev.voxelyard.engine.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.engine.Sandpit;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Catalog;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Container;
import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.block.Lighting;
import dev.voxelyard.engine.block.RotationProfile;
import dev.voxelyard.engine.block.Shape;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.InventoryChange;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.item.ItemData;
import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.Batch;
import dev.voxelyard.engine.world.BlockEvents;
import dev.voxelyard.engine.world.Edit;
import dev.voxelyard.engine.world.World;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InventoriesTest {
    private static final Pos HERE = new Pos(1, 2, 3);
    private static final Pos THERE = new Pos(9, 2, 9);
    private static final ItemStack COAL = ItemStack.of("test:coal", 7);

    private final World world = newWorld();
    private final Inventories inventories = Inventories.of(world);

    @Test
    void addingTopsUpStacksBeforeItTakesEmptySlots() {
        long id = inventories.createStored(3);
        ItemStack named = new ItemStack("test:coal", 1, ItemData.NONE.with("name", "lucky"));
        inventories.set(id, 1, named);
        inventories.set(id, 2, COAL);

        assertThat(inventories.add(id, COAL.withCount(20))).isEqualTo(7);
        assertThat(inventories.get(id).slots()).containsExactly(COAL.withCount(10), named, COAL.withCount(10));
    }

    @Test
    void randomMovesKeepTheTotalsAndAReplicaFollowsFromTheChangeSetsAlone() {
        Random random = new Random(5);
        World replica = newWorld();
        List<Long> ids = List.of(chest(HERE), chest(THERE), inventories.createStored(5));
        for (long id : ids) {
            inventories.add(id, COAL.withCount(13));
            inventories.add(id, new ItemStack("gone:gem", 70, ItemData.NONE.with("cut", id % 2)));
        }
        apply(seal(), replica);
        Map<ItemStack, Integer> totals = totals(world, ids);
        int moved = 0;

        for (int round = 0; round < 2000; round++) {
            List<Inventory> before = ids.stream().map(inventories::get).toList();
            long from = ids.get(random.nextInt(3));
            long to = ids.get(random.nextInt(3));
            int mask = random.nextInt(32);
            if (random.nextInt(5) == 0) {
                inventories.swap(from, random.nextInt(4), to, random.nextInt(4));
            } else {
                moved += inventories.move(
                        from, random.nextInt(4), random.nextInt(80), to, slot -> (mask >> slot & 1) != 0);
            }
            if (random.nextInt(4) == 0) {
                undo();
                assertThat(ids.stream().map(inventories::get)).isEqualTo(before);
            }
            apply(seal(), replica);

            assertThat(totals(world, ids)).isEqualTo(totals);
            for (long id : ids) {
                assertThat(Inventories.of(replica).get(id)).isEqualTo(inventories.get(id));
                assertThat(inventories.get(id).slots())
                        .allMatch(stack -> stack.count() <= (stack.item().equals("test:coal") ? 10 : 64));
            }
        }
        assertThat(moved).isGreaterThan(2000);
    }

    @Test
    void aChangeSetHasTheInventoryBeforeAndAfterAndCountsItsCellOnce() {
        long id = chest(HERE);
        seal();
        long count = inventories.changeCount();
        inventories.set(id, 0, COAL);
        inventories.set(id, 0, COAL);
        world.setFields(1, 2, 3, Sandpit.count(1));

        ChangeSet changes = seal();
        assertThat(changes.inventories())
                .containsExactly(new InventoryChange(
                        HERE,
                        cell("chest"),
                        false,
                        Inventory.empty(id, 4),
                        Inventory.empty(id, 4).with(0, COAL)));
        assertThat(changes.changedCells()).isEqualTo(1);
        assertThat(inventories.changeCount()).isEqualTo(count + 1);
    }

    @Test
    void everyKindOfWriteDropsTheInventoryAndAnUndoBringsItBack() {
        long id = chest(HERE);
        inventories.set(id, 0, COAL);
        seal();
        CellBox box = new CellBox(0, 0, 0, 15, 15, 15);
        for (Edit edit : List.of(
                new Edit.Put(HERE, cell("chest"), null),
                new Edit.Fill(box, cell("chest")),
                new Edit.Replace(box, Cell.block(cell("chest")), Cell.AIR),
                new Edit.Copy(CellBox.of(THERE), HERE))) {
            Batch.apply(world, List.of(edit));
            assertThat(world.inventory(HERE)).as("%s", edit).isNull();

            undo();
            assertThat(inventories.placeOf(id)).isEqualTo(HERE);
            assertThat(inventories.get(id, 0)).isEqualTo(COAL);
        }
        world.setState(1, 2, 3, 256);
        assertThat(world.inventory(HERE).get(0)).isEqualTo(COAL);
    }

    @Test
    void aCopyHasTheSameItemsUnderAnotherId() {
        long id = chest(HERE);
        inventories.set(id, 0, COAL);
        Batch.apply(world, List.of(new Edit.Copy(CellBox.of(HERE), THERE)));

        long copy = inventories.ofBlock(THERE);
        inventories.set(id, 0, ItemStack.EMPTY);
        assertThat(inventories.get(copy, 0)).isEqualTo(COAL);
        assertThat(inventories.placeOf(id)).isEqualTo(HERE);
    }

    @Test
    void neitherAnInventorysDataNorCopiesOfItGrowWithoutBound() {
        long id = chest(new Pos(0, 0, 0));
        inventories.grow(id, 100);
        ItemStack books = new ItemStack("test:coal", 1000, ItemData.NONE.with("text", "x".repeat(32_000)));

        assertThat(inventories.add(id, books)).isEqualTo(1000 - 32 * 10);
        assertThatThrownBy(() -> inventories.set(id, 99, books)).hasMessageContaining("at most 1048576 bytes");
        List<Edit> doublings = new ArrayList<>();
        for (int side : new int[] {1, 2, 4, 8}) {
            doublings.add(new Edit.Copy(new CellBox(0, 0, 0, side - 1, 0, side - 1), new Pos(side, 0, 0)));
            doublings.add(new Edit.Copy(new CellBox(0, 0, 0, 2 * side - 1, 0, side - 1), new Pos(0, 0, side)));
        }
        assertThatThrownBy(() -> Batch.apply(world, doublings)).hasMessageContaining("128 MiB");
    }

    @Test
    void anExtendedBlockHasOneInventoryInItsOrigin() {
        world.set(1, 2, 3, cell("trunk"));
        long id = inventories.ofBlock(HERE.plus(1, 0, 0));

        assertThat(inventories.ofBlock(HERE)).isEqualTo(id);
        assertThat(seal().inventories()).extracting(InventoryChange::pos).containsExactly(HERE);
    }

    @Test
    void nothingIsLostWhenABlockShrinksOrLosesItsPack() {
        long id = chest(HERE);
        inventories.set(id, 3, COAL);

        for (Catalog later : List.of(catalog(2), catalog(0), Catalog.of())) {
            world.use(new BlockTable(world.blocks().names(), later), BlockEvents.NONE);
            assertThat(inventories.get(inventories.ofBlock(HERE), 3)).isEqualTo(COAL);
        }
        world.use(new BlockTable(world.blocks().names(), catalog(9)), BlockEvents.NONE);
        assertThat(inventories.get(id).size()).isEqualTo(9);
    }

    @Test
    void bindingMovesAnInventoryAndCanBeUndone() {
        long id = chest(HERE);
        inventories.set(id, 0, COAL);
        chest(THERE);
        seal();

        inventories.bind(id, THERE);
        assertThat(world.inventory(HERE)).isNull();
        assertThat(world.inventory(THERE).get(0)).isEqualTo(COAL);

        undo();
        assertThat(inventories.placeOf(id)).isEqualTo(HERE);
        assertThat(inventories.heapBytes()).isZero();
        assertThatThrownBy(() -> inventories.bind(inventories.createStored(1), HERE))
                .hasMessageContaining("player");
    }

    @Test
    void anUnloadedInventoryIsNotFoundAndComesBackWithItsColumn() {
        long id = chest(HERE);
        seal();
        Column column = world.grid().column(0);

        world.grid().remove(0);
        assertThat(inventories.find(id)).isNull();
        world.grid().add(column);
        assertThat(inventories.placeOf(id)).isEqualTo(HERE);
    }

    @Test
    void onlyTheLastInventoriesOfReplacedBlocksAreKept() {
        long unbound = chest(THERE);
        inventories.unbind(THERE);
        List<Long> ids = IntStream.range(0, 300).mapToObj(i -> chest(HERE)).toList();
        seal();

        assertThat(ids.stream().filter(id -> inventories.find(id) != null)).isEqualTo(ids.subList(43, 300));
        assertThat(inventories.isTransient(unbound)).isTrue();
    }

    @Test
    void idsAreNotReusedAfterAnUndoOrARestart() {
        long undone = inventories.createTransient(1);
        undo();
        assertThat(inventories.find(undone)).isNull();
        long last = IntStream.range(0, 3000)
                .mapToLong(i -> inventories.createTransient(0))
                .filter(id -> id != undone)
                .max()
                .orElseThrow();
        World restarted = newWorld();
        apply(seal(), restarted);

        assertThat(last).isEqualTo(undone + 3000);
        assertThat(Inventories.of(restarted).createStored(1)).isGreaterThan(last);
    }

    private long chest(Pos pos) {
        world.set(pos, cell("chest"), null);
        return inventories.ofBlock(pos);
    }

    private int cell(String name) {
        return Cell.of(world.blocks().numberOf("test:" + name), 0);
    }

    private ChangeSet seal() {
        ChangeSet changes = world.changes(1, Instant.EPOCH, "test");
        world.seal();
        inventories.operationEnded(true);
        return changes;
    }

    private void undo() {
        world.undo();
        inventories.operationEnded(false);
    }

    private static void apply(ChangeSet changes, World replica) {
        if (changes != null) {
            changes.sections().forEach(section -> section.applyTo(replica.grid().column(section.columnKey())));
            changes.parts().forEach(replica.grid()::restore);
            changes.records().forEach(record -> replica.records().restore(record.key(), record.after()));
        }
    }

    private static Map<ItemStack, Integer> totals(World world, List<Long> ids) {
        return ids.stream()
                .flatMap(id -> Inventories.of(world).get(id).slots().stream())
                .filter(stack -> !stack.isEmpty())
                .collect(Collectors.toMap(stack -> stack.withCount(1), ItemStack::count, Integer::sum));
    }

    private static World newWorld() {
        World world = new World(Sandpit.HEIGHT, new BlockTable(catalog(4)));
        world.grid().add(new Column(0, 0, Sandpit.HEIGHT));
        return world;
    }

    private static Catalog catalog(int slots) {
        Container container = new Container(slots, "test:chest");
        Shape wide = new Shape(new Pos(2, 1, 1), List.of(Hitbox.UNIT), RotationProfile.NONE, true, false);
        ItemDefinition coal = new ItemDefinition(
                "test:coal",
                "",
                "",
                ItemDefinition.IconType.NONE,
                "",
                null,
                "",
                10,
                -1,
                Lighting.CLEAR,
                null,
                Set.of(),
                Map.of());
        return new Catalog(
                List.of(
                        BlockDefinition.AIR,
                        BlockDefinition.builder("test:chest")
                                .container(container)
                                .fields(Sandpit.COUNTER)
                                .build(),
                        BlockDefinition.builder("test:trunk")
                                .container(container)
                                .shape(wide)
                                .build()),
                List.of(coal),
                List.of());
    }
}

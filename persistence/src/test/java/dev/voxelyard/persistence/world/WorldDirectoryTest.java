package dev.voxelyard.persistence.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.Checkpoint;
import dev.voxelyard.engine.store.Commit;
import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.engine.store.StoredFields;
import dev.voxelyard.engine.store.StoredInventory;
import dev.voxelyard.engine.store.StoredWorld;
import dev.voxelyard.engine.store.WorldSettings;
import dev.voxelyard.persistence.Samples;
import dev.voxelyard.persistence.history.JournalUpkeep;
import it.unimi.dsi.fastutil.longs.LongList;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WorldDirectoryTest extends WorldFixture {
    @Test
    void aNameIsTakenOnce() {
        assertThat(world.settings()).isEqualTo(Samples.settings(world.settings().name()));
        assertThat(directory.create(world.settings())).isEmpty();
        assertThat(directory.find(world.settings().name())).contains(world);
        assertThat(directory.find(Samples.AWKWARD)).isEmpty();
    }

    @Test
    void worldsAreListedInTheOrderOfTheirBytes() {
        for (String name : List.of("ab", "a_c", "B", "a-d")) {
            assertThat(directory.create(Samples.settings(name))).isPresent();
        }

        assertThat(directory.list("", 2))
                .extracting(found -> found.settings().name())
                .containsExactly("B", "a-d");
        assertThat(directory.list("a-d", 2))
                .extracting(found -> found.settings().name())
                .containsExactly("a_c", "ab");
    }

    @Test
    void anUpdateChangesOnlyWhatCanChange() {
        List<CellBox> boxes = List.of(new CellBox(-3, -2, -1, 4, 5, 6), new CellBox(7, 8, 9, 10, 11, 12));
        List<String> packs = List.of("base", Samples.AWKWARD);
        WorldSettings old = world.settings();

        StoredWorld updated = directory
                .update(
                        world.id(),
                        new WorldSettings("other", "empty", 1, Height.DEFAULT, "small", true, true, packs, boxes))
                .orElseThrow();

        assertThat(updated.settings())
                .isEqualTo(new WorldSettings(
                        old.name(), old.generator(), old.seed(), old.height(), old.grid(), true, true, packs, boxes));
        assertThat(directory.find(old.name())).contains(updated);
    }

    @Test
    void aDeletedWorldLeavesNoRowAndItsIdIsNotUsedAgain() {
        fillEveryTable();

        assertThat(directory.delete(world.id())).isTrue();

        assertThat(tablesWithRows()).isEmpty();
        assertThat(directory.delete(world.id())).isFalse();
        assertThat(directory.update(world.id(), world.settings())).isEmpty();
        assertThatThrownBy(() -> store.commit(Samples.commit())).isInstanceOf(StoreException.Fenced.class);
        assertThatThrownBy(this::reopen).isInstanceOf(StoreException.Fenced.class);
        assertThat(directory.create(world.settings()).orElseThrow().id()).isGreaterThan(world.id());
    }

    @Test
    void aDeletionThatWasCutShortIsFinishedByTheNextSweep() {
        fillEveryTable();
        assertThatThrownBy(() -> test.database().inTransaction(() -> {
                    test.database().afterCommit(() -> {
                        throw new IllegalStateException("The process ends here");
                    });
                    return directory.delete(world.id());
                }))
                .hasMessage("The process ends here");
        assertThat(tablesWithRows()).contains("journal", "deleted_world");

        directory.sweep();

        assertThat(tablesWithRows()).isEmpty();
    }

    private void fillEveryTable() {
        store.recordContent(0, List.of("core:air"), List.of(new PackVersion("base", "1")));
        store.commit(new Commit(List.of(newColumn(0, 0)), List.of(Samples.set(1, 0, 0, 0)), List.of()));
        store.checkpoint(new Checkpoint(
                1,
                List.of(new Checkpoint.DirtySection(0, 0, 0, Section.AIR)),
                List.of(new StoredFields(new Pos(0, 0, 0), 1, Samples.values(random))),
                LongList.of(),
                List.of(new StoredInventory(new Pos(0, 0, 0), Samples.inventory(random))),
                LongList.of(),
                Map.of(new RecordKey("rule", "a"), Samples.blob(random, 1)),
                List.of()));
        new JournalUpkeep(test.database()).run(Instant.EPOCH, Long.MAX_VALUE, () -> true);
        assertThat(worldTables())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(tablesWithRows().stream(), Stream.of("deleted_world"))
                                .toList());
    }

    private List<String> worldTables() {
        return test.query("SELECT table_name FROM information_schema.columns WHERE column_name = 'world_id'");
    }

    private List<String> tablesWithRows() {
        return worldTables().stream()
                .filter(table -> !test.query("SELECT 1 FROM " + table + " WHERE world_id = ?", world.id())
                        .isEmpty())
                .toList();
    }
}

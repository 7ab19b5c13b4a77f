package dev.voxelyard.persistence.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.Checkpoint;
import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.engine.store.WorldStore;
import dev.voxelyard.persistence.PackSource;
import dev.voxelyard.persistence.PackStore;
import dev.voxelyard.persistence.Samples;
import dev.voxelyard.persistence.history.HistoryEntry;
import dev.voxelyard.persistence.history.HistoryFilter;
import dev.voxelyard.persistence.history.HistoryStore;
import dev.voxelyard.persistence.history.JournalUpkeep;
import it.unimi.dsi.fastutil.longs.LongList;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JournalUpkeepTest extends WorldFixture {
    private static final Instant FAR_AHEAD = Instant.parse("3000-01-01T00:00:00Z");

    private final JournalUpkeep upkeep = new JournalUpkeep(test.database());
    private final HistoryStore history = new HistoryStore(test.database());

    @Test
    void pruningStopsAtTheCheckpointAndAtTheNewestChangeSet() {
        commitSets(1, 10);
        checkpoint(4);
        upkeep.run(FAR_AHEAD, 1, () -> true);
        assertThat(store.kept()).isEqualTo(new WorldStore.Kept(4, 10));

        checkpoint(10);
        upkeep.run(FAR_AHEAD, 1, () -> true);
        assertThat(revisions(0, 100, null)).containsExactly(10L);
        assertThat(indexed()).containsExactly("10");
    }

    @Test
    void severalProcessesPruneToTheSizeAndNoFurther() {
        commitSets(1, 5000);
        checkpoint(5000);
        upkeep.run(Instant.EPOCH, Long.MAX_VALUE, () -> true);
        long all = bytes();
        commitSets(5001, 10_000);
        checkpoint(10_000);

        Stream.generate(() -> CompletableFuture.runAsync(
                        () -> upkeep.run(Instant.EPOCH, all / 2, () -> true), task -> new Thread(task).start()))
                .limit(3)
                .toList()
                .forEach(CompletableFuture::join);
        upkeep.run(Instant.EPOCH, all / 2, () -> true);

        assertThat(bytes()).isBetween(all / 2 - 500, all / 2);
        assertThat(store.kept().since()).isBetween(7400L, 7600L);
        assertThat(indexed()).hasSize((int) (10_000 - store.kept().since()));
        directory.delete(world.id());
        assertThat(indexed()).isEmpty();
    }

    @Test
    void aDamagedChangeSetHoldsUpNeitherTheIndexNorOtherPlaces() {
        List<SectionChange> apart = List.of(
                Samples.set(1, 0, 0, 0).sections().get(0),
                Samples.set(1, 40, 0, 0).sections().get(0));
        store.commit(Samples.commit(
                new ChangeSet(1, Instant.EPOCH, "ada", apart, List.of(), List.of()), Samples.set(2, 100, 0, 0)));
        test.update("UPDATE journal SET data = data || 'x' WHERE world_id = ? AND revision = 1", world.id());
        upkeep.run(Instant.EPOCH, Long.MAX_VALUE, () -> true);

        assertThat(indexed()).containsExactly("1", "2");
        assertThat(history.list(at(100), 10)).extracting(HistoryEntry::revision).containsExactly(2L);
        assertThatThrownBy(() -> history.forEach(at(40), null, changes -> {}))
                .isInstanceOf(StoreException.Damaged.class);
    }

    @Test
    void aPackVersionGoesOnlyAfterNothingHasUsedItForAWhile() {
        PackStore packs = new PackStore(test.database());
        List.of("offered", "run", "own", "wanted", "unused").forEach(hash -> packs.putArchive(hash, new byte[1]));
        packs.offer("a", "offered", PackSource.UPLOAD);
        store.recordContent(0, List.of(), List.of(new PackVersion("a", "run")));
        test.update("UPDATE world SET own_packs = '{a,own}' WHERE id = ?", world.id());

        assertThat(packs.prune(Duration.ZERO)).isZero();
        assertThat(packs.prune(Duration.ofHours(1))).isZero();
        assertThat(packs.retain("wanted")).isTrue();
        assertThat(packs.prune(Duration.ZERO)).isEqualTo(1);
        assertThat(test.query("SELECT hash FROM pack_chunk"))
                .containsExactlyInAnyOrder("offered", "run", "own", "wanted");
    }

    private HistoryFilter at(int x) {
        return new HistoryFilter(world.id(), 0, 2, null, CellBox.of(new Pos(x, 0, 0)));
    }

    private void commitSets(int first, int last) {
        store.commit(Samples.commit(IntStream.rangeClosed(first, last)
                .mapToObj(revision -> Samples.set(revision, revision % 50, 0, 0))
                .toArray(ChangeSet[]::new)));
    }

    private void checkpoint(long revision) {
        store.checkpoint(new Checkpoint(revision, List.of(), List.of(), LongList.of(), Map.of(), List.of()));
    }

    private long bytes() {
        return Long.parseLong(test.query("SELECT bytes FROM journal_state WHERE world_id = ?", world.id())
                .get(0));
    }

    private List<String> indexed() {
        return test.query("SELECT revision FROM journal_column WHERE world_id = ? ORDER BY 1", world.id());
    }
}

package dev.voxelyard.persistence.world;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.store.Commit;
import dev.voxelyard.engine.store.StoredWorld;
import dev.voxelyard.engine.store.WorldStore;
import dev.voxelyard.persistence.Samples;
import dev.voxelyard.persistence.testing.TestDatabase;
import it.unimi.dsi.fastutil.longs.LongList;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a world of its own, already acquired, in a database that the class shares. */
abstract class WorldFixture {
    static final Duration LEASE = Duration.ofHours(1);

    static TestDatabase test;

    final UUID owner = UUID.randomUUID();
    final Random random = new Random(7);
    PostgresWorldDirectory directory;
    StoredWorld world;
    WorldStore store;

    @BeforeAll
    static void createDatabase() {
        test = TestDatabase.create();
    }

    @AfterAll
    static void closeDatabase() {
        test.close();
    }

    @BeforeEach
    void createWorld() {
        directory = new PostgresWorldDirectory(test.database());
        world = directory.create(Samples.settings("w" + UUID.randomUUID())).orElseThrow();
        store = reopen();
    }

    WorldStore reopen() {
        return directory.acquire(world.id(), owner, LEASE);
    }

    Column newColumn(int cx, int cz) {
        return new Column(cx, cz, world.settings().height());
    }

    void storeColumns(Column... columns) {
        store.commit(new Commit(List.of(columns), List.of(), List.of()));
    }

    Column load(int cx, int cz) {
        List<Column> columns = store.load(LongList.of(ColumnKey.of(cx, cz)));
        assertThat(columns).hasSize(1);
        return columns.get(0);
    }

    List<Long> revisions(long after, int limit, CellBox touching) {
        return store.journal(after, limit, touching).stream()
                .map(ChangeSet::revision)
                .toList();
    }
}

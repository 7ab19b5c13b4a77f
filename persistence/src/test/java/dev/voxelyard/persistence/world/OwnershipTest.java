package dev.voxelyard.persistence.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.store.Checkpoint;
import dev.voxelyard.engine.store.Commit;
import dev.voxelyard.engine.store.Receipt;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.engine.store.WorldStore;
import dev.voxelyard.persistence.Database;
import dev.voxelyard.persistence.ReceiptStore;
import dev.voxelyard.persistence.Relay;
import dev.voxelyard.persistence.Samples;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OwnershipTest extends WorldFixture {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final UUID other = UUID.randomUUID();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    @AfterEach
    void endThreads() {
        threads.shutdown();
    }

    @Test
    void anEarlierEpochWritesNothing() {
        storeColumns(newColumn(0, 0));
        WorldStore successor = reopen();
        Receipt receipt = new Receipt("1", "fenced", Samples.blob(random, 1), 200, Samples.blob(random, 1));
        Column column = newColumn(1, 0);
        column.set(0, 0, 0, Cell.of(1, 0));

        for (Runnable write : List.<Runnable>of(
                () -> store.commit(new Commit(List.of(column), List.of(Samples.set(1, 0, 0, 0)), List.of(receipt))),
                () -> store.commit(Samples.commit()),
                () -> store.checkpoint(stoneAtOrigin()),
                () -> store.recordContent(0, List.of("core:air"), List.of()))) {
            assertThatThrownBy(write::run).isInstanceOf(StoreException.Fenced.class);
        }
        store.release();

        assertThat(successor.journal(0, 10, null)).isEmpty();
        assertThat(successor.load(LongList.of(column.key()))).isEmpty();
        assertThat(load(0, 0).get(0, 0, 0)).isEqualTo(Cell.AIR);
        assertThat(new ReceiptStore(test.database()).find("1", "fenced")).isEmpty();
        successor.commit(Samples.commit(Samples.set(1, 0, 0, 0)));
        assertThat(reopen().opening().blockNames()).isEmpty();
    }

    @Test
    void anotherOwnerWaitsForTheLeaseWhichEachCommitRenews() {
        ageLease(Duration.ofMinutes(30));
        assertThat(remainingLease()).isBetween(Duration.ofMinutes(20), Duration.ofMinutes(30));

        store.commit(Samples.commit());
        assertThat(remainingLease()).isBetween(Duration.ofMinutes(50), LEASE);

        ageLease(LEASE);
        directory.acquire(world.id(), other, LEASE);
        assertThatThrownBy(() -> store.commit(Samples.commit())).isInstanceOf(StoreException.Fenced.class);
        assertThatThrownBy(this::reopen).isInstanceOf(StoreException.LeaseHeld.class);
    }

    @Test
    void aReleasedWorldIsFreeAtOnce() {
        store.release();

        assertThatThrownBy(() -> store.commit(Samples.commit())).isInstanceOf(StoreException.Fenced.class);
        directory.acquire(world.id(), other, LEASE).commit(Samples.commit(Samples.set(1, 0, 0, 0)));
    }

    @Test
    void aCutCommitThatArrivesAfterTheNextOwnerDoesNotLand() throws IOException {
        loseCommit(() -> assertThat(reopen().opening().revision()).isZero());

        assertThat(revisions(0, 10, null)).isEmpty();
    }

    @Test
    void aCutCommitThatArrivesBeforeTheNextOwnerIsSeenByIt() throws IOException {
        loseCommit(() -> {});

        assertThat(reopen().opening().revision()).isEqualTo(1);
    }

    private void loseCommit(Runnable meanwhile) throws IOException {
        try (Relay relay = new Relay(test, "INSERT INTO journal");
                Database relayed = new Database(relay.dataSource())) {
            WorldStore doomed = new PostgresWorldDirectory(relayed).acquire(world.id(), owner, LEASE);
            CompletableFuture<Void> commit =
                    CompletableFuture.runAsync(() -> doomed.commit(Samples.commit(Samples.set(1, 0, 0, 0))), threads);
            relay.cutSender();
            assertThatThrownBy(commit::join).hasCauseInstanceOf(StoreException.Unavailable.class);
            meanwhile.run();
            relay.deliver();
        }
    }

    @Test
    void theNextOwnerWaitsForACommitThatIsUnderWay() throws SQLException {
        try (Connection blocker = holding(
                "INSERT INTO journal (world_id, revision, time, changed, actor, data) VALUES (%d, 1, now(), 0, '', '')")) {
            CompletableFuture<Void> commit =
                    CompletableFuture.runAsync(() -> store.commit(Samples.commit(Samples.set(1, 0, 0, 0))), threads);
            awaitBlocked(1);
            CompletableFuture<WorldStore> successor = CompletableFuture.supplyAsync(this::reopen, threads);
            awaitBlocked(2);
            blocker.rollback();

            commit.join();
            assertThat(successor.join().opening().revision()).isEqualTo(1);
        }
    }

    @Test
    void commitsPassACheckpointThatIsUnderWay() throws SQLException {
        storeColumns(newColumn(0, 0));
        try (Connection blocker = holding("INSERT INTO section VALUES (%d, 0, 0, 0, '{}', '')")) {
            CompletableFuture<Void> checkpoint =
                    CompletableFuture.runAsync(() -> store.checkpoint(stoneAtOrigin()), threads);
            awaitBlocked(1);
            store.commit(Samples.commit(Samples.set(1, 0, 0, 0)));
            assertThat(checkpoint).isNotDone();
            blocker.rollback();
            checkpoint.join();
        }
        assertThat(load(0, 0).get(0, 0, 0)).isEqualTo(Cell.of(1, 0));
    }

    @Test
    void nothingAcknowledgedIsLostWhenTheServerRestartsUnderWrites() {
        AtomicLong acknowledged = new AtomicLong();
        CountDownLatch writing = new CountDownLatch(20);
        CompletableFuture<Void> writer = CompletableFuture.runAsync(
                () -> {
                    while (true) {
                        store.commit(Samples.commit(Samples.set(acknowledged.get() + 1, 0, 0, 0)));
                        acknowledged.incrementAndGet();
                        writing.countDown();
                    }
                },
                threads);
        await().atMost(PATIENCE).until(() -> writing.getCount() == 0);
        try {
            test.stopServer();
            assertThatThrownBy(writer::join).hasCauseInstanceOf(StoreException.Unavailable.class);
            assertThatThrownBy(this::reopen).isInstanceOf(StoreException.Unavailable.class);
        } finally {
            test.restartServer();
        }

        store = await().atMost(PATIENCE)
                .ignoreException(StoreException.Unavailable.class)
                .until(this::reopen, Objects::nonNull);
        long end = store.opening().revision();
        assertThat(end).isBetween(acknowledged.get(), acknowledged.get() + 1);
        store.commit(Samples.commit(Samples.set(end + 1, 0, 0, 0)));
        assertThat(revisions(0, Integer.MAX_VALUE, null))
                .isEqualTo(LongStream.rangeClosed(1, end + 1).boxed().toList());
    }

    private static Checkpoint stoneAtOrigin() {
        return Samples.checkpoint(
                0,
                List.of(new Checkpoint.DirtySection(
                        0, 0, 0, Section.of(Cell.of(1, 0)).freeze())),
                List.of());
    }

    /** An open transaction that has inserted a row of this world, so that whoever writes the same key waits. */
    private Connection holding(String insert) throws SQLException {
        Connection connection = test.dataSource().getConnection();
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            statement.execute(insert.formatted(world.id()));
        }
        return connection;
    }

    private static void awaitBlocked(int sessions) {
        await().atMost(PATIENCE)
                .until(() -> test.query(
                                        "SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'")
                                .size()
                        == sessions);
    }

    private void ageLease(Duration time) {
        test.update(
                "UPDATE world_state SET lease_until = lease_until - ? * interval '1 second' WHERE world_id = ?",
                time.toSeconds(),
                world.id());
    }

    private Duration remainingLease() {
        try {
            directory.acquire(world.id(), other, LEASE);
        } catch (StoreException.LeaseHeld held) {
            return held.remaining();
        }
        throw new AssertionError("Another owner took the world");
    }
}

package dev.voxelyard.service.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.persistence.Database;
import dev.voxelyard.persistence.history.JournalUpkeep;
import dev.voxelyard.protocol.api.BlockEdit;
import dev.voxelyard.protocol.api.CellChange;
import dev.voxelyard.protocol.api.ChangeNotice;
import dev.voxelyard.protocol.api.WorldPlan;
import dev.voxelyard.protocol.api.WriteResult;
import dev.voxelyard.protocol.client.ChangeFeed;
import dev.voxelyard.protocol.client.ConnectionException;
import dev.voxelyard.protocol.client.ProblemException;
import dev.voxelyard.protocol.client.RetryPolicy;
import dev.voxelyard.protocol.client.SocketListener;
import dev.voxelyard.protocol.client.VoxelyardClient;
import dev.voxelyard.protocol.client.WorldClient;
import dev.voxelyard.protocol.client.WorldSocket;
import dev.voxelyard.service.testing.Relay;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestWorld;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ChangeFeedTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final CellBox BOX = CellBox.of(new Pos(0, 0, 0), new Pos(15, 31, 15));

    private final TestService service = TestService.shared();
    private final Relay relay = new Relay(service);
    private final VoxelyardClient direct =
            VoxelyardClient.connect(service.uri("/").toString(), service.adminToken());
    private final WorldClient world = direct.world(service.world(Map.of()));
    private final WorldClient relayed = relay.client().build().world(world.name());
    private int written;

    @AfterEach
    void closeRelay() {
        relay.close();
    }

    @Test
    void acrossCutsAndWithASlowReaderEachChangeComesOnceInOrder() {
        Random random = new Random(8);
        List<Long> made = new ArrayList<>();
        List<Long> heard = new ArrayList<>();
        write(3);
        try (ChangeFeed feed = relayed.subscribe(BOX)) {
            for (int round = 0; round < 8; round++) {
                made.addAll(write(1 + random.nextInt(100)));
                relay.setDown(true);
                world.blocks().set(new Pos(-1, round, 0), "base:stone");
                made.addAll(write(1 + random.nextInt(5)));
                relay.setDown(false);
                for (int left = random.nextInt(4) == 0 ? 1 : made.size() - heard.size(); left > 0; left--) {
                    heard.add(feed.poll(PATIENCE).orElseThrow().revision());
                }
            }
            made.addAll(write(1));
            while (feed.revision() < made.get(made.size() - 1)) {
                heard.add(feed.poll(PATIENCE).orElseThrow().revision());
            }
        }

        assertThat(heard).isEqualTo(made);
        assertThat(relay.requests())
                .filteredOn(request -> request.line().contains("/socket"))
                .hasSizeGreaterThan(4);
    }

    @Test
    void aFeedFromARevisionReplaysNamesABoxForManyCellsAndEndsWhenClosed() {
        long since = write(1).get(0);
        world.blocks().apply(BlockEdit.fill(BOX, "base:glass"));
        world.blocks().set(BOX.max(), "base:sand");
        ChangeFeed feed = relayed.subscribe(BOX, since);
        Iterator<ChangeNotice> changes = feed.iterator();

        assertThat(changes.next().unlisted()).contains(BOX);
        assertThat(changes.next().cells()).map(CellChange::block).containsExactly("base:sand");
        assertThat(feed.poll(Duration.ZERO)).isEmpty();
        CompletableFuture<Boolean> more = CompletableFuture.supplyAsync(changes::hasNext);
        feed.close();
        assertThat(more).succeedsWithin(PATIENCE).isEqualTo(false);
    }

    @Test
    void aFeedThatGaveUpCanBeReadAgain() {
        try (ChangeFeed feed = relay.client()
                .retries(RetryPolicy.NONE)
                .build()
                .world(world.name())
                .subscribe(BOX)) {
            relay.setDown(true);
            long missed = write(1).get(0);
            assertThatThrownBy(() -> feed.poll(PATIENCE)).isInstanceOf(ConnectionException.class);
            relay.setDown(false);

            assertThat(feed.poll(PATIENCE).orElseThrow().revision()).isEqualTo(missed);
        }
    }

    @Test
    void aFeedSaysWhenItsWorldIsGoneAndNeverPassesToAnotherOfTheSameName() {
        try (ChangeFeed feed = relayed.subscribe(BOX)) {
            world.delete();
            assertThatThrownBy(() -> feed.poll(PATIENCE)).isInstanceOf(ProblemException.NotFound.class);
            direct.worlds().create(new WorldPlan(world.name()).generator("empty"));
            write(1);

            assertThatThrownBy(() -> feed.poll(PATIENCE)).hasMessageContaining("another has taken its name");
        }
    }

    @Test
    void aFeedWhoseRevisionWasPrunedMeanwhileSaysSoAndSkipsNothing() {
        try (ChangeFeed feed = relayed.subscribe(BOX)) {
            relay.setDown(true);
            List<Long> missed = write(2);
            TestWorld stored = new TestWorld(service, world.name());
            stored.host().checkpoint().join();
            service.database()
                    .update(
                            "UPDATE journal SET time = time - interval '1 year' WHERE world_id = ? AND revision <= ?",
                            stored.id(),
                            missed.get(0));
            new JournalUpkeep(service.bean(Database.class))
                    .run(Instant.now().minus(Duration.ofDays(300)), Long.MAX_VALUE, () -> true);
            relay.setDown(false);

            assertThatThrownBy(() -> feed.poll(PATIENCE))
                    .isInstanceOfSatisfying(
                            ProblemException.RevisionGone.class,
                            gone -> assertThat(gone.oldestRevision()).isEqualTo(missed.get(1)));
            assertThatThrownBy(() -> world.subscribe(BOX, feed.revision()))
                    .isInstanceOf(ProblemException.RevisionGone.class);
        }
    }

    /** Makes some change sets in the box, and gives their revisions. */
    private List<Long> write(int count) {
        try (WorldSocket socket = world.openSocket(SocketListener.NONE)) {
            List<CompletableFuture<WriteResult>> replies = new ArrayList<>();
            for (int last = written + count; written < last; written++) {
                Pos pos = new Pos(written % 16, written / 256, written / 16 % 16);
                replies.add(socket.call("block.set", Map.of("pos", pos, "block", "base:stone"), WriteResult.class));
            }
            return replies.stream()
                    .map(reply -> WorldSocket.await(reply).revision())
                    .toList();
        }
    }
}

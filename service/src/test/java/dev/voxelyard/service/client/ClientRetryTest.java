package dev.voxelyard.service.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.protocol.api.BlockEdit;
import dev.voxelyard.protocol.api.PlayerInfo;
import dev.voxelyard.protocol.api.PlayerUpdate;
import dev.voxelyard.protocol.client.ConnectionException;
import dev.voxelyard.protocol.client.EditBatcher;
import dev.voxelyard.protocol.client.ProblemException;
import dev.voxelyard.protocol.client.RetryPolicy;
import dev.voxelyard.protocol.client.SocketListener;
import dev.voxelyard.protocol.client.VoxelyardException;
import dev.voxelyard.protocol.client.WorldClient;
import dev.voxelyard.protocol.client.WorldSocket;
import dev.voxelyard.service.testing.Relay;
import dev.voxelyard.service.testing.TestService;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ClientRetryTest {
    private static final CellBox ROW = CellBox.of(new Pos(0, 0, 0), new Pos(9, 0, 0));

    private final TestService service = TestService.shared();
    private final Relay relay = new Relay(service);
    private final String name = service.world(Map.of());
    private final WorldClient world = relay.client().build().world(name);

    @AfterEach
    void closeRelay() {
        relay.close();
    }

    @Test
    void aWriteWhoseReplyIsLostHappensOnce() {
        relay.loseReplyAfter(0);
        long id = world.createPlayer(new PlayerUpdate().name("bot").loadingChunks(false))
                .id();

        assertThat(relay.requests())
                .hasSize(2)
                .map(Relay.Seen::key)
                .doesNotContainNull()
                .containsOnly(relay.requests().get(0).key());
        assertThat(world.players()).map(PlayerInfo::id).containsExactly(id);
    }

    @Test
    void withoutRetriesTheCallersOwnKeyMakesARepeatSafe() {
        WorldClient once =
                relay.client().retries(RetryPolicy.NONE).build().world(name).withIdempotencyKey(name);
        relay.loseReplyAfter(0);

        assertThatThrownBy(() -> once.blocks().set(ROW.min(), "base:stone")).isInstanceOf(ConnectionException.class);
        assertThat(once.blocks().set(ROW.min(), "base:stone").changed())
                .as("the first reply")
                .isOne();
        assertThatThrownBy(() -> once.blocks().set(ROW.max(), "base:stone"))
                .hasMessageEndingWith("(idempotency-key-reused)");
    }

    @Test
    void aRepeatWaitsAsLongAsRetryAfterSays() {
        relay.answerNext("502 Bad Gateway", "<html>");
        relay.answerNext("429 Too Many Requests\r\nRetry-After: 1", "");

        assertThat(world.info().name()).isEqualTo(name);
        assertThat(relay.requests()).hasSize(3);
        assertThat(Duration.ofNanos(relay.requests().get(2).nanos()
                        - relay.requests().get(1).nanos()))
                .isGreaterThanOrEqualTo(Duration.ofSeconds(1));
    }

    @Test
    void whatWaitingCannotMendGoesToTheCallerAtOnce() {
        relay.answerNext("503 Unavailable\r\nRetry-After: 3600", "{\"code\": \"unavailable\", \"detail\": \"Later.\"}");
        relay.answerNext("301 Moved\r\nLocation: https://example.org/voxels/", "");
        relay.answerNext("200 OK", "<html>Welcome</html>");

        assertThatThrownBy(world::info)
                .isInstanceOfSatisfying(
                        ProblemException.Unavailable.class,
                        refusal -> assertThat(refusal.retryAfter()).hasHours(1));
        assertThatThrownBy(world::info).hasMessageContaining("redirects to https://example.org/voxels/");
        assertThatThrownBy(world::info)
                .isExactlyInstanceOf(VoxelyardException.class)
                .hasMessageContaining("Check the address");
        assertThatThrownBy(() -> world.blocks().set(ROW.min(), "base:ston"))
                .isInstanceOf(ProblemException.Invalid.class);
        assertThat(relay.requests()).hasSize(4);
    }

    @Test
    void aSilentConnectionCountsAsCut() {
        world.info();
        WorldClient impatient =
                relay.client().timeout(Duration.ofMillis(500)).build().world(name);
        CompletableFuture<Integer> closed = new CompletableFuture<>();
        impatient.openSocket(new SocketListener() {
            @Override
            public void onClosed(int code, String reason) {
                closed.complete(code);
            }
        });
        impatient.info();
        relay.stall();

        assertThat(impatient.info().name()).isEqualTo(name);
        assertThat(closed).succeedsWithin(Duration.ofMinutes(1)).isEqualTo(WorldSocket.CUT);
    }

    @Test
    void aCutWhileTheListenerIsBusyIsNoticedLongBeforeTheTimeout() {
        CompletableFuture<Integer> closed = new CompletableFuture<>();
        WorldSocket socket = relay.client()
                .timeout(Duration.ofDays(1))
                .build()
                .world(name)
                .openSocket(new SocketListener() {
                    @Override
                    public void onNotification(String method, JsonNode params) {
                        relay.setDown(true);
                        // A round trip, for the end of the stream to arrive meanwhile.
                        service.ok("GET", "worlds/" + name);
                    }

                    @Override
                    public void onClosed(int code, String reason) {
                        closed.complete(code);
                    }
                });
        WorldSocket.await(socket.call("subscribe", ROW));
        service.ok("PUT", "worlds/" + name + "/blocks/0/0/0", Map.of("block", "base:stone"));

        assertThat(closed).succeedsWithin(Duration.ofSeconds(18)).isEqualTo(WorldSocket.CUT);
    }

    @Test
    void aBatcherSendsFullBatchesAndAJobThatIsRunAgainAppliesOnlyWhatIsMissing() {
        WorldClient job =
                relay.client().retries(RetryPolicy.NONE).build().world(name).withIdempotencyKey(name);
        relay.loseReplyAfter(1);
        assertThatThrownBy(() -> buildRow(job))
                .isInstanceOf(ConnectionException.class)
                .hasNoSuppressedExceptions();
        assertThat(world.blocks().read(ROW).count("base:brick")).isEqualTo(8);
        world.blocks().set(ROW.min(), "base:glass");

        EditBatcher again = buildRow(job);

        assertThat(List.of(again.applied(), again.changed(), again.revision()))
                .containsExactly(10L, 10L, world.info().revision());
        assertThat(world.blocks().read(ROW).count("base:brick"))
                .as("the glass stays")
                .isEqualTo(9);
    }

    private static EditBatcher buildRow(WorldClient job) {
        try (EditBatcher batcher = job.blocks().batcher(4)) {
            ROW.forEachCell((x, y, z) -> batcher.add(BlockEdit.set(new Pos(x, y, z), "base:brick")));
            return batcher;
        }
    }
}

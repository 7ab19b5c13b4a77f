package dev.voxelyard.service.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.protocol.api.WorldInfo;
import dev.voxelyard.protocol.client.ConnectionException;
import dev.voxelyard.protocol.client.ProblemException;
import dev.voxelyard.protocol.client.SocketListener;
import dev.voxelyard.protocol.client.VoxelyardClient;
import dev.voxelyard.protocol.client.WorldClient;
import dev.voxelyard.protocol.client.WorldSocket;
import dev.voxelyard.service.testing.TestService;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ClientSocketTest {
    private final TestService service = TestService.shared();
    private final VoxelyardClient client =
            VoxelyardClient.connect(service.uri("/").toString(), service.adminToken());
    private final WorldClient world = client.world(service.world(Map.of()));

    @Test
    void pipelinedCallsTakeEffectInOrder() {
        try (WorldSocket socket = world.openSocket(SocketListener.NONE)) {
            List<CompletableFuture<JsonNode>> replies = IntStream.range(0, 300)
                    .mapToObj(x ->
                            socket.call("block.set", Map.of("pos", new Pos(x % 16, x / 16, 0), "block", "base:stone")))
                    .toList();

            assertThat(replies.stream()
                            .map(reply -> reply.join().get("revision").asLong())
                            .toList())
                    .isSorted()
                    .doesNotHaveDuplicates();
            assertThat(world.info().revision())
                    .isEqualTo(replies.get(299).join().get("revision").asLong());
        }
    }

    @Test
    void aRefusedCallFailsWithItsProblemAndLeavesTheSocketOpen() {
        try (WorldSocket socket = world.openSocket(SocketListener.NONE)) {
            assertThatThrownBy(socket.call("block.set", Map.of("pos", new Pos(0, 0, 0), "block", "base:ston"))::join)
                    .cause()
                    .isInstanceOfSatisfying(
                            ProblemException.Invalid.class,
                            refusal -> assertThat(refusal.code()).isEqualTo("unknown-block"));
            assertThat(socket.call("block.get", Map.of("pos", new Pos(0, 0, 0)))
                            .join()
                            .get("block")
                            .asString())
                    .isEqualTo("core:air");
        }
    }

    @Test
    void aListenerHearsFramesNotificationsAndTheEnd() {
        CompletableFuture<byte[]> frame = new CompletableFuture<>();
        CompletableFuture<String> notification = new CompletableFuture<>();
        CompletableFuture<Integer> closed = new CompletableFuture<>();
        WorldSocket socket = world.openSocket(new SocketListener() {
            @Override
            public void onNotification(String method, JsonNode params) {
                notification.complete(method);
            }

            @Override
            public void onBinary(byte[] bytes) {
                frame.complete(bytes);
            }

            @Override
            public void onClosed(int code, String reason) {
                closed.complete(code);
            }
        });
        socket.call("view.start", Map.of("version", 1, "radius", 1)).join();

        assertThat(frame.join()[0]).as("a header").isEqualTo((byte) 1);
        assertThat(notification.join()).isEqualTo("view.time");
        service.ok("DELETE", "worlds/" + world.name());
        assertThat(closed.join()).isEqualTo(WorldSocket.REFUSED);
        assertThatThrownBy(socket.call("view.stop", Map.of())::join).hasCauseInstanceOf(ConnectionException.class);
    }

    @Test
    void aRefusedHandshakeGivesItsProblem() {
        assertThatThrownBy(() -> client.world("nowhere").openSocket(SocketListener.NONE))
                .isInstanceOfSatisfying(
                        ProblemException.NotFound.class,
                        refusal -> assertThat(refusal.code()).isEqualTo("world-not-found"));
        assertThat(client.worlds().list().pageSize(1000).stream().map(WorldInfo::name))
                .contains(world.name());
    }
}

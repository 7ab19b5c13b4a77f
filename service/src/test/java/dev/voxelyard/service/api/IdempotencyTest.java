package dev.voxelyard.service.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.persistence.ServerFacts;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.Call;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestZips;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class IdempotencyTest {
    private final TestService service = TestService.shared();
    private final Idempotency idempotency = service.bean(Idempotency.class);
    private final String key = TestService.uniqueName("key");

    @Test
    void aRepeatOfARunningWriteWaitsForItsReply() {
        CompletableFuture<Reply<String>> running = new CompletableFuture<>();
        CompletableFuture<Reply<String>> first = idempotency.once(key("a"), () -> running);
        CompletableFuture<Reply<String>> repeat =
                idempotency.once(key("a"), () -> CompletableFuture.completedFuture(new Reply<>(200, "2")));

        assertThatThrownBy(() -> idempotency.once(key("b"), () -> running).join())
                .hasMessageContaining("another method");
        assertThat(repeat).isNotDone();
        running.complete(new Reply<>(201, "1"));
        assertThat(List.of(first.join(), repeat.join())).containsOnly(new Reply<>(201, "1"));
    }

    @Test
    void aFailedWriteIsRolledBackAndLeavesItsKeyFree() {
        ServerFacts facts = service.bean(ServerFacts.class);
        assertThatThrownBy(() -> idempotency.inTransaction(key("a"), () -> {
                    facts.put(key, "half done");
                    throw new ApiException(ErrorCode.CONFLICT, "no");
                }))
                .isInstanceOf(ApiException.class);

        assertThat(facts.get(key)).isEmpty();
        assertThat(idempotency.inTransaction(key("b"), Reply::noContent).status())
                .isEqualTo(204);
    }

    @Test
    void manyCopiesOfARequestMakeOneChange() {
        Call call = service.call("POST", "tokens", Map.of("name", key, "role", "viewer"))
                .key(key);
        List<CompletableFuture<Answer>> copies = Stream.generate(() -> call.startAs(service.adminToken()))
                .limit(12)
                .toList();

        assertThat(copies.stream().map(copy -> copy.join().ok()).distinct()).hasSize(1);
        assertThat(service.database().query("SELECT id FROM token WHERE name = ?", key))
                .hasSize(1);
    }

    @Test
    void aKeyBelongsToOneRequestOfOneToken() {
        Map<String, String> body = Map.of("name", "a", "role", "viewer");
        JsonNode first = service.call("POST", "tokens", body).key(key).asAdmin().ok();

        for (Call other : List.of(
                service.call("POST", "tokens", Map.of("name", "b", "role", "viewer")),
                service.call("POST", "tokens?again", body),
                service.call("DELETE", "tokens/" + first.get("id")))) {
            other.key(key).asAdmin().refused(ErrorCode.IDEMPOTENCY_KEY_REUSED);
        }
        assertThat(service.call("POST", "tokens", body)
                        .key(key)
                        .as(service.token(Role.ADMIN))
                        .ok())
                .isNotEqualTo(first);
        service.call("POST", "tokens", body).key("k".repeat(256)).asAdmin().refused(ErrorCode.MALFORMED);
    }

    @Test
    void anUploadIsKnownByItsBytes() throws IOException {
        byte[] zip = TestZips.pack("repeated", "1");
        JsonNode first = service.call("POST", "packs", zip).key(key).asAdmin().ok();

        assertThat(service.call("POST", "packs", zip)
                        .key(key)
                        .chunked()
                        .asAdmin()
                        .ok())
                .isEqualTo(first);
        service.call("POST", "packs", TestZips.pack("repeated", "2"))
                .key(key)
                .asAdmin()
                .refused(ErrorCode.IDEMPOTENCY_KEY_REUSED);
    }

    private IdempotencyKey key(String request) {
        return IdempotencyKey.of("owner", key, () -> Sha256.of(request));
    }
}

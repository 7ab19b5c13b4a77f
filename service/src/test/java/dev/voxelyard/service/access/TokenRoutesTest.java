package dev.voxelyard.service.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.store.Receipt;
import dev.voxelyard.persistence.ReceiptStore;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.TestService;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.ApplicationListener;
import tools.jackson.databind.JsonNode;

class TokenRoutesTest {
    private final TestService service = TestService.shared();

    @Test
    void aTokenWorksUntilItIsRevoked() {
        Answer made = service.call(
                        "POST", "tokens", Map.of("name", "bot", "role", "builder", "worlds", List.of("b", "a", "b")))
                .asAdmin();
        assertThat(made.status()).as("%s", made).isEqualTo(201);
        String secret = made.json().get("token").asString();
        String id = made.json().get("id").asString();
        assertThat(service.call("GET", "session").as(secret).text())
                .isEqualTo("{\"name\":\"bot\",\"role\":\"builder\",\"worlds\":[\"a\",\"b\"],\"box\":null}");
        List<TokenRevoked> events = new CopyOnWriteArrayList<>();
        service.context().addApplicationListener(ApplicationListener.forPayload(payload -> {
            if (payload instanceof TokenRevoked event) {
                events.add(event);
            }
        }));

        assertThat(service.call("DELETE", "tokens/" + id).asAdmin().status()).isEqualTo(204);

        assertThat(events).contains(new TokenRevoked(id));
        Answer refusal = service.call("GET", "session").as(secret);
        refusal.refused(ErrorCode.UNAUTHENTICATED);
        assertThat(refusal.header("WWW-Authenticate")).isEqualTo("Bearer");
        service.call("DELETE", "tokens/" + id).asAdmin().refused(ErrorCode.NOT_FOUND);
    }

    @Test
    void anAdminOfNamedWorldsCannotReachPastThem() {
        String own = TestService.uniqueName("own");
        String admin = service.token(Role.ADMIN, own);
        Map<String, Object> global = Map.of("name", "x", "role", "viewer");
        Map<String, Object> wider = Map.of("name", "x", "role", "viewer", "worlds", List.of(own, "other"));

        for (Map<String, Object> beyond : List.of(global, wider)) {
            service.call("POST", "tokens", beyond).as(admin).refused(ErrorCode.FORBIDDEN);
            String id = service.ok("POST", "tokens", beyond).get("id").asString();
            service.call("DELETE", "tokens/" + id).as(admin).refused(ErrorCode.NOT_FOUND);
        }
        service.call("POST", "tokens", Map.of("name", "deputy", "role", "admin", "worlds", List.of(own)))
                .as(admin)
                .ok();

        JsonNode first = service.call("GET", "tokens?limit=1").as(admin).ok();
        JsonNode second = service.call(
                        "GET", "tokens?limit=1&cursor=" + first.get("next").asString())
                .as(admin)
                .ok();
        assertThat(first.at("/items/0/worlds/0").asString()).isEqualTo(own);
        assertThat(second.at("/items/0/name").asString()).isEqualTo("deputy");
        assertThat(second.at("/items/0").has("token")).isFalse();
        assertThat(second.get("next").isNull()).isTrue();
    }

    @Test
    void aRepeatGetsTheSameSecretThoughTheDatabaseCannotTellIt() {
        String key = TestService.uniqueName("key");
        Map<String, Object> wanted = Map.of("name", key, "role", "viewer");
        Answer first = service.call("POST", "tokens", wanted).key(key).asAdmin();
        Answer repeat = service.call("POST", "tokens", wanted).key(key).asAdmin();

        assertThat(repeat.status()).isEqualTo(201);
        assertThat(repeat.text()).isEqualTo(first.text());
        String secret = first.json().get("token").asString();
        Receipt stored =
                service.bean(ReceiptStore.class).find(AdminToken.ID, key).orElseThrow();
        assertThat(new String(stored.reply().toBytes(), StandardCharsets.UTF_8)).doesNotContain(secret, key);
        assertThat(service.database().query("SELECT t::text FROM token t WHERE name = ?", key))
                .singleElement()
                .asString()
                .doesNotContain(secret, HexFormat.of().formatHex(secret.getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"name\": \" \", \"role\": \"viewer\"}",
                "{\"name\": \"Admin\", \"role\": \"viewer\"}",
                "{\"name\": \"a\\nb\", \"role\": \"viewer\"}",
                "{\"name\": \"a\", \"role\": \"viewer\", \"worlds\": []}",
                "{\"name\": \"a\", \"role\": \"viewer\", \"worlds\": [\"\\u0000\"]}"
            })
    void unusableNamesAreRefused(String body) {
        service.call("POST", "tokens", body).asAdmin().refused(ErrorCode.INVALID_VALUE);
    }
}

package dev.voxelyard.service.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.Call;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestSocket;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SessionTest {
    private final TestService service = TestService.shared();

    @Test
    void aSignInCodeWorksOnce() {
        Map<String, String> body =
                Map.of("code", service.bean(SignInCodes.class).issue());
        Answer first = service.call("POST", "session", body).anonymously();

        assertThat(first.header("Set-Cookie"))
                .contains("HttpOnly", "SameSite=Strict")
                .doesNotContain("Path", "Secure", service.adminToken());
        assertThat(whoIs(cookie(first)).toString())
                .isEqualTo("{\"name\":\"admin\",\"role\":\"admin\",\"worlds\":null,\"box\":null}");
        service.call("POST", "session", body).anonymously().refused(ErrorCode.UNAUTHENTICATED);
    }

    @Test
    void aWrongSignInSetsNoCookie() {
        for (String member : List.of("code", "token")) {
            Answer answer =
                    service.call("POST", "session", Map.of(member, "wrong")).anonymously();
            answer.refused(ErrorCode.UNAUTHENTICATED);
            assertThat(answer.header("Set-Cookie")).isNull();
        }
        service.call("POST", "session", "{}").anonymously().refused(ErrorCode.MALFORMED);
    }

    @Test
    void aSessionEndsWithItsTokenAndItsSocketCloses() {
        String world = service.world(Map.of());
        JsonNode token = service.ok("POST", "tokens", Map.of("name", "visitor", "role", "viewer"));
        String cookie = signIn(token.get("token").asString());
        try (TestSocket socket = service.socket(world, Map.of("Cookie", cookie), true)) {
            socket.call("block.get", "{\"pos\": [0, 0, 0]}");

            service.ok("DELETE", "tokens/" + token.get("id"));

            assertThat(whoIs(cookie).get("role").isNull()).isTrue();
            assertThat(socket.awaitClose()).isEqualTo(1008);
        }
    }

    @Test
    void signingOutExpiresTheCookie() {
        String cookie = signIn(service.adminToken());
        Answer answer =
                service.call("DELETE", "session").header("Cookie", cookie).anonymously();

        assertThat(answer.header("Set-Cookie"))
                .startsWith(cookie.substring(0, cookie.indexOf('=')) + "=;")
                .contains("Max-Age=0");
    }

    @Test
    void anotherSitesPageCanNeitherWriteNorOpenASocket() {
        String world = service.world(Map.of());
        String cookie = signIn(service.adminToken());
        String own = "http://" + service.uri("/").getAuthority();
        Call write = service.call("PUT", "worlds/" + world + "/blocks/0/0/0", Map.of("block", "base:stone"))
                .header("Cookie", cookie);

        for (String foreign : List.of("http://elsewhere.example", "http://127.0.0.1:1", own + ".example", "null")) {
            write.header("Origin", foreign).anonymously().refused(ErrorCode.FOREIGN_ORIGIN);
            for (Map<String, String> headers : List.of(
                    Map.of("Origin", foreign, "Cookie", cookie),
                    Map.of("Origin", foreign, "Authorization", "Bearer " + service.adminToken()))) {
                assertThatThrownBy(() -> service.socket(world, headers, true)).hasMessageContaining("403");
            }
        }
        assertThat(write.header("Origin", own).anonymously().ok().get("changed").asInt())
                .isEqualTo(1);
        service.socket(world, Map.of("Origin", own, "Cookie", cookie), true).close();
    }

    @Test
    void behindAProxyThatEndsTlsTheCookieIsSecure() {
        Answer answer = service.call("POST", "session", Map.of("token", service.adminToken()))
                .header("Origin", "https://maps.example")
                .header("X-Forwarded-Host", "maps.example")
                .anonymously();

        assertThat(answer.header("Set-Cookie")).contains("Secure");
    }

    @Test
    void sealedTextOpensOnlyUnchangedAndInTime() {
        Seal seal = new Seal("key", "purpose");
        Instant expiry = Instant.parse("2030-01-01T00:00:00Z");
        String sealed = seal.closeUntil(expiry, "a:b");

        assertThat(seal.openAt(expiry.minusSeconds(1), sealed)).contains("a:b");
        assertThat(seal.openAt(expiry, sealed)).isEmpty();
        assertThat(new Seal("keyp", "urpose").open(sealed)).isEmpty();
        for (int at = 0; at < sealed.length() - 1; at++) {
            assertThat(seal.open(sealed.substring(0, at))).isEmpty();
            assertThat(seal.open(sealed.substring(0, at)
                            + (sealed.charAt(at) == 'A' ? 'B' : 'A')
                            + sealed.substring(at + 1)))
                    .isEmpty();
        }
    }

    private String signIn(String token) {
        return cookie(service.call("POST", "session", Map.of("token", token)).anonymously());
    }

    private JsonNode whoIs(String cookie) {
        return service.call("GET", "session")
                .header("Cookie", cookie)
                .anonymously()
                .ok();
    }

    static String cookie(Answer signIn) {
        signIn.ok();
        return signIn.header("Set-Cookie").replaceFirst(";.*", "");
    }
}

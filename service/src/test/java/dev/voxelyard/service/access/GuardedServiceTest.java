package dev.voxelyard.service.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.Call;
import dev.voxelyard.service.testing.TestService;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A second process on the shared service's database, with tight limits, behind a proxy that names each address. */
class GuardedServiceTest {
    private static final TestService SHARED = TestService.shared();
    private static TestService service;

    @BeforeAll
    static void start() {
        service = TestService.create()
                .sharingDatabaseWith(SHARED)
                .set("server.forward-headers-strategy", "native")
                .set("voxelyard.origins", "https://Maps.example/")
                .set(Limit.JSON_BYTES.property(), "1KB")
                .set(Limit.UPLOAD_BYTES.property(), "4KB")
                .set(Limit.ANONYMOUS_REQUESTS.property(), "4")
                .set(Limit.ANONYMOUS_CONNECTIONS.property(), "1")
                .set(Limit.ANONYMOUS_COLUMNS.property(), "2")
                .set(Limit.FAILED_SIGN_INS.property(), "1")
                .start();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void requestsWithoutATokenAreLimitedByAddress() {
        Call call = from("192.0.2.1", "GET", "session");
        List<Answer> answers = Stream.generate(call::anonymously).limit(12).toList();

        assertThat(answers.subList(0, 4)).allMatch(answer -> answer.status() == 200);
        Answer refusal = answers.stream()
                .filter(answer -> answer.status() != 200)
                .findFirst()
                .orElseThrow();
        assertThat(refusal.refused(ErrorCode.RATE_LIMITED)).contains("VOXELYARD_LIMITS_ANONYMOUS_REQUESTS");
        call.as(SHARED.adminToken()).ok();
        from("192.0.2.2", "GET", "session").anonymously().ok();
        from("192.0.2.1", "GET", "/actuator/health/readiness").anonymously().ok();
    }

    @Test
    void connectionsAndNewTerrainWithoutATokenAreLimited() {
        String world = SHARED.world(Map.of("visibility", "public", "generator", "flat"));
        Map<String, String> headers = Map.of("X-Forwarded-For", "192.0.2.3");
        Call wide = from("192.0.2.4", "GET", "worlds/" + world + "/blocks?from=0,0,0&to=63,0,0");

        assertThat(wide.anonymously().refused(ErrorCode.RATE_LIMITED)).contains("VOXELYARD_LIMITS_ANONYMOUS_COLUMNS");
        wide.as(SHARED.adminToken()).ok();
        service.socket(world, headers, true).close();
        assertThatThrownBy(() -> service.socket(world, headers, true)).hasMessageContaining("429");
    }

    @Test
    void anIpv6NetworkCountsAsOneAddress() {
        Rates rates = service.bean(Rates.class);

        assertThat(rates.tryTerrain(Caller.anonymous("2001:db8:0:1:0:0:0:1"), 2))
                .isZero();
        assertThat(rates.tryTerrain(Caller.anonymous("2001:db8:0:1::2"), 2)).isPositive();
        assertThat(rates.tryTerrain(Caller.anonymous("2001:db8:0:2::1"), 2)).isZero();
    }

    @Test
    void guessingIsStoppedWithoutLockingOutTokensInUse() {
        String inUse = SHARED.token(Role.VIEWER);
        String unused = SHARED.token(Role.VIEWER);
        Call call = from("192.0.2.5", "GET", "session");
        call.as(inUse).ok();

        call.as("guess").refused(ErrorCode.UNAUTHENTICATED);

        assertThat(call.as("guess").refused(ErrorCode.RATE_LIMITED)).contains("VOXELYARD_LIMITS_FAILED_SIGN_INS");
        call.as(unused).refused(ErrorCode.RATE_LIMITED);
        call.as(inUse).ok();
    }

    @Test
    void theCookieOfARevokedTokenIsNoGuess() {
        JsonNode token = SHARED.ok("POST", "tokens", Map.of("name", "leaver", "role", "viewer"));
        String cookie = SessionTest.cookie(SHARED.call("POST", "session", Map.of("token", token.get("token")))
                .anonymously());
        SHARED.ok("DELETE", "tokens/" + token.get("id"));
        Call call = from("192.0.2.8", "GET", "session").header("Cookie", cookie);

        for (int visit = 0; visit < 3; visit++) {
            assertThat(call.anonymously().ok().get("role").isNull()).isTrue();
        }
    }

    @Test
    void aBodyOfUnknownLengthIsCutOffAtItsRoutesLimit() {
        Answer json = service.call("POST", "tokens", " ".repeat(2_000) + "{}")
                .chunked()
                .as(SHARED.adminToken());
        Answer upload = service.call("POST", "packs", new byte[5_000]).chunked().as(SHARED.adminToken());

        assertThat(json.refused(ErrorCode.LIMIT_EXCEEDED)).contains("1,024 bytes", "VOXELYARD_LIMITS_JSON_BYTES");
        assertThat(upload.refused(ErrorCode.LIMIT_EXCEEDED)).contains("VOXELYARD_LIMITS_UPLOAD_BYTES");
    }

    @Test
    void codesSessionsAndRevocationsReachTheOtherProcess() {
        Map<String, String> code = Map.of("code", SHARED.bean(SignInCodes.class).issue());
        String cookie = SessionTest.cookie(service.call("POST", "session", code)
                .header("X-Forwarded-For", "192.0.2.6")
                .header("Origin", "https://maps.example")
                .anonymously());
        SHARED.call("POST", "session", code).anonymously().refused(ErrorCode.UNAUTHENTICATED);

        JsonNode token = SHARED.call("POST", "tokens", Map.of("name", "roamer", "role", "viewer"))
                .header("Cookie", cookie)
                .anonymously()
                .ok();
        Call call = from("192.0.2.6", "GET", "session");
        call.as(token.get("token").asString()).ok();
        SHARED.ok("DELETE", "tokens/" + token.get("id"));

        await().atMost(Call.PATIENCE)
                .until(() -> call.as(token.get("token").asString()).status() == 401);
    }

    @Test
    void whileTheDatabaseIsAwayKnownTokensWorkAndTheProcessStaysLive() {
        String known = SHARED.token(Role.VIEWER);
        String unseen = SHARED.token(Role.VIEWER);
        Call call = from("192.0.2.7", "GET", "session");
        Call readiness = service.call("GET", "/actuator/health/readiness");
        call.as(known).ok();

        service.database().stopServer();
        try {
            CompletableFuture<Answer> ready = readiness.startAs(null);
            call.as(unseen).refused(ErrorCode.UNAVAILABLE);
            assertThat(ready.join().status()).isEqualTo(503);
            call.as(known).ok();
            service.call("GET", "/actuator/health/liveness").anonymously().ok();
        } finally {
            service.database().restartServer();
            await().atMost(Call.PATIENCE)
                    .until(() -> SHARED.call("GET", "/actuator/health/readiness")
                                    .anonymously()
                                    .status()
                            == 200);
        }

        await().atMost(Call.PATIENCE)
                .until(() -> readiness.anonymously().status() == 200
                        && call.as(unseen).status() == 200);
    }

    private static Call from(String address, String method, String path) {
        return service.call(method, path).header("X-Forwarded-For", address);
    }
}

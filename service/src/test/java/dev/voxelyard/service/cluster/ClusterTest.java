package dev.voxelyard.service.cluster;

import static dev.voxelyard.service.testing.TestWorld.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.voxelyard.service.access.ReplicaKey;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.access.SignInCodes;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.host.Worlds;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.Call;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestSocket;
import dev.voxelyard.service.testing.TestWorld;
import dev.voxelyard.service.testing.TestZips;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import tools.jackson.databind.JsonNode;

/** Two replicas in this JVM. Faults of whole processes are the fault runs' to test. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterTest {
    private static final int FIRST_PORT = freePort();
    private static final int SECOND_PORT = freePort();
    private static final int JSON_BYTES = 1 << 20;
    private static final int ANONYMOUS_COLUMNS = 4;

    private static TestService first;
    private static TestService second;

    /** A world that the first replica holds, as seen through each. */
    private static TestWorld direct;

    private static TestWorld forwarded;

    @BeforeAll
    static void start() throws IOException {
        first = replica(FIRST_PORT);
        second = replica(SECOND_PORT).sharingDatabaseWith(first);
        Path pack = Files.createDirectories(first.packsDir().resolve("solo"));
        Files.writeString(pack.resolve("package.json"), "{\"id\": \"solo\", \"title\": \"Solo\", \"version\": \"1\"}");
        first.start();
        second.start();
        eventually(() -> isReady(first) && isReady(second));
        direct = worldOn(first, Map.of("visibility", "public"));
        forwarded = new TestWorld(second, direct.name());
    }

    @AfterAll
    static void stop() {
        second.close();
        first.close();
    }

    @Test
    void theReplicasFormOneClusterAndKeepEachOthersPacks() {
        assertThat(first.database().query("SELECT generation FROM cluster_lease"))
                .containsExactly("1");
        assertThat(view(second)
                        .get("members")
                        .valueStream()
                        .map(member -> member.get("address").asString()))
                .containsExactlyInAnyOrder("127.0.0.1:" + FIRST_PORT, "127.0.0.1:" + SECOND_PORT);
        assertThat(second.ok("GET", "packs").get("items").findValuesAsString("id"))
                .contains("solo");
        second.call("GET", "/actuator/cluster").anonymously().refused(ErrorCode.UNAUTHENTICATED);
    }

    @Test
    void aForwardedCallKeepsItsCallerItsKeyAndItsAnswer() {
        String builder = second.token(Role.BUILDER, direct.name());
        Call put = forwarded
                .call("PUT", "/blocks/1/2/3", "{'block': 'base:stone'}")
                .key("once");
        Answer answer = put.as(builder);

        assertThat(put.as(builder).text()).isEqualTo(answer.text());
        assertThat(direct.block(1, 2, 3)).isEqualTo(TestWorld.STONE);
        assertThat(first.database()
                        .query(
                                "SELECT actor FROM journal WHERE world_id = ? AND revision = ?",
                                direct.id(),
                                answer.ok().get("revision").asLong()))
                .singleElement()
                .asString()
                .startsWith("builder-");
        forwarded
                .call("PUT", "/blocks/1/2/3", "{'block': 'base:glass'}")
                .anonymously()
                .refused(ErrorCode.UNAUTHENTICATED);
        forwarded.send("PUT", "/blocks/1/2/3", "{'block': 'base:ston'}").refused(ErrorCode.UNKNOWN_BLOCK);
        Answer wrongMethod = forwarded.send("DELETE", "/edits", null);
        wrongMethod.refused(ErrorCode.METHOD_NOT_ALLOWED);
        assertThat(wrongMethod.header("Allow")).isEqualTo("POST");
        assertThat(view(second).get("worlds").valueStream().map(JsonNode::asString))
                .doesNotContain(direct.name());
    }

    @Test
    void bodiesStreamBothWaysAndARefusalHalfwayArrives() {
        String edit = "{'edits': [" + TestWorld.fill("0,10,0", "31,40,31", TestWorld.GLASS) + "]";
        forwarded
                .call("POST", "/edits", edit + " ".repeat(JSON_BYTES / 2) + "}")
                .chunked()
                .asAdmin()
                .ok();
        String box = "/blocks?from=0,0,0&to=31,255,31";
        assertThat(forwarded.send("GET", box, null).bytes())
                .hasSizeGreaterThan(500_000)
                .isEqualTo(direct.send("GET", box, null).bytes());

        String tooLong = edit + " ".repeat(16 * JSON_BYTES) + "}";
        assertThat(forwarded.call("POST", "/edits", tooLong).chunked().asAdmin().refused(ErrorCode.LIMIT_EXCEEDED))
                .contains("JSON_BYTES");
        assertThat(forwarded.send("POST", "/edits", tooLong).refused(ErrorCode.LIMIT_EXCEEDED))
                .contains("JSON_BYTES");
        forwarded.send("POST", "/edits", "{]" + " ".repeat(JSON_BYTES - 2)).refused(ErrorCode.MALFORMED);
    }

    @Test
    void theOwnerCountsRatesByTheCallersOwnAddress() {
        assertThat(readNewTerrain("203.0.113.1", 10_000).status()).isEqualTo(200);
        Answer refused = readNewTerrain("203.0.113.1", 20_000);
        refused.refused(ErrorCode.RATE_LIMITED);
        assertThat(refused.header("Retry-After")).isNotEmpty();
        assertThat(readNewTerrain("203.0.113.2", 30_000).status()).isEqualTo(200);
    }

    @Test
    void aSignInOfOneReplicaWorksOnTheOther() {
        TestWorld hidden = worldOn(first, Map.of());
        String code = first.bean(SignInCodes.class).issue();
        String cookie = second.call("POST", "session", Map.of("code", code))
                .anonymously()
                .header("Set-Cookie")
                .split(";", -1)[0];

        first.call("POST", "session", Map.of("code", code)).anonymously().refused(ErrorCode.UNAUTHENTICATED);
        String origin = second.uri("/").toString().replaceFirst("/$", "");
        second.call("PUT", "worlds/" + hidden.name() + "/blocks/0/0/0", Map.of("block", TestWorld.STONE))
                .header("Cookie", cookie)
                .header("Origin", origin)
                .anonymously()
                .ok();
        try (TestSocket socket = second.socket(hidden.name(), Map.of("Cookie", cookie, "Origin", origin), true)) {
            assertThat(socket.call("block.get", json("{'pos': [0, 0, 0]}"))
                            .get("block")
                            .asString())
                    .isEqualTo(TestWorld.STONE);
        }
        assertThatThrownBy(() -> second.socket(hidden.name(), null))
                .isInstanceOfSatisfying(
                        TestSocket.Refused.class,
                        refusal -> assertThat(refusal.status()).isEqualTo(404));
        assertThatThrownBy(() ->
                        second.socket(hidden.name(), Map.of("Cookie", cookie, "Origin", "https://other.example"), true))
                .isInstanceOfSatisfying(
                        TestSocket.Refused.class,
                        refusal -> assertThat(refusal.status()).isEqualTo(403));
    }

    @Test
    void aForwardedSocketCarriesLongMessagesAndTheViewUntilItsTokenIsRevoked() {
        JsonNode token = second.ok("POST", "tokens", Map.of("name", "watcher", "role", "viewer"));
        try (TestSocket socket = second.socket(direct.name(), token.get("token").asString())) {
            socket.call("subscribe", json("{'from': [0, 100, 0], 'to': [15, 115, 15]}"));
            socket.sendText(" ".repeat(100_000)
                    + json("{'jsonrpc': '2.0', 'id': 900, 'method': 'block.get', 'params': {'pos': [0, 0, 0]}}"));
            assertThat(socket.reply(900).has("result")).isTrue();
            direct.edits(TestWorld.fill("0,100,0", "15,115,15", TestWorld.STONE))
                    .ok();
            assertThat(socket.notification("blocks.changed").get("cells")).hasSize(4096);
            socket.call("view.start", json("{'version': 1, 'center': [0, 0], 'radius': 1}"));
            assertThat(socket.binary()).isNotEmpty();

            second.ok("DELETE", "tokens/" + token.get("id").asString());
            assertThat(socket.awaitClose()).isEqualTo(1008);
        }
    }

    @Test
    void anOpenWorldFollowsAPackThatAnotherReplicaWasGiven() {
        second.ok("POST", "packs", TestZips.pack("growing", "1", Map.of("blocks/seed.json", "{}")));
        TestWorld world = worldOn(first, Map.of("packs", List.of("growing")));
        second.ok(
                "POST",
                "packs",
                TestZips.pack("growing", "2", Map.of("blocks/seed.json", "{}", "blocks/tree.json", "{}")));

        eventually(() ->
                world.send("PUT", "/blocks/0/0/0", "{'block': 'growing:tree'}").status() == 200);
    }

    @Test
    void aForkOnAnotherReplicaHasTheOwnerSaveFirst() {
        TestWorld world = worldOn(first, Map.of());
        long revision = world.set(0, 0, 0, TestWorld.STONE).get("revision").asLong();
        second.ok("POST", "worlds", Map.of("name", TestService.uniqueName("fork"), "copyOf", world.name()));

        assertThat(first.database().query("SELECT checkpoint_revision FROM world_state WHERE world_id = ?", world.id()))
                .containsExactly(Long.toString(revision));
    }

    @Test
    void aWorldThatCannotOpenLeavesItsShardWorking() {
        String neighbour = Stream.generate(() -> TestService.uniqueName("broken"))
                .filter(name -> Holdings.shardOf(name) == Holdings.shardOf(direct.name()))
                .findFirst()
                .orElseThrow();
        TestWorld broken = TestWorld.create(first, Map.of("name", neighbour));
        first.database().update("UPDATE world SET packs = '{gone}' WHERE name = ?", neighbour);

        new TestWorld(second, broken.name()).send("GET", "/blocks/0/0/0", null).refused(ErrorCode.UNKNOWN_PACK);
        forwarded.set(5, 5, 5, TestWorld.STONE);
    }

    @Test
    void aCopyWhoseWorldWasTakenOverAnswersNoRead() {
        TestWorld world = worldOn(first, Map.of());
        eventually(() -> first.database().update("""
                UPDATE world_state SET epoch = epoch + 1 WHERE world_id = ? AND lease_until < clock_timestamp()""", world.id()) == 1);
        first.database().update("UPDATE world SET paused = true WHERE id = ?", world.id());

        assertThat(world.get("").get("paused").asBoolean()).isTrue();
    }

    @Test
    void neitherPortTalksToAnyoneWithoutTheClustersKey() throws IOException {
        ReplicaTls own = new ReplicaTls(first.bean(ReplicaKey.class).derive(first.adminToken()));
        ReplicaTls stranger = new ReplicaTls(first.bean(ReplicaKey.class).derive("another secret"));
        int forwardPort = first.bean(ForwardPort.class).port();

        assertThat(probe(own.context(), forwardPort)).startsWith("HTTP/1.1 200");
        for (int port : List.of(forwardPort, FIRST_PORT)) {
            assertThatThrownBy(() -> probe(stranger.context(), port)).hasMessageContaining("VOXELYARD_CLUSTER_SECRET");
            // It trusts the replica, and has no key to show.
            assertThatThrownBy(() -> probe(trusting(own), port))
                    .isInstanceOf(IOException.class)
                    .isNotInstanceOf(SocketTimeoutException.class);
        }
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void aStoppingReplicaCheckpointsAndHandsOverAndItsWatchersResume() {
        TestWorld kept = worldOn(first, Map.of());
        kept.patch("{'keepLoaded': [{'from': [0, 0, 0], 'to': [1, 1, 1]}]}");
        long id = direct.id();
        long before = forwarded.set(7, 7, 7, TestWorld.STONE).get("revision").asLong();
        try (TestSocket socket = forwarded.socket()) {
            socket.call("block.get", json("{'pos': [7, 7, 7]}"));
            first.stop();
            assertThat(socket.awaitClose()).isEqualTo(1013);
        }

        assertThat(first.database()
                        .query("SELECT checkpoint_revision FROM world_state WHERE world_id = ? AND owner IS NULL", id))
                .containsExactly(Long.toString(before));
        forwarded.set(7, 7, 7, TestWorld.GLASS);
        try (TestSocket socket = forwarded.socket()) {
            socket.call("subscribe", json("{'from': [7, 7, 7], 'to': [7, 7, 7], 'since': " + (before - 1) + "}"));
            assertThat(socket.notification("blocks.changed").get("revision").asLong())
                    .isEqualTo(before);
            assertThat(socket.notification("blocks.changed").get("revision").asLong())
                    .isEqualTo(before + 1);
        }
        eventually(() -> second.bean(Worlds.class).ifOpen(kept.name()) != null);

        first.set("voxelyard.cluster.seeds", "127.0.0.1:" + FIRST_PORT).start();
        eventually(() -> isReady(first));
        assertThat(view(first).get("members"))
                .as("the first seed, with no other to ask, joins and founds nothing")
                .hasSize(2);
    }

    /** The first line of the answer to a request over TLS. A connection that ends first is a failure too. */
    private static String probe(SSLContext tls, int port) throws IOException {
        try (Socket socket = tls.getSocketFactory().createSocket("127.0.0.1", port)) {
            socket.setSoTimeout((int) Call.PATIENCE.toMillis());
            ((SSLSocket) socket).startHandshake();
            if (port != FIRST_PORT) {
                socket.getOutputStream()
                        .write("GET /actuator/health/liveness HTTP/1.0\r\n\r\n".getBytes(StandardCharsets.US_ASCII));
            }
            byte[] start = new byte[12];
            new DataInputStream(socket.getInputStream()).readFully(start);
            return new String(start, StandardCharsets.US_ASCII);
        }
    }

    private static SSLContext trusting(ReplicaTls replicas) throws GeneralSecurityException {
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(replicas.keys());
        SSLContext context = SSLContext.getInstance(ReplicaTls.PROTOCOL);
        context.init(null, trust.getTrustManagers(), null);
        return context;
    }

    private static Answer readNewTerrain(String address, int x) {
        return forwarded
                .call("GET", "/blocks?from=" + x + ",0,0&to=" + (x + 16 * ANONYMOUS_COLUMNS - 1) + ",0,0", null)
                .header("X-Forwarded-For", address)
                .header(ForwardPort.CALLER_HEADER, "203.0.113." + x % 199)
                .anonymously();
    }

    /** An open world that a replica holds. */
    private static TestWorld worldOn(TestService owner, Map<String, ?> members) {
        Map<String, Object> named = new HashMap<>(members);
        named.put(
                "name",
                Stream.generate(() -> TestService.uniqueName("world"))
                        .filter(name -> owner.bean(Worlds.class).settlesHere(name, Call.PATIENCE))
                        .findFirst()
                        .orElseThrow());
        TestWorld world = TestWorld.create(owner, named);
        world.cell(0, 0, 0);
        return world;
    }

    private static TestService replica(int port) {
        return TestService.create()
                .set("voxelyard.cluster.seeds", "127.0.0.1:" + FIRST_PORT + ",127.0.0.1:" + SECOND_PORT)
                .set("voxelyard.cluster.address", "127.0.0.1:" + port)
                .set("voxelyard.cluster.failover-seconds", "600")
                .set("voxelyard.worlds.lease", "1s")
                .set("server.forward-headers-strategy", "native")
                .set(Limit.JSON_BYTES.property(), Integer.toString(JSON_BYTES))
                .set(Limit.ANONYMOUS_COLUMNS.property(), Integer.toString(ANONYMOUS_COLUMNS));
    }

    private static JsonNode view(TestService replica) {
        return replica.ok("GET", "/actuator/cluster");
    }

    private static boolean isReady(TestService replica) {
        return replica.call("GET", "/actuator/health/readiness").anonymously().status() == 200;
    }

    private static void eventually(Callable<Boolean> condition) {
        await().atMost(Call.PATIENCE).until(condition);
    }

    private static int freePort() {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

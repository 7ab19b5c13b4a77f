package dev.voxelyard.service.socket;

import static dev.voxelyard.service.testing.TestWorld.AIR;
import static dev.voxelyard.service.testing.TestWorld.GLASS;
import static dev.voxelyard.service.testing.TestWorld.STONE;
import static dev.voxelyard.service.testing.TestWorld.fill;
import static dev.voxelyard.service.testing.TestWorld.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestSocket;
import dev.voxelyard.service.testing.TestWorld;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class SocketTest {
    private static final String AREA = "'from': [-4,0,-4], 'to': [3,3,3]";

    private final TestWorld world = TestWorld.create(TestService.shared());
    private final TestSocket socket = world.socket();

    @AfterEach
    void closeSocket() {
        socket.close();
    }

    @Test
    void twoSocketsARestCallerAndALateJoinerEndWithTheSameBlocks() {
        try (TestSocket other = world.socket();
                TestSocket late = world.socket()) {
            socket.call("subscribe", json("{" + AREA + "}"));
            other.call("subscribe", json("{" + AREA + "}"));
            Random random = new Random(1);
            List<CompletableFuture<Answer>> puts = new ArrayList<>();
            long lastOfSocket = 0;
            long lastOfOther = 0;
            for (int i = 0; i < 150; i++) {
                lastOfSocket = socket.send("block.set", Map.of("pos", randomPos(random), "block", STONE));
                lastOfOther = other.send("block.set", Map.of("pos", randomPos(random), "block", GLASS));
                String path = randomPos(random).stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining("/", "/blocks/", ""));
                puts.add(world.call("PUT", path, "{'block': 'base:brick'}")
                        .startAs(world.service().adminToken()));
                if (i == 75) {
                    late.send("subscribe", json("{" + AREA + ", 'since': 0}"));
                }
            }
            puts.forEach(put -> put.join().ok());
            socket.reply(lastOfSocket);
            other.reply(lastOfOther);

            long last = world.get("").get("revision").asLong();
            List<String> truth = world.box("-4,0,-4", "3,3,3");
            for (TestSocket watcher : List.of(socket, other, late)) {
                List<String> mirror = new ArrayList<>(Collections.nCopies(truth.size(), AIR));
                for (long revision = 1; revision <= last; revision++) {
                    JsonNode change = watcher.notification("blocks.changed");
                    assertThat(change.get("revision").asLong()).isEqualTo(revision);
                    JsonNode pos = change.at("/cells/0/pos");
                    mirror.set(
                            (pos.get(1).asInt() * 8 + pos.get(2).asInt() + 4) * 8
                                    + pos.get(0).asInt()
                                    + 4,
                            TestWorld.describe(change.at("/cells/0")));
                }
                assertThat(mirror).isEqualTo(truth);
            }
        }
    }

    @Test
    void pipelinedCallsTakeEffectInOrderEvenWhenTheFirstMustWaitForColumns() {
        world.cell(0, 0, 0);
        socket.send("edits.apply", json("{'edits': [" + fill("0,0,0", "600,0,600", STONE) + "]}"));
        long read = socket.send("block.get", json("{'pos': [0,0,0]}"));
        socket.send("block.set", json("{'pos': [0,0,0], 'block': 'base:glass'}"));
        long box = socket.send("blocks.get", json("{'from': [0,0,0], 'to': [1,0,0]}"));

        assertThat(socket.reply(read).at("/result/block").asString()).isEqualTo(STONE);
        assertThat(socket.reply(box).at("/result/palette").valueStream().map(TestWorld::describe))
                .containsExactly(GLASS, STONE);
    }

    @Test
    void aSubscriptionHearsOnlyItsBoxAndLargeChangesAsBounds() {
        int id = socket.call("subscribe", json("{'from': [0,0,0], 'to': [31,31,31]}"))
                .get("subscription")
                .asInt();
        world.set(-1, 0, 0, STONE);
        world.edits(fill("-9,0,0", "15,15,15", GLASS)).ok();
        world.edits(fill("-9,0,0", "16,15,15", STONE)).ok();
        world.put(0, 20, 0, "{'block': 'workshop:meter'}");
        world.send("PATCH", "/blocks/0/20/0/fields", "{'level': 3}").ok();

        assertThat(socket.notification("blocks.changed").get("cells")).hasSize(4096);
        assertThat(socket.notification("blocks.changed"))
                .isEqualTo(json("{'subscription': " + id
                        + ", 'revision': 3, 'actor': 'admin', 'from': [0,0,0], 'to': [16,15,15]}"));
        assertThat(socket.notification("blocks.changed").at("/cells/0").has("fields"))
                .isFalse();
        assertThat(socket.notification("blocks.changed")
                        .at("/cells/0/fields/level")
                        .asInt())
                .isEqualTo(3);

        socket.call("unsubscribe", Map.of("subscription", id));
        socket.call("block.set", json("{'pos': [1,20,0], 'block': 'base:stone'}"));
        assertThat(socket.unread()).isEmpty();
        socket.refused("subscribe", json("{" + AREA + ", 'since': 99}"), ErrorCode.REVISION_UNKNOWN);
    }

    @Test
    void aReaderThatFallsBehindHoldsNobodyUpAndMissesNothing() {
        Map<String, String> headers =
                Map.of("Authorization", "Bearer " + world.service().adminToken());
        try (TestSocket slow = world.service().socket(world.name(), headers, false)) {
            slow.send("subscribe", json("{'from': [0,0,0], 'to': [15,15,15], 'since': 0}"));
            // Each change set holds over half a megabyte, and each notification a quarter.
            int rounds = 60;
            for (int i = 0; i < rounds; i++) {
                world.edits(fill("-8,0,-8", "247,17,247", i % 2 == 0 ? STONE : GLASS))
                        .ok();
            }
            slow.startReading();
            for (int revision = 1; revision <= rounds; revision++) {
                assertThat(slow.notification("blocks.changed").get("revision").asInt())
                        .isEqualTo(revision);
            }
        }
    }

    @Test
    void aKeyMakesARepeatedCallHarmlessOnAnotherConnection() {
        JsonNode set = json("{'pos': [0,0,0], 'block': 'base:stone', 'idempotencyKey': '" + world.name() + "'}");
        JsonNode first = socket.call("block.set", set);
        world.set(0, 0, 0, GLASS);
        try (TestSocket again = world.socket()) {
            assertThat(again.call("block.set", set)).isEqualTo(first);
        }
        assertThat(world.block(0, 0, 0)).isEqualTo(GLASS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'jsonrpc': '2.0', 'id':                                                              | -32700 | malformed
            []                                                                                    | -32600 | malformed
            {'id': 1, 'method': 'block.get'}                                                      | -32600 | malformed
            {'jsonrpc': '2.0', 'id': 1, 'method': 'block.git'}                                    | -32601 | not-found
            {'jsonrpc': '2.0', 'id': 1, 'method': 'block.get', 'params': [[0,0,0]]}               | -32602 | malformed
            {'jsonrpc': '2.0', 'id': 1, 'method': 'block.get', 'params': {'pos': [0,0]}}          | -32602 | malformed
            {'jsonrpc': '2.0', 'id': 1, 'method': 'block.get', 'params': {'pos': [0,-1,0]}}       | 422    | out-of-bounds
            """)
    void aBadMessageGetsAProblemAndTheSocketGoesOn(String text, int code, String problem) {
        socket.sendText(text.replace('\'', '"'));
        JsonNode error = socket.message(message -> message.has("error")).get("error");
        assertThat(error.get("code").asInt()).isEqualTo(code);
        assertThat(error.at("/data/code").asString()).isEqualTo(problem);
        assertThat(socket.call("block.get", json("{'pos': [0,0,0]}"))
                        .get("block")
                        .asString())
                .isEqualTo(AIR);
    }

    @Test
    void aBatchOfCallsGetsOneArrayOfReplies() {
        socket.sendText(json("""
                [{'jsonrpc': '2.0', 'method': 'block.set', 'params': {'pos': [0,0,0], 'block': 'base:stone'}},
                 {'jsonrpc': '2.0', 'id': 'a', 'method': 'block.get', 'params': {'pos': [0,0,0]}}]""").toString());
        JsonNode replies = socket.message(JsonNode::isArray);
        assertThat(replies).hasSize(1);
        assertThat(replies.at("/0/result/block").asString()).isEqualTo(STONE);
    }

    @Test
    void aMessageOfMegabytesIsTaken() {
        List<Map<String, Object>> edits = IntStream.range(0, 40_000)
                .mapToObj(i -> Map.<String, Object>of("op", "set", "pos", List.of(i % 200, 0, i / 200), "block", STONE))
                .toList();
        assertThat(socket.call("edits.apply", Map.of("edits", edits))
                        .get("changed")
                        .asInt())
                .isEqualTo(40_000);
    }

    private static List<Integer> randomPos(Random random) {
        return List.of(random.nextInt(-4, 4), random.nextInt(4), random.nextInt(-4, 4));
    }
}

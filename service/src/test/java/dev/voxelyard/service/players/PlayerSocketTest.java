package dev.voxelyard.service.players;

import static dev.voxelyard.service.testing.TestWorld.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestSocket;
import dev.voxelyard.service.testing.TestWorld;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class PlayerSocketTest {
    private final TestService service = TestService.shared();

    @Test
    void aSocketJoinsItsTokensPlayerWhichHoldsItsAreaUntilTheSocketCloses() {
        TestWorld world = Arena.running(service);
        String token = service.token(Role.BUILDER);
        try (TestSocket watcher = world.socket()) {
            Arena.watchColumns(watcher);
            try (TestSocket socket = service.socket(world.name(), token)) {
                socket.refused("player.move", "{}", ErrorCode.MALFORMED);
                assertThat(socket.call("player.join", "{}").get("present").asBoolean())
                        .isTrue();
                socket.call("player.update", json("{'pos': [110, 9, 0]}"));
                Arena.awaitMark(watcher, 10, TestWorld.GLASS);
            }
            Arena.awaitMark(watcher, 10, "base:brick");
        }
        assertThat(world.get("/players/0").get("entity").isNull()).isTrue();

        try (TestSocket socket = service.socket(world.name(), token)) {
            JsonNode again = socket.call("player.join", "{}");
            assertThat(again.get("id").asLong()).isZero();
            assertThat(again.get("pos")).isEqualTo(json("[110, 9, 0]"));
        }
    }

    @Test
    void aScriptsTeleportReachesTheDriverAndVoidsMovesUnderWay() {
        TestWorld world = Arena.paused(service);
        world.set(4, 3, 0, "arena:portal");
        try (TestSocket socket = joined(world)) {
            assertThat(socket.call("player.use", json("{'look': [-90, 0]}"))
                            .get("result")
                            .asString())
                    .isEqualTo("handled");

            assertThat(socket.notification("player.moved"))
                    .isEqualTo(json("{'id': 0, 'teleports': 1, 'pos': [100.5, 20, 100.5]}"));
            assertThat(socket.notification("player.changed").get("flight").asBoolean())
                    .isTrue();
            assertThat(socket.call("player.move", json("{'pos': [1, 2.9, 0.5], 'teleports': 0}"))
                            .get("pos"))
                    .isEqualTo(json("[100.5, 20, 100.5]"));

            world.send("DELETE", "/players/0", null);
            assertThat(socket.notification("player.removed")).isEqualTo(json("{'id': 0}"));
            socket.refused("player.get", "{}", ErrorCode.MALFORMED);
        }
    }

    @Test
    void pipelinedMovesAndClicksRunInOrder() {
        TestWorld world = Arena.paused(service);
        try (TestSocket socket = joined(world)) {
            for (int step = 1; step <= 50; step++) {
                socket.tell("player.move", json("{'pos': [0.5, 2.9, " + step / 10.0 + "], 'look': [0, -90]}"));
            }
            JsonNode reply = socket.call("player.break", "{}");

            assertThat(reply.at("/target/pos")).isEqualTo(json("[0, 1, 5]"));
            assertThat(reply.get("result").asString()).isEqualTo("broken");
        }
    }

    @Test
    void aSurvivalPlayerBreaksABlockInTimeAndPicksUpItsLoot() {
        TestWorld world = Arena.running(service);
        world.set(1, 2, 0, "arena:crumb");
        try (TestSocket socket = joined(world)) {
            socket.call("player.update", json("{'infiniteItems': false, 'instantDestruction': false}"));
            JsonNode hit = socket.call("player.break", json("{'lookAt': [1.5, 2.5, 0.5]}"));
            assertThat(hit.get("seconds").asDouble()).isEqualTo(0.05);
            while (hit.get("result").asString().equals("breaking")) {
                hit = socket.call("player.break", "{}");
            }
            assertThat(hit.get("result").asString()).isEqualTo("broken");

            JsonNode changed = socket.message(
                    message -> message.at("/params/inventory/0/count").asInt(0) > 0);
            assertThat(changed.at("/params/inventory/0"))
                    .isEqualTo(json("{'item': 'base:sand.item', 'count': 3, 'data': null}"));
        }
    }

    @Test
    void limitsBoundPlayersAndTheirPresence() {
        try (TestService limited = TestService.create()
                .set(Limit.PLAYERS.property(), "2")
                .set(Limit.PRESENT_PLAYERS.property(), "1")
                .set(Limit.PLAYER_IDLE_SECONDS.property(), "2")
                .set(Limit.PLAYER_RADIUS.property(), "1")
                .start()) {
            TestWorld world = Arena.paused(limited);
            try (TestSocket socket = world.socket()) {
                Arena.watchColumns(socket);
                world.send("POST", "/players", Arena.BOT).ok();
                Arena.awaitMark(socket, 1, "base:brick");
                assertThat(world.get("/players/0").get("present").asBoolean()).isFalse();
                assertThat(world.block(Arena.MARKS + 2, 0, 0)).isEqualTo(TestWorld.AIR);

                socket.call("player.join", "{}");
                assertThat(world.send("POST", "/players/0/move", "{}").refused(ErrorCode.LIMIT_EXCEEDED))
                        .contains(Limit.PRESENT_PLAYERS.setting());
                assertThat(world.send("POST", "/players", Arena.BOT).refused(ErrorCode.LIMIT_EXCEEDED))
                        .contains(Limit.PLAYERS.setting());
            }
        }
    }

    private static TestSocket joined(TestWorld world) {
        world.send("POST", "/players", Arena.BOT).ok();
        TestSocket socket = world.socket();
        socket.call("player.join", Map.of("id", 0));
        return socket;
    }
}

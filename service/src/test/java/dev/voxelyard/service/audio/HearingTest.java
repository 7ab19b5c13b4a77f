package dev.voxelyard.service.audio;

import static dev.voxelyard.service.testing.TestWorld.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestSocket;
import dev.voxelyard.service.testing.TestWorld;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class HearingTest {
    private static final String NEAR = "{\"from\": [0, 0, 0], \"to\": [7, 7, 7]}";

    private final TestWorld world = TestWorld.create(TestService.shared());
    private final TestSocket socket = world.socket();

    @org.junit.jupiter.api.AfterEach
    void close() {
        socket.close();
    }

    @Test
    void aSpeakerEndsByItsOwnClockWithoutTicks() {
        world.patch("{'paused': true}");
        socket.call("subscribe", NEAR);
        world.send("POST", "/speakers", "{'sound': 'steps/wood', 'channel': 'music'}")
                .ok();
        assertThat(List.of(next(), next())).containsExactly("audio.play 1", "audio.stop 1 ended");
    }

    @Test
    void aMovingSpeakerIsHeardOnceAndOnlyInRange() {
        socket.call("subscribe", NEAR);
        socket.call("subscribe", NEAR);
        loopAt("57, 1, 1");
        for (String pos : List.of("500, 1, 1", "56, 1, 1", "1, 1, 1", "1, 100, 1", "2, 2, 2")) {
            world.send("PATCH", "/speakers/1", "{'pos': [" + pos + "]}").ok();
        }
        world.send("PATCH", "/speakers/1", "{'time': 0.1}").ok();
        world.send("DELETE", "/speakers/1", null);
        assertThat(Stream.generate(this::next).limit(6))
                .containsExactly(
                        "audio.play 1",
                        "audio.update 1",
                        "audio.stop 1 out-of-range",
                        "audio.play 1",
                        "audio.update 1 seeked",
                        "audio.stop 1 stopped");
    }

    @Test
    void aLateJoinerGetsWhatIsPlayingFromItsPlace() {
        world.send("POST", "/speakers", "{'sound': 'ambient/rain', 'paused': true, 'time': 2.5}")
                .ok();
        try (TestSocket late = world.socket()) {
            late.call("subscribe", NEAR);
            assertThat(late.notification("audio.play").get("time").asDouble()).isEqualTo(2.5);
            late.call("unsubscribe", Map.of("subscription", 1));
            assertThat(late.notification("audio.stop").get("reason").asString()).isEqualTo("out-of-range");
        }
    }

    @Test
    void aViewHearsTheColumnsThatItShows() {
        loopAt("1, 200, 1");
        loopAt("330, 1, 1");
        socket.call("view.start", "{\"version\": 1, \"center\": [0, 0], \"radius\": 1}");
        assertThat(next()).isEqualTo("audio.play 1");
        socket.call("view.move", "{\"center\": [20, 0]}");
        assertThat(List.of(next(), next())).containsExactly("audio.stop 1 out-of-range", "audio.play 2");
        socket.call("view.stop", "{}");
        assertThat(next()).isEqualTo("audio.stop 2 out-of-range");
    }

    @Test
    void aPlayerHearsWhatItComesNear() {
        loopAt("300, 10, 0");
        String player = "/players/" + socket.call("player.join", "{}").get("id").asLong();
        world.send("PATCH", player, "{'pos': [290, 10, 0]}").ok();
        assertThat(next()).isEqualTo("audio.play 1");
        world.send("PATCH", player, "{'pos': [200, 10, 0]}").ok();
        assertThat(next()).isEqualTo("audio.stop 1 out-of-range");
    }

    @Test
    void aSoundWithoutAPlaceInAPlayersActionIsForThatPlayerAlone() {
        world.set(0, 9, -3, TestWorld.STONE);
        world.set(0, 10, -3, "base:wooden_door");
        lua("events.on('base:wooden_door.interact', function() audio.play_sound_2d('events/pickup', 1, 1, 'ui', true) return true end)")
                .ok();
        socket.call("subscribe", NEAR);
        try (TestSocket driver = world.socket()) {
            long player = driver.call("player.join", "{}").get("id").asLong();
            driver.call("player.update", "{\"pos\": [0.5, 10, 0.5]}");
            driver.call("player.use", "{\"lookAt\": [0.5, 10.5, -2.5]}");
            JsonNode door = driver.notification("audio.play");
            assertThat(door.get("sound").asString()).startsWith("blocks/door_");
            assertThat(socket.notification("audio.play").get("id")).isEqualTo(door.get("id"));
            assertThat(driver.notification("audio.play").get("player").asLong()).isEqualTo(player);
        }
        loopAt("1, 1, 1");
        assertThat(socket.notification("audio.play").get("id").asLong()).isEqualTo(3);
    }

    @Test
    void materialsSoundWhenPlacedBrokenAndTrodden() {
        socket.call("subscribe", NEAR);
        world.edits(TestWorld.fill("0, 0, 0", "9, 0, 0", "base:planks")).ok();
        world.send("POST", "/blocks/1/5/1/place", "{'block': 'base:stone'}").ok();
        JsonNode placed = socket.notification("audio.play");
        assertThat(placed.get("sound").asString()).isEqualTo("blocks/stone_place");
        assertThat(placed.get("pos")).isEqualTo(json("[1.5, 5.5, 1.5]"));
        world.send("POST", "/blocks/1/5/1/destruct", null).ok();
        assertThat(socket.notification("audio.play").get("sound").asString()).isEqualTo("blocks/stone_break");
        world.send("POST", "/players", "{'name': 'walker', 'pos': [0.5, 1.9, 0.5]}")
                .ok();
        for (int x = 1; x < 6; x++) {
            world.send("POST", "/players/0/move", "{'pos': [" + x + ".5, 1.9, 0.5]}")
                    .ok();
        }
        JsonNode step = socket.notification("audio.play");
        assertThat(step.get("sound").asString()).isEqualTo("steps/wood");
        assertThat(step.get("player").asLong()).isZero();
    }

    @Test
    void pausingTheWorldHoldsItsSoundsButNotMusic() {
        socket.call("subscribe", NEAR);
        world.send("POST", "/speakers", "{'sound': 'ambient/rain', 'channel': 'music', 'loop': true}")
                .ok();
        loopAt("1, 1, 1");
        for (boolean paused : List.of(true, false)) {
            world.patch("{'paused': " + paused + "}");
            JsonNode update = socket.notification("audio.update");
            assertThat(update.get("id").asLong()).isEqualTo(2);
            assertThat(update.get("playing").asBoolean()).isEqualTo(!paused);
            assertThat(update.get("paused").asBoolean()).isFalse();
        }
    }

    @Test
    void aFailedChunksSoundsAreUndoneAndNeverHeard() {
        socket.call("subscribe", NEAR);
        loopAt("1, 1, 1");
        lua("audio.stop(1) audio.play_sound_2d('steps/stone', 1, 1, 'ui', true) error('no')")
                .refused(ErrorCode.SCRIPT_ERROR);
        loopAt("1, 1, 1");
        assertThat(List.of(next(), next())).containsExactly("audio.play 1", "audio.play 3");
        assertThat(world.get("/speakers").findValuesAsString("id")).containsExactly("1", "3");
    }

    private void loopAt(String pos) {
        world.send("POST", "/speakers", "{'sound': 'ambient/rain', 'loop': true, 'pos': [" + pos + "]}")
                .ok();
    }

    private Answer lua(String code) {
        return world.service()
                .call("POST", "worlds/" + world.name() + "/lua", Map.of("code", code))
                .asAdmin();
    }

    private String next() {
        JsonNode message = socket.message(any -> any.path("method").asString("").startsWith("audio."));
        JsonNode speaker = message.get("params");
        return (message.get("method").asString() + " " + speaker.get("id") + " "
                        + speaker.path("reason").asString("")
                        + (speaker.path("seeked").asBoolean(false) ? "seeked" : ""))
                .strip();
    }
}

package dev.voxelyard.service.audio;

import static dev.voxelyard.service.testing.TestWorld.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestSocket;
import dev.voxelyard.service.testing.TestWorld;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SpeakerRoutesTest {
    private static final String LOOP = "{'sound': 'steps/stone', 'loop': true}";

    private final TestService service = TestService.shared();
    private final TestWorld world = TestWorld.create(service);

    @Test
    void restLuaAndTheSocketShareOneSpeaker() {
        Answer made = world.send(
                "POST",
                "/speakers",
                "{'sound': 'steps/stone', 'pos': [1, 2.5, 3], 'volume': 0.5, 'channel': 'ui', 'paused': true}");
        assertThat(made.status()).isEqualTo(201);
        assertThat(made.json().get("id").asLong()).isEqualTo(1);
        assertThat(made.json().get("duration").asDouble()).isEqualTo(0.3);
        assertThat(
                        lua(
                                "audio.set_velocity(1, 4, 5, 6) return {audio.get_volume(1), audio.is_paused(1), audio.get_position(1)}"))
                .isEqualTo(json("[0.5, true, 1, 2.5, 3]"));
        world.send("PATCH", "/speakers/1", "{'time': 0.125, 'pitch': 2}").ok();

        try (TestSocket socket = world.socket()) {
            JsonNode speaker = socket.call("speaker.get", Map.of("id", 1));
            assertThat(speaker)
                    .isEqualTo(world.get("/speakers/1"))
                    .isEqualTo(world.get("/speakers").at("/items/0"));
            assertThat(((tools.jackson.databind.node.ObjectNode) speaker).without(List.of("file", "url")))
                    .isEqualTo(json("""
                    {'id': 1, 'sound': 'steps/stone', 'stereo': false, 'pos': [1, 2.5, 3], 'velocity': [4, 5, 6],
                     'volume': 0.5, 'pitch': 2, 'channel': 'ui', 'loop': false, 'paused': true, 'playing': false,
                     'time': 0.125, 'duration': 0.3, 'player': null}"""));
            assertThat(socket.call("speaker.delete", Map.of("id", 1))).isEqualTo(json("{}"));
        }
        world.send("DELETE", "/speakers/1", null).refused(ErrorCode.NOT_FOUND);
    }

    @Test
    void badRequestsNameTheirCauseAndPlayNothing() {
        assertThat(refused("{'sound': 'steps/ston'}", ErrorCode.UNKNOWN_SOUND)).contains("steps/stone");
        assertThat(refused("{'stream': '../package.json'}", ErrorCode.UNKNOWN_SOUND))
                .contains("package.json");
        assertThat(refused("{}", ErrorCode.MALFORMED)).contains("either");
        assertThat(refused("{'sound': 'a', 'stream': 'b'}", ErrorCode.MALFORMED))
                .contains("either");
        for (String member : List.of(
                "'volume': 2",
                "'volume': 'NaN'",
                "'pitch': 0",
                "'time': -1",
                "'channel': 'master'",
                "'velocity': [0, 'Infinity', 0]")) {
            assertThat(refused("{'sound': 'steps/stone', " + member + "}", ErrorCode.INVALID_VALUE))
                    .contains(member.substring(0, member.indexOf(':')));
        }
        refused("{'sound': 'steps/stone', 'pos': [1, 2]}", ErrorCode.MALFORMED);
        refused("{'sound': 'steps/stone', 'pos': [1, null, 2]}", ErrorCode.MALFORMED);
        refused("{'sound': 'steps/stone', 'pos': [5e6, 0, 0]}", ErrorCode.LIMIT_EXCEEDED);
        assertThat(world.get("/speakers").get("items")).isEmpty();
    }

    @Test
    void aFullWorldRefusesMoreAndListsItsSpeakersInPages() {
        assertThat(
                        lua("for i = 1, 256 do audio.play_sound_2d('steps/stone', 1, 1, 'ui', true) end return audio.play_sound_2d('steps/stone', 1, 1)")
                                .asInt())
                .isZero();
        assertThat(refused(LOOP, ErrorCode.LIMIT_EXCEEDED)).contains("VOXELYARD_LIMITS_SPEAKERS");
        JsonNode rest = world.get("/speakers?cursor="
                + world.get("/speakers?limit=250").get("next").asString());
        assertThat(rest.findValuesAsString("id")).containsExactly("251", "252", "253", "254", "255", "256");
    }

    @Test
    void aRepeatedKeyPlaysOnce() {
        JsonNode first = world.call("POST", "/speakers", LOOP)
                .key(world.name())
                .asAdmin()
                .ok();
        assertThat(world.call("POST", "/speakers", LOOP)
                        .key(world.name())
                        .asAdmin()
                        .ok())
                .isEqualTo(first);
        assertThat(world.get("/speakers").get("items")).hasSize(1);
    }

    @Test
    void soundsMakeNoRevisionsYetTheirIdsOutlastTheWorldsMemory() {
        JsonNode first = world.send("POST", "/speakers", LOOP).ok();
        JsonNode second = world.send("POST", "/speakers", LOOP).ok();
        assertThat(second.get("revision")).isEqualTo(first.get("revision"));
        world.unload();
        assertThat(world.get("/speakers").get("items")).isEmpty();
        assertThat(world.send("POST", "/speakers", LOOP).ok().get("id").asLong())
                .isGreaterThan(second.get("id").asLong());
    }

    @Test
    void speakersOutlastAChangeOfPacksUnlessTheirFileGoes() {
        world.patch("{'packs': ['base', 'showcase']}");
        world.send("POST", "/speakers", LOOP).ok();
        JsonNode tune = world.send("POST", "/speakers", "{'stream': 'sounds/music/village.wav', 'loop': true}")
                .ok();
        assertThat(tune.get("duration").asDouble()).isEqualTo(14.4);
        assertThat(lua("return {audio.count_speakers(), audio.count_streams()}"))
                .isEqualTo(json("[2, 1]"));
        world.patch("{'packs': ['base']}");
        assertThat(lua("return {audio.is_playing(1), audio.is_playing(2)}")).isEqualTo(json("[true, false]"));
    }

    @Test
    void filesAreServedWholeOrInRangesAndMayBeCached() throws IOException {
        JsonNode speaker = world.send("POST", "/speakers", "{'stream': 'base:sounds/ambient/rain.wav'}")
                .ok();
        String url = "/" + speaker.get("url").asString();
        byte[] file = Files.readAllBytes(Path.of("../packs/base/sounds/ambient/rain.wav"));
        Answer whole = service.call("GET", url).asAdmin();
        assertThat(whole.bytes()).isEqualTo(file);
        assertThat(whole.header("Content-Type")).isEqualTo("audio/wav");
        assertThat(whole.header("Cache-Control")).contains("immutable", "private");

        Map<String, List<Integer>> ranges = Map.of(
                "0-0", List.of(0, 0),
                "70000-90000", List.of(70_000, 90_000),
                "100-", List.of(100, file.length - 1),
                "-10", List.of(file.length - 10, file.length - 1),
                "5-999999999", List.of(5, file.length - 1));
        ranges.forEach((range, ends) -> {
            Answer part =
                    service.call("GET", url).header("Range", "bytes=" + range).asAdmin();
            assertThat(part.status()).isEqualTo(206);
            assertThat(part.header("Content-Range"))
                    .isEqualTo("bytes " + ends.get(0) + "-" + ends.get(1) + "/" + file.length);
            assertThat(part.bytes()).isEqualTo(Arrays.copyOfRange(file, ends.get(0), ends.get(1) + 1));
        });
        Answer beyond = service.call("GET", url)
                .header("Range", "bytes=" + file.length + "-")
                .asAdmin();
        beyond.refused(ErrorCode.RANGE_NOT_SATISFIABLE);
        assertThat(beyond.header("Content-Range")).isEqualTo("bytes */" + file.length);
        assertThat(service.call("GET", url)
                        .header("Range", "bytes=0-1")
                        .header("If-Range", "\"old\"")
                        .asAdmin()
                        .bytes())
                .isEqualTo(file);
        assertThat(service.call("GET", url)
                        .header("If-None-Match", whole.header("ETag"))
                        .asAdmin()
                        .status())
                .isEqualTo(304);
        service.call("GET", url + "0").asAdmin().refused(ErrorCode.NOT_FOUND);
        world.send("GET", "/sounds/base/package.json", null).refused(ErrorCode.NOT_FOUND);
    }

    @Test
    void theListOfSoundsHoldsTheirVariants() {
        JsonNode sound = world.get("/sounds")
                .get("items")
                .valueStream()
                .filter(item -> item.get("sound").asString().equals("blocks/door_open"))
                .findFirst()
                .orElseThrow();
        assertThat(sound.findValuesAsString("file"))
                .containsExactly("base:sounds/blocks/door_open_0.wav", "base:sounds/blocks/door_open_1.wav");
    }

    private String refused(String body, ErrorCode code) {
        return world.send("POST", "/speakers", body).refused(code);
    }

    private JsonNode lua(String code) {
        return service.ok("POST", "worlds/" + world.name() + "/lua", Map.of("code", code))
                .get("result");
    }
}

package dev.voxelyard.service.construction;

import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestWorld;
import java.util.List;
import java.util.Map;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A world with constructed blocks. A place is written as in a path: {@code x/y/z}. */
record Dock(TestWorld world) {
    static final String PLATE = "station:CubeBlock.Plate";
    static final String HATCH = "station:Door.Hatch";
    static final String CONSOLE = "station:ButtonPanel.Console";
    static final String REACTOR = "station:Reactor.Core";

    static Dock create(String grid) {
        return new Dock(TestWorld.create(
                TestService.shared(), Map.of("packs", List.of("base", "station", "drydock"), "grid", grid)));
    }

    JsonNode cell(String at) {
        return world.get("/blocks/" + at);
    }

    JsonNode instance(String at) {
        return cell(at).path("instance");
    }

    JsonNode set(String at, String block) {
        world.send("PUT", "/blocks/" + at, "{'block': '" + block + "'}").ok();
        return instance(at);
    }

    Answer post(String at, String action, String body) {
        return world.send("POST", "/blocks/" + at + "/" + action, body);
    }

    Answer patch(String at, String body) {
        return world.send("PATCH", "/blocks/" + at + "/instance", body);
    }

    /** A player who hovers, and looks along -z. */
    long player(String pos) {
        return world.send("POST", "/players", "{'name': 'bot', 'flight': true, 'look': [0, 0], 'pos': [" + pos + "]}")
                .ok()
                .get("id")
                .asLong();
    }

    static Map<String, Object> params(String text) {
        return JsonMapper.shared().readValue(text.replace('\'', '"'), new TypeReference<>() {});
    }
}

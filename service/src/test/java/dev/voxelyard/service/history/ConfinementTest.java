package dev.voxelyard.service.history;

import static dev.voxelyard.service.history.HistoryRoutesTest.revision;
import static dev.voxelyard.service.testing.TestWorld.AIR;
import static dev.voxelyard.service.testing.TestWorld.STONE;
import static dev.voxelyard.service.testing.TestWorld.fill;
import static dev.voxelyard.service.testing.TestWorld.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestSocket;
import dev.voxelyard.service.testing.TestWorld;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ConfinementTest {
    private static final String BOX = "{'from': [0,0,0], 'to': [7,7,7]}";

    private final TestService service = TestService.shared();
    private final TestWorld world =
            TestWorld.create(service, Map.of("packs", List.of("base", "workshop", "station", "arena")));
    private final String token = makeToken("builder").ok().get("token").asString();

    @Test
    void aBuilderIsToldItsBoxAndWritesInIt() {
        assertThat(service.call("GET", "session").as(token).ok().get("box")).isEqualTo(json(BOX));
        world.set(20, 0, 0, STONE);

        long written = revision(send("POST", "/edits", edits(fill("0,0,0", "7,7,6", STONE), copy("20,0,0", "7,7,7")))
                .ok());
        assertThat(world.block(7, 7, 7)).isEqualTo(STONE);
        send("POST", "/rollback", "{'revision': " + written + "}").ok();
        send("POST", "/rollback", "{'since': 0, 'from': [0,0,0], 'to': [7,7,7]}")
                .ok();
        assertThat(world.box("7,7,7", "7,7,7")).containsExactly(AIR);
        assertThat(makeToken("admin").refused(ErrorCode.INVALID_VALUE)).contains("builder");
    }

    @Test
    void noWayOfWritingReachesPastTheBox() {
        world.set(8, 0, 0, TestWorld.METER);
        world.set(8, 0, 2, "station:CubeBlock.Plate");
        world.set(8, 0, 4, "station:Door.Hatch");
        long marker = world.send("POST", "/entities", "{'type': 'workshop:marker', 'pos': [9,9,9]}")
                .ok()
                .get("id")
                .asLong();
        long player = send(
                        "POST",
                        "/players",
                        "{'name': 'bot', 'pos': [6.5, 0.9, 0.5], 'flight': true, 'loadingChunks': false}")
                .ok()
                .get("id")
                .asLong();
        send("POST", "/players/" + player + "/move", "{'look': [-90, -35]}").ok();
        byte[] schematic = world.send("GET", "/export?format=schem&from=8,0,0&to=8,0,0", null)
                .bytes();
        List<String> before = world.box("0,0,0", "9,9,9");
        JsonNode history = world.get("/history");

        List<Answer> answers = List.of(
                send("PUT", "/blocks/8/1/0", "{'block': 'core:air'}"),
                send("PUT", "/blocks/1/7/1", "{'block': 'base:wooden_door'}"),
                send("POST", "/edits", edits(fill("0,0,0", "1,1,1", STONE), fill("0,0,0", "8,0,0", STONE))),
                send("POST", "/edits", edits(copy("0,0,0", "8,0,0"))),
                send(
                        "POST",
                        "/edits",
                        edits(
                                "{'op': 'replace', 'from': [0,0,0], 'to': [9,0,0], 'match': 'core:air', 'block': 'base:stone'}")),
                service.call("POST", "worlds/" + world.name() + "/imports?at=8,5,0", schematic)
                        .as(token),
                send("POST", "/blocks/8/1/0/place", "{'block': 'base:stone'}"),
                send("POST", "/blocks/8/0/0/destruct", null),
                send("POST", "/blocks/8/0/0/destruct", "{'player': " + player + "}"),
                send("POST", "/players/" + player + "/break", "{'lookAt': [8.5, 0.5, 0.5]}"),
                send("PATCH", "/blocks/8/0/0/fields", "{'level': 1}"),
                send("PATCH", "/blocks/8/0/0/inventory", "{'slots': [{'slot': 0, 'item': 'base:stone.item'}]}"),
                send("POST", "/blocks/8/0/2/grind", "{}"),
                send("POST", "/blocks/8/0/4/interact", null),
                send("POST", "/rollback", "{'since': 0}"),
                send("POST", "/rollback", "{'since': 0, 'dryRun': true}"),
                send("POST", "/entities", "{'type': 'workshop:marker', 'pos': [9,9,9]}"),
                send("DELETE", "/entities/" + marker, null));

        answers.forEach(
                answer -> assertThat(answer.refused(ErrorCode.OUTSIDE_BOX)).contains("0,0,0 to 7,7,7"));
        try (TestSocket socket = service.socket(world.name(), token)) {
            socket.refused("block.destruct", json("{'pos': [8,0,0]}"), ErrorCode.OUTSIDE_BOX);
        }
        assertThat(world.box("0,0,0", "9,9,9")).isEqualTo(before);
        assertThat(world.get("/history")).isEqualTo(history);
    }

    @Test
    void aWriteInTheBoxIsRefusedWholeIfARuleOrAScriptCarriesItOutside() {
        world.edits(
                        fill("5,0,0", "7,0,0", "arena:portal"),
                        fill("1,7,1", "1,7,1", STONE),
                        fill("1,8,1", "1,8,1", "base:flower"))
                .ok();
        world.send(
                        "POST",
                        "/lua",
                        "{'code': 'events.on([[arena:portal.interact]], function(x, y, z) block.set(x + 1, y, z, block.index([[base:glass]])) end)'}")
                .ok();

        assertThat(send("PUT", "/blocks/1/7/1", "{'block': 'core:air'}").refused(ErrorCode.OUTSIDE_BOX))
                .contains("side effect", "1,8,1");
        assertThat(send("POST", "/blocks/7/0/0/interact", null).refused(ErrorCode.OUTSIDE_BOX))
                .contains("8,0,0");
        send("POST", "/blocks/5/0/0/interact", null).ok();

        assertThat(world.box("1,7,1", "1,8,1")).containsExactly(STONE, "base:flower");
        assertThat(world.box("5,0,0", "8,0,0")).containsExactly("arena:portal", TestWorld.GLASS, "arena:portal", AIR);
    }

    private Answer makeToken(String role) {
        return service.call(
                        "POST",
                        "tokens",
                        json("{'name': 'plot', 'role': '" + role + "', 'box': {'from': [7,0,7], 'to': [0,7,0]}}"))
                .asAdmin();
    }

    private Answer send(String method, String path, String body) {
        return world.call(method, path, body).as(token);
    }

    private static String edits(String... edits) {
        return "{'edits': [" + String.join(",", edits) + "]}";
    }

    private static String copy(String cell, String at) {
        return "{'op': 'copy', 'from': [" + cell + "], 'to': [" + cell + "], 'at': [" + at + "]}";
    }
}

package dev.voxelyard.service.entities;

import static dev.voxelyard.service.testing.TestWorld.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.host.Crashes;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestSocket;
import dev.voxelyard.service.testing.TestWorld;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class EntityRoutesTest {
    private static final String MARKER = "{'type': 'workshop:marker', 'pos': [1.5, 2, -3]}";

    private final TestService service = TestService.shared();
    private final TestWorld world = TestWorld.create(service);

    @Test
    void anEntityIsCreatedReadChangedAndDeleted() {
        Answer created = world.call("POST", "/entities", MARKER).key("first").asAdmin();
        assertThat(created.status()).isEqualTo(201);
        assertThat(world.call("POST", "/entities", MARKER)
                        .key("first")
                        .asAdmin()
                        .json())
                .isEqualTo(created.json());
        String path = "/entities/" + created.json().get("id").asLong();
        JsonNode entity = world.get(path);
        assertThat(entity.get("pos")).isEqualTo(json("[1.5, 2, -3]"));
        assertThat(entity.at("/skeleton/bones/0/parent").isNull()).isTrue();
        assertThat(entity.at("/skeleton/bones/1")).isEqualTo(json("""
                {'name': 'flag', 'parent': 0, 'model': 'block', 'offset': [0, 1, 0], 'visible': true,
                 'matrix': [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}"""));

        JsonNode changed = world.send("PATCH", path, """
                {'pos': [7, 8, 9], 'body': {'mass': 3}, 'skeleton': {'textures': {'$0': 'blocks:stone'},
                 'bones': {'flag': {'matrix': [0.1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}, '0': {'model': 'block'}}}}""").ok();
        assertThat(changed.get("revision").asLong())
                .isGreaterThan(entity.get("revision").asLong());
        assertThat(changed.at("/skeleton/bones/1/matrix/0")).isEqualTo(json("0.1"));
        assertThat(changed.at("/skeleton/bones/0/model").asString()).isEqualTo("block");
        assertThat(changed.at("/body/mass").asInt()).isEqualTo(3);
        Crashes.crash(world);
        assertThat(world.get(path)).isEqualTo(changed);

        assertThat(world.send("DELETE", path, null).status()).isEqualTo(204);
        world.send("GET", path, null).refused(ErrorCode.NOT_FOUND);
        world.send("DELETE", path, null).refused(ErrorCode.NOT_FOUND);
    }

    @Test
    void theListIsPagedAndFilteredOnBothTransports() {
        try (TestSocket socket = world.socket()) {
            IntStream.range(0, 12)
                    .forEach(x ->
                            socket.call("entity.create", Map.of("type", "workshop:marker", "pos", List.of(x, 0, 0))));
            JsonNode first = world.get("/entities?limit=10");
            assertThat(first.get("items").findValuesAsString("id")).hasSize(10).startsWith("1", "2");
            assertThat(socket.call(
                                    "entities.list",
                                    Map.of("cursor", first.get("next").asString()))
                            .findValuesAsString("id"))
                    .containsExactly("11", "12");
        }
        assertThat(world.get("/entities?from=3,0,0&to=2,1,1").findValuesAsString("id"))
                .containsExactly("3", "4");
        assertThat(world.get("/entities?type=base:drop").get("items")).isEmpty();
        assertThat(world.get("/entity-types").findValuesAsString("name")).contains("workshop:marker");
    }

    @Test
    void badRequestsSayWhyAndChangeNothing() {
        world.send("POST", "/entities", MARKER).ok();
        JsonNode before = world.get("/entities");

        assertThat(world.send("POST", "/entities", "{'type': 'workshop:makrer', 'pos': [0, 0, 0]}")
                        .refused(ErrorCode.UNKNOWN_ENTITY))
                .contains("workshop:marker");
        world.send("POST", "/entities", "{'type': 'workshop:marker', 'pos': [0, 0]}")
                .refused(ErrorCode.MALFORMED);
        world.send("POST", "/entities", "{'type': 'workshop:marker', 'pos': [0, 'NaN', 0]}")
                .refused(ErrorCode.INVALID_VALUE);
        world.send("POST", "/entities", "{'type': 'workshop:marker', 'pos': [2000000, 0, 0]}")
                .refused(ErrorCode.LIMIT_EXCEEDED);
        world.send("POST", "/entities", "{'type': 'workshop:marker', 'pos': [0, -1, 0]}")
                .refused(ErrorCode.OUT_OF_BOUNDS);
        world.send("GET", "/entities?from=0,0,0", null).refused(ErrorCode.MALFORMED);
        for (String bad : List.of(
                "'velocity': [0, 1e300, 0]",
                "'body': {'size': [1, 17, 1]}",
                "'skeleton': {'name': 'no:such'}",
                "'skeleton': {'bones': {'2': {}}}",
                "'skeleton': {'textures': {'$0': '" + "x".repeat(300) + "'}}")) {
            world.send("PATCH", "/entities/1", "{'pos': [5, 5, 5], " + bad + "}")
                    .refused(ErrorCode.INVALID_VALUE);
        }
        assertThat(world.get("/entities")).isEqualTo(before);
    }

    @Test
    void aFullWorldRefusesScriptsAndCallers() {
        String fill = "for i = 1, 10000 do entities.spawn(\"workshop:marker\", {i % 100, 1, i / 100}) end";
        service.ok("POST", "worlds/" + world.name() + "/lua", Map.of("code", fill));

        assertThat(world.send("POST", "/entities", MARKER).refused(ErrorCode.LIMIT_EXCEEDED))
                .contains(Limit.ENTITIES.setting());
        assertThat(service.call("POST", "worlds/" + world.name() + "/lua", Map.of("code", fill))
                        .asAdmin()
                        .refused(ErrorCode.SCRIPT_ERROR))
                .contains("limit of 10000 entities");
        world.send("DELETE", "", null).ok();
    }
}

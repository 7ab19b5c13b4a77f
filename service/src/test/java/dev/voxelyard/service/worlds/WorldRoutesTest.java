package dev.voxelyard.service.worlds;

import static dev.voxelyard.service.testing.TestWorld.AIR;
import static dev.voxelyard.service.testing.TestWorld.METER;
import static dev.voxelyard.service.testing.TestWorld.STONE;
import static dev.voxelyard.service.testing.TestWorld.fill;
import static dev.voxelyard.service.testing.TestWorld.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.packs.PackLibrary;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.Call;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestSocket;
import dev.voxelyard.service.testing.TestWorld;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class WorldRoutesTest {
    private final TestService service = TestService.shared();

    @Test
    void aWorldNeedsOnlyANameAndStandsOnGeneratedTerrain() {
        String name = TestService.uniqueName("plain");
        Answer created = service.call("POST", "worlds", Map.of("name", name)).asAdmin();
        assertThat(created.status()).isEqualTo(201);
        json("{'packs': ['base'], 'generator': 'terrain', 'visibility': 'private', 'minY': 0, 'maxY': 255, 'grid': 'large', 'revision': 0}")
                .forEachEntry((member, value) ->
                        assertThat(created.json().get(member)).isEqualTo(value));

        JsonNode spawn = created.json().get("spawn");
        assertThat(new TestWorld(service, name)
                        .block(
                                spawn.get(0).asInt(),
                                spawn.get(1).asInt() - 1,
                                spawn.get(2).asInt()))
                .isEqualTo("base:grass_block");
        service.call("POST", "worlds", Map.of("name", name)).asAdmin().refused(ErrorCode.WORLD_EXISTS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'name': '../up'}                          | INVALID_VALUE     | letters
            {'name': 'a', 'packs': ['bass']}           | UNKNOWN_PACK      | base
            {'name': 'a', 'generator': 'hills'}        | UNKNOWN_GENERATOR | terrain
            {'name': 'a', 'packs': ['workshop']}       | NOT_POSSIBLE      | Add the pack base
            {'name': 'a', 'minY': 9, 'maxY': 8}        | INVALID_VALUE     | lies above
            {'name': 'a', 'minY': -999, 'maxY': 999}   | INVALID_VALUE     | 64 sections
            {'name': 'a', 'visibility': 'secret'}      | MALFORMED         | public
            """)
    void aBadWorldIsRefusedWithItsMend(String body, ErrorCode code, String mend) {
        assertThat(service.call("POST", "worlds", json(body)).asAdmin().refused(code))
                .contains(mend);
        service.call("GET", "worlds/a").asAdmin().refused(ErrorCode.WORLD_NOT_FOUND);
    }

    @Test
    void theListPagesThroughOnlyWhatTheCallerMayView() {
        List<String> names =
                Stream.generate(() -> service.world(Map.of())).limit(4).sorted().toList();
        String token = service.token(Role.VIEWER, names.get(0), names.get(1), names.get(3));
        List<String> seen = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            JsonNode page = service.call("GET", "worlds?limit=2&cursor=" + cursor)
                    .as(token)
                    .ok();
            page.get("items")
                    .valueStream()
                    .filter(world -> world.get("visibility").asString().equals("private"))
                    .forEach(world -> seen.add(world.get("name").asString()));
            cursor = page.get("next").stringValue(null);
        }
        assertThat(seen).containsExactly(names.get(0), names.get(1), names.get(3));
    }

    @Test
    void aDeletedWorldEndsItsSocketsAndLeavesNothingToItsSuccessor() {
        TestWorld world = TestWorld.create(service);
        world.set(0, 0, 0, STONE);
        Call delete = world.call("DELETE", "", null).key(world.name());
        try (TestSocket socket = world.socket()) {
            socket.call("block.get", json("{'pos': [0,0,0]}"));
            assertThat(delete.asAdmin().status()).isEqualTo(204);
            assertThat(socket.awaitClose()).isEqualTo(1008);
        }
        world.send("GET", "/blocks/0/0/0", null).refused(ErrorCode.WORLD_NOT_FOUND);

        service.world(Map.of("name", world.name()));
        assertThat(delete.asAdmin().status()).isEqualTo(204);
        assertThat(world.block(0, 0, 0)).isEqualTo(AIR);
    }

    @Test
    void makingAWorldPrivateEndsTheSocketsOfThePublic() {
        TestWorld world = TestWorld.create(service, Map.of("visibility", "public"));
        try (TestSocket visitor = service.socket(world.name(), null);
                TestSocket admin = world.socket()) {
            visitor.call("block.get", json("{'pos': [0,0,0]}"));
            world.patch("{'visibility': 'private'}");
            assertThat(visitor.awaitClose()).isEqualTo(1008);
            assertThat(admin.call("block.get", json("{'pos': [0,0,0]}"))
                            .get("block")
                            .asString())
                    .isEqualTo(AIR);
        }
    }

    @Test
    void blocksStatesAndFieldsReturnWithTheirPack() {
        TestWorld world = TestWorld.create(service);
        world.put(1, 1, 1, "{'block': 'workshop:meter', 'userBits': 9, 'fields': {'level': 5}}");
        world.put(2, 1, 1, "{'block': 'workshop:step', 'rotation': 6}");
        JsonNode fields = world.cell(1, 1, 1).get("fields");

        assertThat(world.patch("{'packs': ['base']}").get("packs")).isEqualTo(json("['base']"));
        assertThat(world.cell(1, 1, 1).get("placeholder").asBoolean()).isTrue();
        assertThat(world.send("PUT", "/blocks/0/0/0", "{'block': 'workshop:meter'}")
                        .refused(ErrorCode.UNKNOWN_BLOCK))
                .contains("any more");
        world.set(3, 1, 1, STONE);
        world.unload();
        world.set(4, 1, 1, STONE);
        world.patch("{'packs': ['workshop', 'base']}");

        assertThat(world.box("1,1,1", "4,1,1")).containsExactly("workshop:meter/2304", "workshop:step/6", STONE, STONE);
        assertThat(world.cell(1, 1, 1).get("fields")).isEqualTo(fields);
        assertThat(world.cell(1, 1, 1).get("placeholder").asBoolean()).isFalse();
    }

    @Test
    void unknownBlocksAreCountedAndReplacedOnlyOnRequest() {
        TestWorld world = TestWorld.create(service);
        world.edits(fill("-1000,0,0", "999,1,0", METER), fill("0,9,0", "2,9,0", "workshop:slab"))
                .ok();
        world.patch("{'packs': ['base']}");
        assertThat(world.get("/unknown-blocks").get("items"))
                .isEqualTo(
                        json("[{'block': 'workshop:meter', 'count': 4000}, {'block': 'workshop:slab', 'count': 3}]"));

        JsonNode replaced = world.send(
                        "POST", "/unknown-blocks/replace", "{'match': 'workshop:meter', 'block': 'base:stone'}")
                .ok();
        assertThat(replaced.get("changed").asInt()).isEqualTo(4000);
        assertThat(world.box("-1000,0,0", "999,1,0")).containsOnly(STONE);
        assertThat(world.get("/unknown-blocks").get("items"))
                .isEqualTo(json("[{'block': 'workshop:slab', 'count': 3}]"));
        world.send("POST", "/unknown-blocks/replace", "{'match': 'base:stone', 'block': 'core:air'}")
                .refused(ErrorCode.NOT_POSSIBLE);
    }

    @Test
    void aRunningWorldFollowsItsPackConvertsFieldsAndStaysPutOnABrokenVersion() throws IOException {
        String pack = "dial_" + Long.toHexString(ThreadLocalRandom.current().nextLong(1L << 32));
        Path folder = Files.createDirectories(service.dataDir().resolve(pack).resolve("blocks"))
                .getParent();
        Files.writeString(folder.resolve("package.json"), "{\"id\": \"" + pack + "\"}");
        Files.writeString(
                folder.resolve("blocks/dial.json"),
                json("{'fields': {'a': {'type': 'int16'}, 'b': {'type': 'int16'}}}")
                        .toString());
        Path dial = Files.move(folder, service.packsDir().resolve(pack)).resolve("blocks/dial.json");
        await().atMost(Call.PATIENCE)
                .until(() -> service.ok("GET", "packs?limit=1000").toString().contains(pack));
        TestWorld world = TestWorld.create(service, Map.of("packs", List.of(pack)));
        world.put(0, 0, 0, "{'block': '" + pack + ":dial', 'fields': {'a': 231, 'b': 231}}");

        Files.writeString(
                dial,
                json("{'fields': {'a': {'type': 'int8'}, 'b': {'type': 'int8', 'convert-strategy': 'clamp'}}}")
                        .toString());
        JsonNode converted = json("{'a': 0, 'b': 127}");
        await().atMost(Call.PATIENCE)
                .until(() -> world.cell(0, 0, 0).get("fields").equals(converted));
        world.unload();
        assertThat(world.get("/field-search?block=" + pack + ":dial&field=b&equals=127")
                        .get("items"))
                .hasSize(1);

        List<PackVersion> working = world.host().content().versions();
        Files.writeString(dial, "{\"fields\": ");
        await().atMost(Call.PATIENCE)
                .until(() -> !service.bean(PackLibrary.class)
                        .resolve(List.of(pack))
                        .versions()
                        .equals(working));
        world.unload();
        assertThat(world.cell(0, 0, 0).get("placeholder").asBoolean()).isFalse();
        assertThat(world.cell(0, 0, 0).get("fields")).isEqualTo(converted);
    }
}

package dev.voxelyard.service.entities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.voxelyard.service.host.Crashes;
import dev.voxelyard.service.testing.Call;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestWorld;
import dev.voxelyard.service.testing.TestZips;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class EntityStorageTest {
    /** It hands one item to the inventory that it is told of, or all of them to another purse. */
    private static final String PURSE = """
            count = SAVED_DATA.count or ARGS.count
            version = %d
            function on_save() SAVED_DATA.count = count end
            function on_update()
                if pay_into then
                    count = count - 1
                    inventory.add(pay_into, item.index('base:stone.item'), 1)
                elseif merge_into then
                    local other = entities.get(merge_into):get_component(PACK_ID .. ':purse')
                    other.count = other.count + count
                    entity:despawn()
                end
                pay_into = nil
            end""";

    private final TestService service = TestService.shared();
    private final String pack = TestService.uniqueName("p").replace('-', '_');
    private final TestWorld world;

    EntityStorageTest() {
        upload(1);
        world = TestWorld.create(service, Map.of("packs", List.of("base", pack)));
        world.set(0, 0, 0, pack + ":box");
        IntStream.of(5, 7)
                .forEach(count -> world.send(
                                "POST",
                                "/entities",
                                "{'type': '%s:purse', 'pos': [3, 3, 3], 'args': {'%s__purse': {'count': %d}}}"
                                        .formatted(pack, pack, count))
                        .ok());
    }

    @Test
    void itemsNeitherDoubleNorVanishInACrash() {
        Crashes.crash(world);
        assertThat(lua("return purse(1).count + purse(2).count").asInt()).isEqualTo(12);

        world.patch("{'keepLoaded': [{'from': [0, 0, 0], 'to': [1, 1, 1]}]}");
        lua("purse(1).pay_into = inventory.get_block(0, 0, 0)");
        await().atMost(Call.PATIENCE)
                .until(() -> world.cell(0, 0, 0).at("/inventory/0/count").asInt(0) == 1);
        Crashes.crash(world);
        assertThat(lua("return purse(1).count").asInt()).isEqualTo(4);

        lua("purse(2).merge_into = 1");
        await().atMost(Call.PATIENCE)
                .until(() -> world.get("/entities").get("items").size() == 1);
        Crashes.crash(world);
        assertThat(lua("return purse(1).count").asInt()).isEqualTo(11);
        assertThat(lua("return entities.spawn('" + pack + ":purse', {0, 0, 0}):get_uid()")
                        .asInt())
                .isEqualTo(3);
        world.send("DELETE", "", null).ok();
    }

    @Test
    void anUnloadKeepsPlacePoseAndData() {
        lua("""
                purse(1).count = 40
                entities.get(1).transform:set_pos({9, 8, 7})
                entities.get(1).skeleton:set_matrix(0, mat4.scale({2, 2, 2}))""");
        world.unload();

        assertThat(world.get("/entities/1").get("pos")).isEqualTo(TestWorld.json("[9, 8, 7]"));
        assertThat(world.get("/entities/1").at("/skeleton/bones/0/matrix/0").asInt())
                .isEqualTo(2);
        assertThat(lua("return purse(1).count").asInt()).isEqualTo(40);
    }

    @Test
    void anEntityRunsItsPacksNewScriptAndReturnsWithAPackThatWasTakenOff() {
        lua("purse(1).count = 41");
        upload(2);
        await().atMost(Call.PATIENCE).until(() -> lua("return purse(1).version").asInt() == 2);
        assertThat(lua("purse(2).count = 42; return purse(1).count").asInt()).isEqualTo(41);

        world.patch("{'packs': ['base']}");
        assertThat(world.get("/entities").get("items")).isEmpty();
        world.unload();
        world.patch("{'packs': ['base', '" + pack + "']}");
        assertThat(lua("return purse(1).count + purse(2).count").asInt()).isEqualTo(83);
    }

    private JsonNode lua(String code) {
        String helper = "local function purse(id) return entities.get(id):get_component('" + pack + ":purse') end ";
        Map<String, Object> area = Map.of("from", List.of(0, 0, 0), "to", List.of(1, 1, 1));
        return service.ok("POST", "worlds/" + world.name() + "/lua", Map.of("code", helper + code, "area", area))
                .get("result");
    }

    private void upload(int version) {
        service.ok(
                "POST",
                "packs",
                TestZips.pack(
                        pack,
                        "1",
                        Map.of(
                                "blocks/box.json",
                                "{\"inventory-size\": 1}",
                                "entities/purse.json",
                                "{\"components\": [\"" + pack + ":purse\"], \"body-type\": \"static\"}",
                                "scripts/components/purse.lua",
                                PURSE.formatted(version))));
    }
}

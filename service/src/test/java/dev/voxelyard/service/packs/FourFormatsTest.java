package dev.voxelyard.service.packs;

import static dev.voxelyard.service.testing.TestWorld.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.service.host.Crashes;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestWorld;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class FourFormatsTest {
    private static final Map<String, String> FORMATS =
            Map.of("base", "voxelcore", "garden", "terasology", "bakery", "openminer", "station", "space-engineers");

    @Test
    void oneWorldStoresBlocksOfEveryFormatAndRaysHitThem() {
        TestService service = TestService.shared();
        Map<String, String> listed = new HashMap<>();
        service.ok("GET", "packs?limit=1000")
                .get("items")
                .forEach(pack ->
                        listed.put(pack.get("id").asString(), pack.get("format").asString()));
        assertThat(listed).containsAllEntriesOf(FORMATS);

        TestWorld world = TestWorld.create(service, Map.of("packs", FORMATS.keySet()));
        List<String> cubes =
                FORMATS.keySet().stream().map(pack -> firstCube(world, pack)).toList();
        for (int i = 0; i < cubes.size(); i++) {
            world.set(2 * i, 5, 0, cubes.get(i));
        }
        world.unload();

        for (int i = 0; i < cubes.size(); i++) {
            String down = "{'start': [" + (2 * i + 0.5) + ", 9, 0.5], 'direction': [0, -1, 0], 'maxDistance': 9}";
            JsonNode hit = world.send("POST", "/raycast", down).ok().get("hit");
            assertThat(hit.get("block").asString()).isEqualTo(cubes.get(i));
            assertThat(hit.get("distance").asDouble()).isEqualTo(3);
        }
    }

    @Test
    void aModsBlockDataOutlastsACrashAndAReopening() {
        TestWorld world = TestWorld.create(TestService.shared(), Map.of("packs", List.of("base", "tally")));
        world.send("POST", "/blocks/1/5/1/place", "{'block': 'tally:box'}").ok();

        world.send("POST", "/blocks/1/5/1/interact", "{}").ok();
        Crashes.crash(world);
        world.send("POST", "/blocks/1/5/1/interact", "{}").ok();
        world.unload();
        world.send("POST", "/blocks/1/5/1/interact", "{}").ok();

        JsonNode box = world.cell(1, 5, 1);
        assertThat(box.at("/fields/meta").asString()).isEqualTo("{\"uses\":3}");
        assertThat(box.at("/inventory/0/count").asInt()).isEqualTo(1 + 2 + 3);
    }

    private static String firstCube(TestWorld world, String pack) {
        return world.get("/block-types?pack=" + pack)
                .get("items")
                .valueStream()
                .filter(type -> type.get("hitboxes").equals(json("[[0, 0, 0, 1, 1, 1]]")))
                .findFirst()
                .orElseThrow()
                .get("name")
                .asString();
    }
}

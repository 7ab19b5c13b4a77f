package dev.voxelyard.service.saves;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.scripting.utility.BinaryJson;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestWorld;
import dev.voxelyard.service.testing.TestZips;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Imports a save that VoxelCore itself wrote, as it is and with additions. */
class VoxelCoreSaveTest {
    private static final Path CONFORMANCE = Path.of("../conformance");

    private final TestService service = TestService.shared();
    private final TestWorld world = new TestWorld(service, TestService.uniqueName("save"));
    private final Map<String, Object> save = filesIn("saved-world/tiny", "");

    @Test
    void aSaveImportsWithEveryKnownValueAndThePacksInIt() throws IOException {
        save.putAll(filesIn("packs", "content/"));
        Map<String, Object> wrapped = new TreeMap<>(Map.of("README.txt", "A world"));
        save.forEach((path, content) -> wrapped.put("worlds/tiny/" + path, content));

        JsonNode made = upload(wrapped).ok();

        assertThat(made.get("packs")).isEqualTo(TestWorld.json("['probe', 'probe_patch']"));
        assertThat(made.get("seed").asLong()).isEqualTo(42);
        JsonNode known = JsonMapper.shared().readTree(CONFORMANCE.resolve("saved-world/known-values.json"));
        for (JsonNode cell : known.get("blocks")) {
            assertThat(TestWorld.describe(cell(cell.get("pos").toString()))).isEqualTo(TestWorld.describe(cell));
        }
        known.get("fields")
                .forEachEntry(
                        (pos, fields) -> assertThat(cell(pos).get("fields")).isEqualTo(fields));
        known.get("inventories")
                .forEachEntry((pos, slots) -> assertThat(
                                cell(pos).get("inventory").valueStream().map(slot -> describe(slot, slot.path("data"))))
                        .containsExactlyElementsOf(slots.valueStream()
                                .map(slot -> describe(slot, slot))
                                .toList()));
        assertThat(world.get("/unknown-blocks").get("items")).isEmpty();
        assertThat(world.block(500, 0, 500)).isEqualTo("core:obstacle");
        JsonNode player = world.get("/players/0");
        assertThat(player.get("name").asString()).isEqualTo("probe");
        assertThat(player.get("pos")).isEqualTo(TestWorld.json("[0, 120, 0]"));
    }

    @Test
    void whatBelongsToAnAbsentPackComesBackWithIt() {
        String pack = TestService.uniqueName("late").replace('-', '_');
        save.put("packs.list", pack + "\n");
        save.put("indices.json", text("indices.json").replace("probe:", pack + ":"));
        save.put("player.json", text("player.json").replaceFirst("\"entity\": -1", "\"entity\": 8"));
        save.put("rules.toml", "allow-flight = false\ndepth = 3\n");
        save.put("data/" + pack + "/score.txt", "12");
        Map<String, Object> cart = Map.of(
                "def",
                pack + ":cart",
                "uid",
                7,
                "transform",
                Map.of("pos", List.of(1.5, 2.0, 3.0), "rot", List.of(0, 0, -1, 0, 1, 0, 1, 0, 0)),
                "comps",
                Map.of(pack + ":load", Map.of("crates", 4)));
        byte[] entities = BinaryJson.encode(
                Map.of("data", List.of(cart, Map.of("def", pack + ":cart", "uid", 8))), true, bytes -> {});
        save.put("entities/0_0.bin", region(3, entities));

        assertThat(upload(save).ok().get("notes").toString())
                .contains("without the pack '" + pack + "'", "placeholders");
        world.patch("{'paused': true}");
        assertThat(world.get("/unknown-blocks").findValuesAsString("block")).contains(pack + ":chest");
        service.ok(
                "POST",
                "packs",
                TestZips.pack(
                        pack,
                        "1",
                        Map.of(
                                "blocks/chest.json",
                                        "{\"inventory-size\": 4, \"fields\": {\"opened\": {\"type\": \"int64\"}}}",
                                "entities/cart.json",
                                        "{\"body-type\": \"static\", \"components\": [\"" + pack + ":load\"]}",
                                "scripts/components/load.lua", "crates = SAVED_DATA.crates")));
        world.patch("{'packs': ['" + pack + "']}");

        assertThat(cell("-3,100,2").get("fields")).isEqualTo(TestWorld.json("{'opened': 7}"));
        assertThat(cell("-3,100,2").at("/inventory/0/count").asInt()).isEqualTo(12);
        assertThat(world.get("/entities")
                        .get("items")
                        .valueStream()
                        .map(entity -> entity.get("id").asInt()))
                .containsExactly(7);
        assertThat(world.get("/entities/7").at("/rotation/2").asInt()).isEqualTo(-1);
        String code = """
                return {rules.get('allow-flight'), rules.get('depth'), file.read(pack.data_file('%1$s', 'score.txt')),
                    math.floor(world.get_day_time() * 10000), entities.get(7):get_component('%1$s:load').crates,
                    entities.spawn('%1$s:cart', {1, 2, 3}):get_uid() > 7, player.create('next'), inventory.create(1) > 2}""";
        Map<String, Object> area = Map.of("from", List.of(0, 0, 0), "to", List.of(1, 1, 1));
        assertThat(service.ok(
                                "POST",
                                "worlds/" + world.name() + "/lua",
                                Map.of("code", code.formatted(pack), "area", area))
                        .get("result"))
                .isEqualTo(TestWorld.json("[false, 3, '12', 4170, 4, true, 1, true]"));
    }

    @Test
    void regionsOfVersion2AreRead() {
        ByteBuffer planes = ByteBuffer.allocate(100);
        // In each plane, the first cell has a value and the rest are 0: block 1, state 0x0203.
        for (int first : new int[] {0, 1, 2, 3}) {
            planes.put((byte) 0).put((byte) first);
            planes.put(new byte[] {-1, -1, 0, -2, -1, 0});
        }
        byte[] region = region(2, Arrays.copyOf(planes.array(), planes.position()));
        String player =
                "{\"position\": [1, 2, 3], \"rotation\": [90, 10], \"flight\": true, \"inventory\": {\"id\": 0, \"slots\": []}}";

        upload(Map.of(
                        "world.json",
                        "{}",
                        "indices.json",
                        text("indices.json"),
                        "regions/-1_2.bin",
                        region,
                        "player.json",
                        player))
                .ok();

        assertThat(world.box("-512,0,1024", "-511,0,1024")).containsExactly("core:obstacle/515", TestWorld.AIR);
        assertThat(world.get("/players/0").get("flight").asBoolean()).isTrue();
    }

    @Test
    void aDamagedSaveIsRefusedWithTheNameOfItsFile() {
        byte[] voxels = (byte[]) save.get("regions/0_0.bin");
        byte[] later = voxels.clone();
        later[8] = 4;
        List<Map.Entry<String, Object>> faults = List.of(
                Map.entry("regions/0_0.bin", Arrays.copyOf(voxels, voxels.length - 7)),
                Map.entry("regions/0_0.bin", later),
                Map.entry("regions/0_0.bin", region(3, new byte[] {5, 1})),
                Map.entry("inventories/0_0.bin", region(3, new byte[] {1, 0, 0, 0, 0, 0, 0, 0, -1, -1, -1, 127})),
                Map.entry("blocksdata/0_0.bin", region(3, new byte[] {9, 0, 1})),
                Map.entry("world.json", "{\"seed\": \"x\"}"),
                Map.entry("indices.json", "{\"blocks\": ["),
                Map.entry("player.json", "{\"players\": 3}"));
        for (Map.Entry<String, Object> fault : faults) {
            Map<String, Object> damaged = new TreeMap<>(save);
            damaged.put(fault.getKey(), fault.getValue());
            assertThat(upload(damaged).refused(ErrorCode.ARCHIVE_INVALID)).contains(fault.getKey());
        }
        world.send("GET", "", null).refused(ErrorCode.WORLD_NOT_FOUND);
    }

    /** A region whose first chunk alone exists. */
    private static byte[] region(int version, byte[] chunk) {
        ByteBuffer file = ByteBuffer.allocate(10 + 4 * (version - 1) + chunk.length + 4096)
                .order(version == 2 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .put(".VOXREG\0".getBytes(StandardCharsets.US_ASCII))
                .put((byte) version)
                .put((byte) 0);
        for (int sizes = 1; sizes < version; sizes++) {
            file.putInt(chunk.length);
        }
        return file.put(chunk).putInt(10).array();
    }

    private static String describe(JsonNode slot, JsonNode data) {
        return slot.get("count") + " " + slot.get("item") + " " + data.path("note");
    }

    private JsonNode cell(String pos) {
        return world.get("/blocks/" + pos.replaceAll("[\\[\\]]", "").replace(',', '/'));
    }

    private String text(String path) {
        return new String((byte[]) save.get(path), StandardCharsets.UTF_8);
    }

    private Answer upload(Map<String, ?> files) {
        return service.call("POST", "world-archives?name=" + world.name(), TestZips.of(files))
                .asAdmin();
    }

    private static Map<String, Object> filesIn(String folder, String prefix) {
        Path top = CONFORMANCE.resolve(folder);
        Map<String, Object> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(top)) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                files.put(prefix + top.relativize(path), Files.readAllBytes(path));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return files;
    }
}

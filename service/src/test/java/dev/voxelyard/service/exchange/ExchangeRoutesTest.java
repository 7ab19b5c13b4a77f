package dev.voxelyard.service.exchange;

import static dev.voxelyard.service.exchange.TestFiles.schem;
import static dev.voxelyard.service.exchange.TestFiles.vox;
import static dev.voxelyard.service.testing.TestWorld.AIR;
import static dev.voxelyard.service.testing.TestWorld.STONE;
import static dev.voxelyard.service.testing.TestWorld.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.content.exchange.Oklab;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.Call;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestWorld;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.kyori.adventure.nbt.BinaryTagIO;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ExchangeRoutesTest {
    private final TestService service = TestService.shared();

    @Test
    void aBuilderImportsColoursIntoAWorldThatLacksTheirPack() {
        TestWorld world = world("base");
        lua(world, "kept = 7");

        JsonNode reply = importing(world, "3,4,5", vox(0xFF0000, 0xFE0102, 0x336699))
                .as(service.token(Role.BUILDER, world.name()))
                .ok();

        assertThat(reply.get("changed").asInt()).isEqualTo(3);
        assertThat(reply.get("addedPacks")).isEqualTo(json("[\"colours\"]"));
        assertThat(lua(world, """
                block.set(6, 4, 5, block.index('colours:000000'))
                return {kept, block.name(block.get(3, 4, 5)), item.name(block.get_picking_item(block.get(3, 4, 5)))}""")).isEqualTo(json("[7, \"colours:ff0000\", \"colours:ff0000.item\"]"));
        world.unload();
        assertThat(world.get("").get("packs")).isEqualTo(json("[\"base\", \"colours\"]"));
        assertThat(world.box("3,4,5", "6,4,5"))
                .containsExactly("colours:ff0000", "colours:ff0000", "colours:336699", "colours:000000");
    }

    @Test
    void namesAreMappedWithTheirOrientationAndTheRestComeBackOnExport() throws IOException {
        TestWorld world = world("base");
        world.set(0, 0, 0, STONE);
        String unknown = "mod:gadget[lit=true,facing=up]";

        JsonNode reply = importing(
                        world,
                        "0,0,0",
                        schem(
                                "minecraft:air",
                                unknown,
                                "minecraft:oak_log[axis=x]",
                                "minecraft:brick_stairs[facing=east,half=bottom,shape=straight]",
                                "minecraft:oak_stairs[facing=north,half=top,shape=outer_right]",
                                "minecraft:oak_door[facing=north,half=upper,open=false]",
                                "mod:oak_stairs"))
                .asAdmin()
                .ok();

        assertThat(reply.get("unmapped"))
                .isEqualTo(json(
                        "[{\"name\": \"mod:gadget\", \"cells\": 1}, {\"name\": \"mod:oak_stairs\", \"cells\": 1}]"));
        assertThat(lua(world, "return block.name(block.get(1, 0, 0))").asString())
                .isEqualTo(unknown);
        world.unload();
        assertThat(states(world, "0,0,0", "6,0,0"))
                .containsExactly(
                        STONE + " 0",
                        unknown + " 0",
                        "base:wood 3",
                        "shapes:stairs " + (8 * 256 + 3),
                        "shapes:outer_stairs 4",
                        "base:wooden_door 16",
                        "mod:oak_stairs 0");
        CompoundBinaryTag blocks = BinaryTagIO.reader()
                .read(new ByteArrayInputStream(export(world, "schem", "1,0,0", "2,1,0")), BinaryTagIO.Compression.GZIP)
                .getCompound("Schematic")
                .getCompound("Blocks");
        CompoundBinaryTag palette = blocks.getCompound("Palette");
        assertThat(palette.keySet())
                .containsExactlyInAnyOrder("minecraft:air", unknown, "base:wood[voxelyard_state=3]");
        assertThat(blocks.getByteArray("Data"))
                .containsExactly(palette.getInt(unknown), palette.getInt("base:wood[voxelyard_state=3]"), 0, 0);
    }

    @Test
    void exportThenImportGivesTheSameBlocks() {
        TestWorld source = world("base");
        Random random = new Random(8);
        List<String> names = List.of(STONE, "base:wood", "base:glass", "base:pipe");
        for (int round = 0; round < 6; round++) {
            // A .vox names up to 255 kinds of cell, and a schematic needs two bytes a cell from 128 on.
            String format = round % 2 == 0 ? "vox" : "schem";
            Pos size = new Pos(
                    round < 2 ? 300 : 1 + random.nextInt(40),
                    1 + random.nextInt(20),
                    round / 2 == 1 ? 270 : 1 + random.nextInt(9));
            Pos from = new Pos(-random.nextInt(50), 30 * round, -random.nextInt(50));
            String[] edits = IntStream.range(0, 250)
                    .mapToObj(i -> "{\"op\": \"set\", \"pos\": [%s], \"block\": \"%s\", \"state\": %d}"
                            .formatted(
                                    query(from.plus(
                                            random.nextInt(size.x()),
                                            random.nextInt(size.y()),
                                            random.nextInt(size.z()))),
                                    names.get(random.nextInt(names.size())),
                                    random.nextInt(0x10000)))
                    .toArray(String[]::new);
            source.edits(edits).ok();
            String to = query(from.plus(size.x() - 1, size.y() - 1, size.z() - 1));
            Pos at = new Pos(1000 + random.nextInt(16), 30 * round + random.nextInt(9), random.nextInt(16));

            importing(source, query(at), export(source, format, query(from), to))
                    .asAdmin()
                    .ok();

            assertThat(states(source, query(at), query(at.plus(size.x() - 1, size.y() - 1, size.z() - 1))))
                    .as("%s of %s", format, size)
                    .isEqualTo(states(source, query(from), to));
        }
    }

    @Test
    void moreKindsThanAVoxHasColoursComeBackAsNearColours() {
        TestWorld world = world("colours");
        importing(
                        world,
                        "0,0,0",
                        vox(IntStream.range(0, 216)
                                .map(i -> 0x33 * (((i / 36) << 16) | ((i / 6 % 6) << 8) | (i % 6)))
                                .toArray()))
                .asAdmin()
                .ok();
        importing(world, "0,0,1", vox(new Random(8).ints(216, 0, 1 << 24).toArray()))
                .asAdmin()
                .ok();
        List<String> before = world.box("0,0,0", "215,0,1");
        assertThat(Set.copyOf(before)).hasSizeGreaterThan(255);

        importing(world, "0,1,0", export(world, "vox", "0,0,0", "215,0,1"))
                .asAdmin()
                .ok();

        List<String> after = world.box("0,1,0", "215,1,1");
        assertThat(Set.copyOf(after)).hasSize(255);
        for (int i = 0; i < before.size(); i++) {
            assertThat(Math.sqrt(colour(before.get(i)).squaredDistance(colour(after.get(i)))))
                    .isLessThan(0.05);
        }
    }

    @Test
    void fieldsAndInventoriesSurviveEvenAWorldThatLacksTheirPack() {
        TestWorld source = world("showcase");
        source.put(0, 0, 0, "{\"block\": \"showcase:sign\", \"rotation\": 2, \"fields\": {\"text\": \"Grüß dich\"}}");
        source.set(1, 0, 0, "showcase:chest");
        lua(source, "inventory.set(inventory.get_block(1, 0, 0), 3, item.index('base:stone.item'), 12)");
        TestWorld between = world("base");

        importing(between, "0,0,0", export(source, "schem", "0,0,0", "1,0,0"))
                .asAdmin()
                .ok();
        importing(source, "0,9,0", export(between, "schem", "0,0,0", "1,0,0"))
                .asAdmin()
                .ok();

        assertThat(source.cell(0, 9, 0).get("fields")).isEqualTo(json("{\"text\": \"Grüß dich\"}"));
        assertThat(source.cell(0, 9, 0).get("rotation").asInt()).isEqualTo(2);
        assertThat(source.cell(1, 9, 0).get("inventory").get(3).get("count").asInt())
                .isEqualTo(12);
        importing(source, "0,9,0", schem("showcase:sign")).asAdmin().ok();
        assertThat(source.cell(0, 9, 0).get("fields").isNull()).isTrue();
    }

    @Test
    void anImportUpdatesNoNeighbourAndTakesAWholeExtendedBlockAway() {
        TestWorld world = world("base");
        world.set(0, 0, 0, STONE);
        world.set(0, 1, 0, "base:flower");
        world.set(1, 0, 0, "base:wooden_door");

        importing(world, "0,0,0", schem("base:water", "base:sand")).asAdmin().ok();

        assertThat(world.box("0,0,0", "1,1,0")).containsExactly("base:water", "base:sand", "base:flower", AIR);
    }

    @Test
    void aModelHasOnlyTheFacesThatCanBeSeen() {
        TestWorld world = world("base");
        importing(world, "0,0,0", schem("stone", "sand", "glass", "red_stained_glass"))
                .asAdmin()
                .ok();

        byte[] file = export(world, "glb", "0,0,0", "3,0,0");

        int jsonBytes = Integer.reverseBytes(ByteBuffer.wrap(file).getInt(12));
        JsonNode model = json(new String(file, 20, jsonBytes, StandardCharsets.UTF_8));
        assertThat(model.at("/meshes/0/primitives")
                        .valueStream()
                        .map(mesh -> model.at("/accessors/" + mesh.get("indices") + "/count")
                                        .asInt()
                                / 6))
                .containsExactly(10, 9);
    }

    @Test
    void aRepeatWithTheSameKeyChangesNothing() {
        TestWorld world = world("base");
        String key = TestService.uniqueName("import");
        JsonNode first =
                importing(world, "0,0,0", schem("stone")).key(key).asAdmin().ok();
        world.set(0, 0, 0, AIR);

        assertThat(importing(world, "0,0,0", schem("stone")).key(key).asAdmin().ok())
                .isEqualTo(first);
        assertThat(world.block(0, 0, 0)).isEqualTo(AIR);
        importing(world, "0,0,0", schem("sand")).key(key).asAdmin().refused(ErrorCode.IDEMPOTENCY_KEY_REUSED);
    }

    @Test
    void aRefusalOrADryRunLeavesTheWorldAsItWas() {
        TestWorld world = world("base");
        world.set(0, 0, 0, STONE);
        world.set(0, 1, 0, STONE);
        JsonNode before = world.get("");
        int numbers = world.host().numbering().size();
        byte[] file = vox(1, 2, 3);

        importing(world, "0,0,0", Arrays.copyOf(file, 90)).asAdmin().refused(ErrorCode.DAMAGED_FILE);
        importing(world, "0,0,0", new byte[] {1, 2, 3}).asAdmin().refused(ErrorCode.UNSUPPORTED_FILE);
        importing(world, "999999,0,0", file).asAdmin().refused(ErrorCode.LIMIT_EXCEEDED);
        importing(world, "0,0,0&frame=1", file).asAdmin().refused(ErrorCode.INVALID_VALUE);
        assertThat(importing(world, "0,255,0", export(world, "vox", "0,0,0", "0,1,0"))
                        .asAdmin()
                        .refused(ErrorCode.OUT_OF_BOUNDS))
                .contains("2 cells high");
        JsonNode preview = importing(world, "0,9,0&dryRun=true", schem("mod:gadget", "red_wool"))
                .asAdmin()
                .ok();

        assertThat(preview.get("blocks").asInt()).isEqualTo(2);
        assertThat(preview.get("to")).isEqualTo(json("[1, 9, 0]"));
        assertThat(world.get("")).isEqualTo(before);
        assertThat(world.host().numbering().size()).isEqualTo(numbers);
        world.send("GET", "/export?format=obj&from=0,0,0&to=1,1,1", "").refused(ErrorCode.MALFORMED);
        world.send("GET", "/export?format=vox&from=0,0,0&to=999,255,999", "").refused(ErrorCode.LIMIT_EXCEEDED);
    }

    private TestWorld world(String pack) {
        return TestWorld.create(service, Map.of("packs", List.of(pack), "generator", "empty"));
    }

    private Call importing(TestWorld world, String at, byte[] file) {
        return service.call("POST", "/api/v1/worlds/" + world.name() + "/imports?at=" + at, file);
    }

    private byte[] export(TestWorld world, String format, String from, String to) {
        Answer answer = service.call(
                        "GET",
                        "/api/v1/worlds/" + world.name() + "/export?format=" + format + "&from=" + from + "&to=" + to)
                .asAdmin();
        assertThat(answer.header("Content-Disposition")).contains(world.name() + "." + format);
        return answer.bytes();
    }

    private JsonNode lua(TestWorld world, String code) {
        Map<String, Object> area = Map.of("from", List.of(0, 0, 0), "to", List.of(9, 9, 9));
        return service.ok("POST", "/api/v1/worlds/" + world.name() + "/lua", Map.of("code", code, "area", area))
                .get("result");
    }

    private static List<String> states(TestWorld world, String from, String to) {
        JsonNode box = world.get("/blocks?from=" + from + "&to=" + to);
        List<String> palette = box.get("palette")
                .valueStream()
                .map(cell -> cell.get("block").asString() + " " + cell.get("state"))
                .toList();
        return box.get("cells")
                .valueStream()
                .map(index -> palette.get(index.asInt()))
                .toList();
    }

    private static String query(Pos pos) {
        return pos.x() + "," + pos.y() + "," + pos.z();
    }

    private static Oklab colour(String block) {
        return Oklab.of(Integer.parseInt(block.substring("colours:".length()), 16));
    }
}

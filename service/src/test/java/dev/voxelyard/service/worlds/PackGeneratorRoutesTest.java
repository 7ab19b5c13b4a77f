package dev.voxelyard.service.worlds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.host.HostThreads;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.Call;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestWorld;
import dev.voxelyard.service.testing.TestZips;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class PackGeneratorRoutesTest {
    private static final String SCRIPT = """
            function generate_heightmap(x, z, w, d)
                if x >= 4000 then error('too far') end
                local map = Heightmap(w, d)
                map:add(10 / 256)
                return map
            end""";

    private final TestService service = TestService.shared();
    private final String pack = TestService.uniqueName("p").replace('-', '_');

    @Test
    void anUnknownOrBrokenGeneratorMakesNoWorld() {
        upload("base:stone", "error('unfinished')");
        assertThat(create(pack + ":hills").refused(ErrorCode.UNKNOWN_GENERATOR))
                .contains("terrain", "core:default", pack + ":plain");
        assertThat(create(pack + ":plain").refused(ErrorCode.PACK_INVALID)).contains("script.lua:1: unfinished");
        service.call("GET", "worlds/" + pack).asAdmin().refused(ErrorCode.WORLD_NOT_FOUND);
    }

    @Test
    void coreDefaultIsAFloor() {
        TestWorld world = TestWorld.create(service, Map.of("generator", "core:default"));
        assertThat(world.box("5,0,5", "5,1,5")).containsExactly("core:obstacle", "core:air");
    }

    @Test
    void theBasePackHasTheGeneratorsThatSavesName() {
        TestWorld lawn = TestWorld.create(service, Map.of("generator", "base:flat_grass"));
        assertThat(lawn.box("5,24,5", "5,26,5")).containsExactly("base:dirt", "base:grass_block", "core:air");

        TestWorld land = TestWorld.create(service, Map.of("generator", "base:demo", "seed", 1));
        assertThat(land.get("/blocks?from=-200,0,0&to=200,127,7").get("palette").findValuesAsString("block"))
                .contains("base:bazalt", "base:stone", "base:grass_block", "base:water", "base:wood", "base:grass");
        assertThat(land.get("/log").get("items")).isEmpty();
    }

    @Test
    void aFailingColumnIsRefusedAndLoggedAndTheRestWork() {
        TestWorld world = world();
        assertThat(world.get("").get("spawn")).hasToString("[0,11,0]");
        assertThat(world.send("PUT", "/blocks/20000/5/0", "{'block': 'base:glass'}")
                        .refused(ErrorCode.SCRIPT_ERROR))
                .contains("script.lua:2: too far");
        assertThat(world.get("/log").toString()).contains("too far", "generators/plain.files/script.lua");
        assertThat(world.box("0,10,0", "0,11,0")).containsExactly("base:stone", "core:air");

        upload("base:stone", SCRIPT.replace("4000", "math.huge"));
        world.unload();
        assertThat(world.block(20000, 5, 0)).isEqualTo("base:stone");
    }

    @Test
    void onlyUnstoredColumnsFollowANewVersion() {
        TestWorld world = world();
        world.set(0, 20, 0, "base:glass");
        assertThat(world.block(100, 5, 0)).isEqualTo("base:stone");

        upload("base:sand", SCRIPT);
        await().atMost(Call.PATIENCE).until(() -> world.block(100, 5, 0).equals("base:sand"));
        world.unload();
        assertThat(world.block(0, 5, 0)).isEqualTo("base:stone");
    }

    @Test
    void aWorldKeepsAWorkingGenerator() {
        TestWorld world = world();
        assertThat(world.send("PATCH", "", "{'packs': ['base']}").refused(ErrorCode.PACK_INVALID))
                .contains(pack + ":plain", "none of the world's packs has it");

        upload("base:absent", SCRIPT);
        world.unload();
        assertThat(world.block(300, 5, 0)).isEqualTo("base:stone");
        assertThat(world.get("/log").toString()).contains("stays on the packs", "base:absent");
    }

    @Test
    void itNeedsNoneOfTheThreadsThatOtherWorldsLoadOn() {
        TestWorld world = world();
        CompletableFuture<String> released = new CompletableFuture<>();
        try {
            for (int i = 0; i < Runtime.getRuntime().availableProcessors() + 2; i++) {
                service.bean(HostThreads.class).workers().execute(released::join);
            }
            assertThat(world.block(500, 5, 0)).isEqualTo("base:stone");
        } finally {
            released.complete("");
        }
    }

    private TestWorld world() {
        upload("base:stone", SCRIPT);
        create(pack + ":plain").ok();
        return new TestWorld(service, pack);
    }

    private Answer create(String generator) {
        return service.call(
                        "POST", "worlds", Map.of("name", pack, "packs", List.of("base", pack), "generator", generator))
                .asAdmin();
    }

    private void upload(String block, String script) {
        service.ok(
                "POST",
                "packs",
                TestZips.pack(
                        pack,
                        "1",
                        Map.of(
                                "generators/plain.toml",
                                "",
                                "generators/plain.files/biomes.toml",
                                "[all]\nlayers = [{block = '" + block + "', height = -1}]",
                                "generators/plain.files/script.lua",
                                script)));
    }
}

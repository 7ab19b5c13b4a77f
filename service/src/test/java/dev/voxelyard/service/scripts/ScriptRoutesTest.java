package dev.voxelyard.service.scripts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.Call;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestSocket;
import dev.voxelyard.service.testing.TestWorld;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Scripts in the real service, with small budgets. */
class ScriptRoutesTest {
    private static final Map<String, Object> AREA = Map.of("from", List.of(0, 0, 0), "to", List.of(15, 15, 15));
    private static final String BLOCK = "{}";

    private static TestService service;

    @BeforeAll
    static void start() {
        service = TestService.create()
                .set(Limit.LUA_HANDLER_MILLIS.property(), "50")
                .set(Limit.LUA_CHUNK_MILLIS.property(), "200")
                .set(Limit.LUA_BYTES.property(), "16MB")
                .start();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void aChunkGivesItsResultAndOutputOnceForAKey() {
        String world = service.world(Map.of());
        Call call = chunk(
                        world,
                        "print('a', 1) runs = (runs or 0) + 1 block.set(1, 1, 1, 1) return {runs, 0.5, 2^60, 0/0, {}}")
                .key("once");

        JsonNode reply = call.asAdmin().ok();

        assertThat(reply)
                .hasToString(
                        "{\"result\":[1,0.5,\"1152921504606846976\",\"NaN\",[]],\"output\":\"a\\t1\\n\",\"revision\":1,\"changed\":1}");
        assertThat(call.asAdmin().ok()).isEqualTo(reply);
        try (TestSocket socket = service.socket(world, service.adminToken())) {
            assertThat(socket.call("lua.run", Map.of("code", "return runs"))
                            .get("result")
                            .asInt())
                    .isEqualTo(1);
            assertThat(socket.call("log.list", Map.of()).at("/items/0/message").asString())
                    .isEqualTo("a\t1");
        }
    }

    @Test
    void theLogComesInPagesNewestFirst() {
        String world = service.world(Map.of());
        lua(world, "print(1) debug.warning(2) print(3)");

        JsonNode first = service.ok("GET", "worlds/" + world + "/log?limit=2");

        assertThat(first.findValuesAsString("message")).containsExactly("3", "2");
        assertThat(service.ok(
                                "GET",
                                "worlds/" + world + "/log?cursor="
                                        + first.get("next").asString())
                        .findValuesAsString("message"))
                .containsExactly("1");
        assertThat(service.ok("GET", "worlds/" + world + "/log?level=warning").findValuesAsString("level"))
                .containsExactly("warning");
        service.call("GET", "worlds/" + world + "/log?level=loud").asAdmin().refused(ErrorCode.MALFORMED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "error('on purpose')",
                "while true do pcall(function() while true do end end) end",
                "coroutine.wrap(function() while true do end end)()",
                "table.sort({1, 2, 3}, function() while true do end end)",
                "return setmetatable({}, {__index = function() while true do end end}).x",
                "string.find(('a'):rep(5000), '.-.-.-.-b')",
                "local s = 'x' while true do s = s .. s end",
                "local function f() return 1 + f() end f()",
                "events.on('core:e', function() events.emit('core:e') end) events.emit('core:e')"
            })
    void aFailedChunkIsUndoneWhileAnotherWorldAnswers(String code) {
        String world = service.world(Map.of());
        String other = service.world(Map.of());

        CompletableFuture<Answer> failing = chunk(
                        world, "block.set(1, 1, 1, 1) file.write('world:a', '') print('so far')\n" + code)
                .startAs(service.adminToken());

        assertThat(lua(other, "return 1 + 1")).hasToString("2");
        assertThat(failing.join().refused(ErrorCode.SCRIPT_ERROR)).contains("undone", "chunk:2:");
        assertThat(failing.join().json().get("line").asInt()).isEqualTo(2);
        assertThat(failing.join().json().get("output").asString()).isEqualTo("so far\n");
        assertThat(lua(world, "return {block.get(1, 1, 1), file.exists('world:a')}"))
                .hasToString("[0,false]");
    }

    @Test
    void commandsAreListedAndRun() {
        String world = worldOf(pack(
                "scripts/world.lua",
                "console.add_command('add a:int b:int=2', 'Adds', function(args) return args[1] + args[2] end)"));
        String commands = "worlds/" + world + "/commands";

        assertThat(service.ok("GET", commands + "?limit=1")
                        .at("/items/0/scheme")
                        .asString())
                .isEqualTo("add a:int b:int=2");
        assertThat(service.ok("POST", commands, Map.of("command", "add 3"))
                        .get("result")
                        .asInt())
                .isEqualTo(5);
        assertThat(service.call("POST", commands, Map.of("command", "add"))
                        .asAdmin()
                        .refused(ErrorCode.SCRIPT_ERROR))
                .contains("missing argument 'a'");
    }

    @Test
    void aThrowingHandlerIsLoggedWithItsPlaceAndTheWorldTicksOn() {
        String pack = pack(
                "scripts/world.lua", "function on_world_tick()\n _G.ticks = (ticks or 0) + 1\n return absent.x\n end");
        String world = worldOf(pack);
        service.ok("PATCH", "worlds/" + world, Map.of("keepLoaded", List.of(AREA)));

        await().atMost(Call.PATIENCE).until(() -> lua(world, "return ticks").asInt(0) >= 5);

        assertThat(errors(world)).singleElement().satisfies(entry -> {
            assertThat(entry.get("pack").asString()).isEqualTo(pack);
            assertThat(entry.get("file").asString()).isEqualTo("scripts/world.lua");
            assertThat(entry.get("line").asInt()).isEqualTo(3);
            assertThat(entry.get("count").asInt()).isGreaterThanOrEqualTo(5);
        });
        service.ok("DELETE", "worlds/" + world);
    }

    @Test
    void anEndlessChainOfUpdatesFromAnEditIsLoggedAndTheEditStands() {
        String pack = pack(
                "blocks/a.json",
                BLOCK,
                "scripts/a.lua",
                "function on_update(x, y, z) block.set(x, y, z, block.get(x, y, z)) end");
        String world = worldOf(pack);

        for (int x = 1; x <= 2; x++) {
            assertThat(service.ok("PUT", "worlds/" + world + "/blocks/" + x + "/1/1", Map.of("block", pack + ":a"))
                            .get("changed")
                            .asInt())
                    .isEqualTo(1);
        }

        assertThat(errors(world))
                .singleElement()
                .asString()
                .contains(pack + ":scripts/a.lua:1:", "more than 1000 deep");
    }

    @Test
    void aReloadKeepsTheOldVersionUntilTheNewOneLoads() {
        String pack = TestService.uniqueName("p").replace('-', '_');
        BiConsumer<String, String> save = (world, module) -> upload(
                pack,
                "blocks/a.json",
                BLOCK,
                "scripts/a.lua",
                "error('always broken')",
                "scripts/world.lua",
                world,
                "modules/late.lua",
                module);
        save.accept("_G.version = 1 function on_world_save() file.write('world:saved', 'by 1') end", "");
        String world = worldOf(pack);
        assertThat(lua(world, "return version")).hasToString("1");

        save.accept("_G.version = 2", "return = 1");
        awaitError(world, "stays on the packs", "modules/late.lua:1");
        save.accept("_G.version = 3 file.write('world:half', '')\n error('not yet')", "");
        awaitError(world, "stays on the packs", "scripts/world.lua:2: not yet");
        assertThat(lua(world, "return {version, file.exists('world:half')}")).hasToString("[1,false]");

        save.accept("_G.version = file.read('world:saved')", "");
        await().atMost(Call.PATIENCE)
                .until(() -> lua(world, "return version").asString().equals("by 1"));
        awaitError(world, "stays on the packs", "not yet");
    }

    @Test
    void aWorldThatOpensAfterAnUploadTakesItOnlyIfItLoads() {
        String pack = pack("scripts/world.lua", "_G.version = 1");
        TestWorld world = new TestWorld(service, worldOf(pack));
        assertThat(lua(world.name(), "return version")).hasToString("1");

        world.unload();
        upload(pack, "scripts/world.lua", "_G.version = 2 error('not yet')");
        assertThat(lua(world.name(), "return version")).hasToString("1");
        awaitError(world.name(), "stays on the packs", "not yet");

        world.unload();
        upload(pack, "scripts/world.lua", "_G.version = 3");
        assertThat(lua(world.name(), "return version")).hasToString("3");
    }

    @Test
    void loopingHandlersAreSwitchedOffAndShutdownStillSavesFiles() {
        String world = worldOf(pack("scripts/world.lua", """
                local function forever() while true do pcall(function() while true do end end) end end
                on_world_tick, on_world_quit = forever, forever
                function on_world_save() if _G.note then file.write('world:note', note) end forever() end
                """));
        service.ok("PATCH", "worlds/" + world, Map.of("keepLoaded", List.of(AREA)));
        awaitError(world, "worldtick is switched off", "\"line\":1");
        lua(world, "note = 'saved' rules.set('r', true)");

        service.restart();

        assertThat(lua(world, "return {file.read('world:note'), rules.get('r')}"))
                .hasToString("[\"saved\",true]");
        service.ok("DELETE", "worlds/" + world);
    }

    private static Call chunk(String world, String code) {
        return service.call("POST", "worlds/" + world + "/lua", Map.of("code", code, "area", AREA));
    }

    private static JsonNode lua(String world, String code) {
        return chunk(world, code).asAdmin().ok().get("result");
    }

    private static List<JsonNode> errors(String world) {
        return service.ok("GET", "worlds/" + world + "/log?level=error")
                .get("items")
                .valueStream()
                .toList();
    }

    private static void awaitError(String world, String... parts) {
        await().atMost(Call.PATIENCE)
                .untilAsserted(() -> assertThat(errors(world))
                        .anySatisfy(entry -> assertThat(entry.toString()).contains(parts)));
    }

    private static String worldOf(String pack) {
        return service.world(Map.of("packs", List.of(pack)));
    }

    private static String pack(String... files) {
        String id = TestService.uniqueName("p").replace('-', '_');
        upload(id, files);
        return id;
    }

    /** The files are given as path, text, path, text and so on. */
    private static void upload(String id, String... files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("package.json"));
            zip.write(("{\"id\": \"" + id + "\", \"title\": \"Test\", \"version\": \"1.0\"}")
                    .getBytes(StandardCharsets.UTF_8));
            for (int index = 0; index < files.length; index += 2) {
                zip.putNextEntry(new ZipEntry(files[index]));
                zip.write(files[index + 1].getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        service.ok("POST", "packs", bytes.toByteArray());
    }
}

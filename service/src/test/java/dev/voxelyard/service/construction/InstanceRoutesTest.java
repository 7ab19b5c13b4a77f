package dev.voxelyard.service.construction;

import static dev.voxelyard.service.construction.Dock.CONSOLE;
import static dev.voxelyard.service.construction.Dock.HATCH;
import static dev.voxelyard.service.construction.Dock.PLATE;
import static dev.voxelyard.service.construction.Dock.REACTOR;
import static dev.voxelyard.service.construction.Dock.params;
import static dev.voxelyard.service.testing.TestWorld.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.collision.Obstacles;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.assets.WorldAssets;
import dev.voxelyard.service.host.Crashes;
import dev.voxelyard.service.host.Operation;
import dev.voxelyard.service.host.Origin;
import dev.voxelyard.service.testing.TestSocket;
import dev.voxelyard.service.testing.TestWorld;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class InstanceRoutesTest {
    private static final String PISTON = "station:ExtendedPistonBase.PistonBase";
    private static final String HEAD = "station:PistonTop.PistonTop";

    private final Dock dock = Dock.create("large");
    private final TestWorld world = dock.world();

    @Test
    void idsAreUniqueThroughFillsCopiesAndRewrites() {
        world.edits(TestWorld.fill("-1,1,1", "0,1,1", PLATE)).ok();
        dock.post("0/1/1", "grind", "{}").ok();
        world.edits("{'op': 'copy', 'from': [-1,1,1], 'to': [0,1,1], 'at': [1,1,1]}")
                .ok();
        List<JsonNode> instances = new ArrayList<>(
                IntStream.range(-1, 3).mapToObj(x -> dock.instance(x + "/1/1")).toList());
        instances.add(dock.set("2/1/1", PLATE));
        instances.add(dock.set("2/1/1", PLATE));
        world.edits(TestWorld.fill("0,1,1", "0,1,1", TestWorld.STONE)).ok();

        assertThat(instances)
                .extracting(instance -> instance.get("id").asString())
                .doesNotHaveDuplicates();
        assertThat(instances)
                .extracting(instance -> instance.get("integrity").asInt())
                .containsExactly(2500, 2250, 2500, 2250, 2500, 2500);
        assertThat(dock.cell("0/1/1").has("instance")).isFalse();
    }

    @Test
    void anAreaEditGivesNewIdsToItsOwnCellsAlone() {
        world.edits(TestWorld.fill("1,1,1", "3,1,1", PLATE)).ok();
        dock.post("2/1/1", "grind", "{}").ok();
        String untouched = dock.instance("1/1/1").get("id").asString();
        List<String> ids = new ArrayList<>();
        for (int round = 0; round < 2; round++) {
            for (String edit : List.of(
                    TestWorld.fill("3,1,1", "3,1,1", PLATE),
                    "{'op': 'copy', 'from': [1,1,1], 'to': [1,1,1], 'at': [3,1,1]}",
                    "{'op': 'copy', 'from': [2,1,1], 'to': [2,1,1], 'at': [3,1,1]}")) {
                world.edits(edit).ok();
                ids.add(dock.instance("3/1/1").get("id").asString());
            }
            world.edits(
                            TestWorld.fill("3,1,1", "3,1,1", TestWorld.STONE),
                            "{'op': 'replace', 'from': [0,1,1], 'to': [4,1,1], 'match': '" + TestWorld.STONE
                                    + "', 'block': '" + PLATE + "'}")
                    .ok();
            ids.add(dock.instance("3/1/1").get("id").asString());
        }
        world.unload();

        assertThat(ids)
                .doesNotHaveDuplicates()
                .last()
                .isEqualTo(dock.instance("3/1/1").get("id").asString());
        assertThat(dock.instance("1/1/1").get("id").asString()).isEqualTo(untouched);
    }

    @Test
    void aPlayerWalksThroughADoorOnlyWhileItIsOpen() {
        dock.set("1/1/1", HATCH);
        long player = dock.player("1.5, 2, 3");
        try (TestSocket socket = world.socket()) {
            socket.call("player.join", Map.of("id", player));
            Map<String, Object> through = params("{'pos': [1.5, 2, 0]}");
            assertThat(socket.call("player.move", through).at("/pos/2").asDouble())
                    .isGreaterThan(2);
            dock.post("1/1/1", "use", "{'index': 0}").ok();
            assertThat(socket.call("player.move", through).at("/pos/2").asDouble())
                    .isZero();
        }
    }

    @Test
    void anInstanceOutlastsAFailedBatchACrashAndACheckpoint() {
        dock.set("1/1/1", HATCH);
        dock.patch("1/2/1", "{'integrity': 1500, 'properties': {'customName': 'Åft', 'opened': true}}")
                .ok();
        JsonNode before = dock.instance("1/1/1");
        world.edits(TestWorld.fill("1,1,1", "1,1,1", PLATE), "{'op': 'expect', 'pos': [9,9,9], 'block': 'base:stone'}")
                .refused(ErrorCode.EXPECTATION_FAILED);
        world.send("PATCH", "/blocks/1/1/1/fields", "{}");

        assertThat(before.at("/properties/customName").asString()).isEqualTo("Åft");
        assertThat(dock.instance("1/1/1")).isEqualTo(before);
        Crashes.crash(world);
        assertThat(dock.instance("1/1/1")).isEqualTo(before);
        world.unload();
        assertThat(dock.instance("1/2/1")).isEqualTo(before);
        assertThat(dock.cell("1/1/1").get("fields").isNull()).isTrue();
    }

    @Test
    void aDoorOpensForBodiesOnceItIsBuilt() {
        dock.post("1/1/1", "place", "{'block': '" + HATCH + "'}").ok();
        assertThat(dock.post("1/1/1", "use", "{'index': 0}").refused(ErrorCode.NOT_POSSIBLE))
                .contains("weld");
        dock.post("1/1/1", "weld", "{'hits': 20}").ok();
        assertThat(isBlocked()).isTrue();

        JsonNode door = dock.post("1/2/1", "use", "{'index': 0}").ok().get("instance");
        assertThat(door.get("class").asString()).isEqualTo("DoorBase");
        assertThat(door.at("/properties/open").asBoolean()).isTrue();
        assertThat(isBlocked()).isFalse();
        assertThat(dock.post("1/1/1", "use", "{'index': 1}").ok().get("action").asInt())
                .isEqualTo(2);
        dock.post("1/1/1", "use", "{'index': 1, 'action': 1}").refused(ErrorCode.NOT_POSSIBLE);
        dock.post("1/1/1", "use", "{'index': 2}").refused(ErrorCode.NOT_POSSIBLE);
        dock.post("1/1/1", "interact", "{}").ok();
        assertThat(isBlocked()).isTrue();
    }

    @Test
    void eachButtonSwitchesItsOwnBlock() {
        assertThat(dock.set("1/1/1", CONSOLE).get("useObjects")).hasSize(5);
        assertThat(dock.set("4/1/1", REACTOR).at("/properties/currentOutput").asDouble())
                .isEqualTo(12);
        dock.patch("1/1/1", "{'properties': {'button2': [3, 0, 0]}}").ok();

        dock.post("1/1/1", "use", "{'index': 1}").ok();
        assertThat(dock.instance("4/1/1").get("working").asBoolean()).isTrue();
        assertThat(dock.post("1/1/1", "use", "{'index': 2}")
                        .ok()
                        .at("/instance/properties/presses")
                        .asInt())
                .isEqualTo(2);
        assertThat(dock.instance("4/1/1").at("/properties/currentOutput").asDouble())
                .isZero();
        for (String wrong : List.of("'enabled': 1", "'maxOutput': 1", "'customName': null")) {
            dock.patch("4/1/1", "{'properties': {" + wrong + "}}").refused(ErrorCode.INVALID_VALUE);
        }
        dock.patch("4/1/1", "{'properties': {'customData': '" + "x".repeat(500) + "'}}")
                .refused(ErrorCode.NOT_POSSIBLE);
        assertThat(dock.set("6/1/1", "station:CargoContainer.Crate")
                        .at("/useObjects/0/primaryAction")
                        .asInt())
                .isEqualTo(4);
        assertThat(dock.cell("6/1/1").get("inventory")).hasSize(20);
    }

    @Test
    void placingBuildsAPairAndSettingOneBlock() {
        dock.post("1/1/1", "place", "{'block': '" + PISTON + "'}").ok();
        dock.set("3/1/1", PISTON);
        dock.set("5/3/1", HEAD);

        assertThat(world.block(1, 3, 1)).isEqualTo(HEAD);
        assertThat(dock.instance("1/3/1").get("integrity").asDouble()).isEqualTo(8);
        assertThat(world.block(3, 3, 1)).isEqualTo(TestWorld.AIR);
        assertThat(dock.post("5/1/1", "place", "{'block': '" + PISTON + "'}").refused(ErrorCode.NOT_POSSIBLE))
                .contains(HEAD);
        assertThat(dock.post("7/1/1", "place", "{'block': '" + HEAD + "'}").refused(ErrorCode.NOT_POSSIBLE))
                .contains("not public");
    }

    @Test
    void mountPointsLieOnTheTurnedBlocksFaces() {
        Set<JsonNode> seen = new HashSet<>();
        for (int rotation = 0; rotation < 24; rotation++) {
            world.put(5, 5, 5, "{'block': '" + HATCH + "', 'rotation': " + rotation + "}");
            JsonNode points = dock.instance("5/5/5").get("mountPoints");
            seen.add(points);
            for (int axis = 0; axis < 3; axis++) {
                // The second is the top, a cell and a half from the origin's centre.
                assertThat(points.at("/1/pos/" + axis).asDouble())
                        .isEqualTo(5.5 + 1.5 * points.at("/1/normal/" + axis).asInt());
            }
        }
        assertThat(seen).hasSize(24);
    }

    @Test
    void theGridSetsTheScale() {
        String tile = "drydock:CubeBlock.Tile";
        assertThat(world.send("PUT", "/blocks/1/1/1", "{'block': '" + tile + "'}")
                        .refused(ErrorCode.NOT_POSSIBLE))
                .contains("'grid'");
        assertThat(world.send("POST", "/lua", "{'code': 'block.set(1, 1, 1, block.index([[" + tile + "]]))'}")
                        .refused(ErrorCode.SCRIPT_ERROR))
                .contains("'grid'");
        Dock small = Dock.create("small");
        small.set("9/1/1", tile);
        WorldAssets assets = world.service().bean(WorldAssets.class);
        assertThat(assets.hash(small.world().host().content()))
                .isNotEqualTo(assets.hash(world.host().content()));

        assertThat(small.set("1/1/1", PLATE).at("/mountPoints/1/pos")).isEqualTo(json("[3.5, 6, 3.5]"));
        assertThat(small.world().box("0,0,0", "9,9,9").stream().filter(cell -> cell.startsWith(PLATE)))
                .hasSize(125);
        assertThat(small.world().host().content().blocks().reach())
                .as("with a block 35 cells long")
                .isLessThan(40);
    }

    @Test
    void aPlayerTargetsAndUsesAUseObject() {
        String id = dock.set("1/1/1", CONSOLE).get("id").asString();
        long player = dock.player("1.6, 0.8, 3.5");
        JsonNode seen = world.get("/players/" + player);
        assertThat(seen.at("/targetBlock/instance/id").asString()).isEqualTo(id);
        assertThat(seen.at("/targetUseObject/index").asInt()).isEqualTo(2);

        try (TestSocket socket = world.socket()) {
            assertThat(socket.call("Character.Use", Map.of("id", player)).isNull())
                    .isTrue();
        }
        world.send("POST", "/players/" + player + "/use", "{}").ok();
        assertThat(dock.instance("1/1/1").at("/properties/lastButton").asInt()).isEqualTo(2);
        assertThat(dock.instance("1/1/1").at("/properties/presses").asInt()).isEqualTo(2);
        assertThat(world.get("/players/" + dock.player("9, 9, 9"))
                        .get("targetBlock")
                        .isNull())
                .isTrue();
    }

    @Test
    void thePluginsCallsAnswerInTheirShapes() {
        try (TestSocket socket = world.socket()) {
            assertThat(socket.call("Definitions.BlockDefinitions", Map.of()).findValuesAsString("CubeSize"))
                    .hasSize(10);
            assertThat(socket.call("Definitions.BlockHierarchy", Map.of())
                            .get("Door")
                            .asString())
                    .isEqualTo("DoorBase");
            assertThat(socket.call("Definitions.BlockDefinitionHierarchy", Map.of()))
                    .isEqualTo(
                            json(
                                    "{'MyHullDefinition': 'MyCubeBlockDefinition', 'MyCubeBlockDefinition': 'MyDefinitionBase'}"));
            assertThat(world.get("/block-hierarchy").get("TerminalBlock").asString())
                    .isEqualTo("Block");
            Map<String, Object> place = params("""
                    {'blockDefinitionId': {'Id': 'MyObjectBuilder_Door', 'Type': 'Hatch'}, 'position': {'X': 10, 'Y': 5, 'Z': 0},
                     'orientationForward': {'X': 0, 'Y': 0, 'Z': -1}, 'orientationUp': {'X': -1, 'Y': 0, 'Z': 0}, 'color': null}""");
            JsonNode block = socket.call("Admin.Blocks.PlaceAt", place).at("/Blocks/0");
            assertThat(block.get("MaxPosition")).isEqualTo(json("{'X': 12.5, 'Y': 5, 'Z': 0}"));
            assertThat(block.get("Open").asBoolean()).isFalse();
            socket.refused("Admin.Blocks.PlaceAt", place, ErrorCode.NOT_POSSIBLE);

            Map<String, Object> use = Map.of("blockId", block.get("Id").asString(), "functionIndex", 0, "action", 1);
            socket.call("Admin.Character.Use", use);
            assertThat(dock.instance("4/2/0").at("/properties/opened").asBoolean())
                    .isTrue();
            dock.set("5/2/0", HATCH);
            socket.refused("Admin.Character.Use", use, ErrorCode.NOT_FOUND);
        }
    }

    private boolean isBlocked() {
        return world.host()
                .submit(new Operation<>(
                        Origin.internal("test"),
                        LongSet.of(ColumnKey.of(0, 0)),
                        live -> Obstacles.of(live).overlap(new Box(1.2, 1.1, 1.2, 1.8, 2.9, 1.8))))
                .join()
                .value();
    }
}

package dev.voxelyard.service.blocks;

import static dev.voxelyard.service.testing.TestWorld.AIR;
import static dev.voxelyard.service.testing.TestWorld.GLASS;
import static dev.voxelyard.service.testing.TestWorld.STONE;
import static dev.voxelyard.service.testing.TestWorld.fill;
import static dev.voxelyard.service.testing.TestWorld.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.host.Operation;
import dev.voxelyard.service.host.Origin;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestWorld;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class AreaRoutesTest {
    private final TestWorld world = TestWorld.create(TestService.shared(), Map.of("minY", -20, "maxY", 200));

    @Test
    void readsWritesAndHeightsAgreeOnBothSidesOfZero() {
        List<Integer> edges = List.of(-17, -16, -1, 0, 15, 16);
        edges.forEach(x -> edges.forEach(z -> world.set(x, x + z / 8, z, STONE)));

        JsonNode heights = world.get("/heightmap?from=16,16&to=-17,-17");
        List<String> cells = world.box("16,20,-17", "-17,-20,16");
        assertThat(heights.get("from")).isEqualTo(json("[-17, -17]"));
        assertThat(Collections.frequency(cells, STONE)).isEqualTo(36);
        assertThat(heights.get("heights").valueStream().filter(JsonNode::isNumber))
                .hasSize(36);
        for (int x : edges) {
            for (int z : edges) {
                int y = x + z / 8;
                assertThat(world.block(x, y, z)).isEqualTo(STONE);
                assertThat(cells.get(((y + 20) * 34 + z + 17) * 34 + x + 17)).isEqualTo(STONE);
                assertThat(heights.get("heights").get((z + 17) * 34 + x + 17).asInt())
                        .isEqualTo(y);
            }
        }
    }

    @Test
    void aMillionCellsAreFilledAndRead() {
        assertThat(world.edits(fill("-50,0,-50", "49,99,49", STONE)).ok())
                .isEqualTo(json("{'revision': 1, 'changed': 1000000}"));
        List<String> cells = world.box("-50,0,-50", "49,100,49");
        assertThat(cells.subList(0, 1_000_000).stream().distinct()).containsExactly(STONE);
        assertThat(cells.subList(1_000_000, cells.size()).stream().distinct()).containsExactly(AIR);
    }

    @Test
    void whatIsPastALimitIsRefusedBeforeAnyColumnLoads() {
        assertThat(world.send("GET", "/blocks?from=0,0,0&to=9999,200,9999", null)
                        .refused(ErrorCode.LIMIT_EXCEEDED))
                .contains("16,777,216", "VOXELYARD_LIMITS_CELLS");
        assertThat(world.send("GET", "/heightmap?from=0,0&to=99999,0", null).refused(ErrorCode.LIMIT_EXCEEDED))
                .contains("VOXELYARD_LIMITS_COLUMNS");
        String tenMillion = fill("0,0,0", "316,99,316", STONE);
        assertThat(world.edits(tenMillion, tenMillion).refused(ErrorCode.LIMIT_EXCEEDED))
                .contains("edits[1]", "VOXELYARD_LIMITS_CELLS");
        assertThat(world.edits(fill("0,0,0", "40000,0,0", STONE), fill("0,0,99", "40000,0,99", STONE))
                        .refused(ErrorCode.LIMIT_EXCEEDED))
                .contains("VOXELYARD_LIMITS_COLUMNS");
        assertThat(ray("{'start': [0,0,0], 'direction': [1,0,0], 'maxDistance': 4097}")
                        .refused(ErrorCode.LIMIT_EXCEEDED))
                .contains("RAY_LENGTH");

        int loaded = world.host()
                .submit(new Operation<>(
                        Origin.internal("test"),
                        LongSet.of(),
                        live -> live.grid().columnCount()))
                .join()
                .value();
        assertThat(loaded).isZero();
    }

    @Test
    void aBatchAppliesInOrderAndUpdatesNeighboursAfterItsLastEdit() {
        world.edits(
                        "{'op': 'set', 'pos': [1,1,0], 'block': 'base:torch', 'rotation': 3}",
                        "{'op': 'set', 'pos': [0,1,0], 'block': 'workshop:slab'}",
                        "{'op': 'set', 'pos': [0,1,0], 'block': 'base:glass'}",
                        "{'op': 'expect', 'pos': [0,1,0], 'block': 'base:glass'}",
                        "{'op': 'copy', 'from': [1,1,0], 'to': [0,1,0], 'at': [3,1,0]}",
                        "{'op': 'replace', 'from': [2,1,0], 'to': [9,1,0], 'match': 'base:glass', 'block': 'base:stone'}")
                .ok();
        assertThat(world.box("0,1,0", "4,1,0")).containsExactly(GLASS, "base:torch/3", AIR, STONE, "base:torch/3");
    }

    @Test
    void aFailedBatchChangesNothingAndSaysWhichEditFailed() {
        String first = fill("0,0,0", "20,20,20", STONE);
        assertThat(world.edits(first, "{'op': 'expect', 'pos': [1,1,1], 'block': 'core:air'}")
                        .refused(ErrorCode.EXPECTATION_FAILED))
                .contains("edits[1]", STONE);
        assertThat(world.edits(first, fill("0,0,0", "1,1,1", "base:glas")).refused(ErrorCode.UNKNOWN_BLOCK))
                .contains("edits[1]", GLASS);
        assertThat(world.edits(first, fill("0,0,0", "1,1,1", "base:wooden_door"))
                        .refused(ErrorCode.NOT_POSSIBLE))
                .contains("edits[1]");
        assertThat(world.edits(first, "{'op': 'paint'}").refused(ErrorCode.MALFORMED))
                .contains("paint", "fill");
        assertThat(world.edits(first, "{'pos': [0,0,0]}").refused(ErrorCode.MALFORMED))
                .contains("op");
        world.edits("{'op': 'copy', 'from': [0,0,0], 'to': [0,9,0], 'at': [0,195,0]}")
                .refused(ErrorCode.OUT_OF_BOUNDS);
        assertThat(world.box("0,0,0", "20,20,20")).containsOnly(AIR);
    }

    @Test
    void aRayPassesThroughFilteredBlocksAndHitsTheHitboxBehind() {
        world.set(-3, 12, -1, GLASS);
        world.set(-3, 10, -1, "workshop:slab");
        String down = "{'start': [-2.5, 300, -0.5], 'direction': [0, -3, 0], 'maxDistance': 400";

        assertThat(ray(down + "}").ok().at("/hit/block").asString()).isEqualTo(GLASS);
        assertThat(ray(down + ", 'filter': ['base:glass']}").ok().get("hit"))
                .isEqualTo(
                        json(
                                "{'block': 'workshop:slab', 'pos': [-3,10,-1], 'point': [-2.5,10.5,-0.5], 'normal': [0,1,0], 'distance': 289.5}"));
        assertThat(ray(down + ", 'filter': ['base:glass', 'workshop:slab']}")
                        .ok()
                        .get("hit")
                        .isNull())
                .isTrue();
        ray("{'start': [0,0,0], 'direction': [0,0,0], 'maxDistance': 1}").refused(ErrorCode.INVALID_VALUE);
    }

    @Test
    void aLongRayLoadsTheColumnsThatItCrosses() {
        world.set(-2000, 7, 1000, STONE);
        world.unload();
        JsonNode hit = ray("{'start': [0.5, 7.5, 0.5], 'direction': [-2, 0, 1], 'maxDistance': 4096}")
                .ok()
                .get("hit");
        assertThat(hit.get("pos")).isEqualTo(json("[-2000, 7, 1000]"));
    }

    @Test
    void aFieldSearchSeesBothCheckpointedAndLaterWrites() {
        IntStream.range(0, 6)
                .forEach(x -> world.put(
                        x * 40 - 100,
                        0,
                        0,
                        "{'block': 'workshop:meter', 'fields': {'level': 7, 'label': 'm" + x + "'}}"));
        world.unload();
        world.send("PATCH", "/blocks/-60/0/0/fields", "{'level': 8}").ok();
        world.set(20, 0, 0, STONE);
        world.put(0, 0, 0, "{'block': 'workshop:meter', 'fields': {'level': 7, 'label': 'new'}}");

        List<String> labels = new ArrayList<>();
        String cursor = "";
        while (cursor != null) {
            JsonNode page =
                    world.get("/field-search?block=workshop:meter&field=level&equals=7&limit=2&cursor=" + cursor);
            page.get("items")
                    .forEach(item -> labels.add(item.at("/fields/label").asString()));
            cursor = page.get("next").stringValue(null);
        }
        assertThat(labels).containsExactly("m0", "m2", "new", "m4", "m5");
        assertThat(world.get("/field-search?block=workshop:meter&field=label&equals=m4")
                        .at("/items/0/pos"))
                .isEqualTo(json("[60,0,0]"));
        assertThat(world.get("/field-search?block=workshop:meter&field=samples&equals=0,0,0")
                        .get("items"))
                .hasSize(6);
        world.send("GET", "/field-search?block=workshop:meter&field=level&equals=high", null)
                .refused(ErrorCode.FIELD_VALUE);
    }

    private Answer ray(String body) {
        return world.send("POST", "/raycast", body);
    }
}

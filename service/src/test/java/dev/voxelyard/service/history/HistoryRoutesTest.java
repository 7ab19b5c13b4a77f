package dev.voxelyard.service.history;

import static dev.voxelyard.service.testing.TestWorld.AIR;
import static dev.voxelyard.service.testing.TestWorld.GLASS;
import static dev.voxelyard.service.testing.TestWorld.STONE;
import static dev.voxelyard.service.testing.TestWorld.fill;
import static dev.voxelyard.service.testing.TestWorld.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestSocket;
import dev.voxelyard.service.testing.TestWorld;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class HistoryRoutesTest {
    private final TestService service = TestService.shared();
    private final TestWorld world = TestWorld.create(service);

    @Test
    void theListSaysWhoChangedWhatAndLeavesOutRevisionsThatChangedNoCell() {
        String bot = service.token(Role.BUILDER);
        String name = service.call("GET", "session").as(bot).ok().get("name").asString();
        long filled = revision(world.edits(fill("0,0,0", "3,1,0", STONE)).ok());
        long ruled = revision(world.send("POST", "/players", "{'name': 'idle', 'loadingChunks': false}")
                .ok());
        long set = revision(world.call("PUT", "/blocks/40/2/0", "{'block': 'base:glass'}")
                .as(bot)
                .ok());

        JsonNode items = world.get("/history").get("items");
        assertThat(ruled).isStrictlyBetween(filled, set);
        assertThat(listed("")).containsExactly(set, filled);
        assertThat(items.get(1))
                .isEqualTo(json(
                        "{'revision': %d, 'time': %s, 'actor': 'admin', 'changed': 8, 'from': [0,0,0], 'to': [3,1,0]}"
                                .formatted(filled, items.at("/1/time"))));
        assertThat(listed("actor=" + name)).containsExactly(set);
        assertThat(listed("since=" + filled)).containsExactly(set);
        assertThat(listed("until=" + filled)).containsExactly(filled);
        assertThat(listed("after=" + items.at("/1/time").asString())).containsExactly(set);
        assertThat(listed("before=" + items.at("/0/time").asString())).containsExactly(filled);
        assertThat(listed("after=0001-01-01T00:00:00Z&before=%2B100000-01-01T00:00:00Z"))
                .containsExactly(set, filled);
        assertThat(listed("limit=1&cursor="
                        + world.get("/history?limit=1").get("next").asString()))
                .containsExactly(filled);
        assertThat(listed("from=-1000000,-2147483648,-1000000&to=10,2147483647,1000000"))
                .containsExactly(filled);
    }

    @Test
    void aBoxListsOnlyWhatTrulyTouchedItWhetherIndexedOrNot() {
        Random random = new Random(1);
        Map<Long, List<Pos>> written = new TreeMap<>(Comparator.reverseOrder());
        for (int i = 0; i < 40; i++) {
            List<Pos> cells = List.of(scattered(random), scattered(random));
            String block = "{'op': 'set', 'pos': [%s], 'block': 'base:stone', 'userBits': " + i + "}";
            written.put(
                    revision(world.edits(block.formatted(cells.get(0)), block.formatted(cells.get(1)))
                            .ok()),
                    cells);
            if (i == 25) {
                service.bean(Retention.class).run();
            }
        }
        assertThat(listed("from=-200,0,-200&to=200,20,200")).containsExactlyElementsOf(written.keySet());
        for (int i = 0; i < 30; i++) {
            CellBox box = CellBox.of(scattered(random), scattered(random));
            List<Long> touching = written.keySet().stream()
                    .filter(revision -> written.get(revision).stream().anyMatch(pos -> box.contains(CellBox.of(pos))))
                    .limit(7)
                    .toList();
            assertThat(listed("limit=7&from=" + box.min() + "&to=" + box.max() + (i % 2 == 0 ? "&actor=admin" : "")))
                    .as("%s", box)
                    .isEqualTo(touching);
        }
    }

    @Test
    void thePastHasItsBlocksFieldsAndItems() {
        long placed = revision(world.put(0, 0, 0, "{'block': 'workshop:meter', 'fields': {'level': 3}}"));
        long stocked = stock(0, 5);
        JsonNode then = world.cell(0, 0, 0);
        world.edits(fill("-20,0,-20", "20,20,20", STONE)).ok();
        world.unload();

        assertThat(world.get("/blocks/0/0/0?at=" + stocked)).isEqualTo(then);
        assertThat(then.at("/inventory/0/count").asInt()).isEqualTo(5);
        assertThat(world.get("/blocks/0/0/0?at=" + placed)
                        .at("/inventory/0/count")
                        .asInt())
                .isZero();
        assertThat(world.box("0,0,0", "1,0,0&at=" + placed)).containsExactly(TestWorld.METER, AIR);
        assertThat(world.box("0,0,0", "1,0,0&at=0")).containsExactly(AIR, AIR);
        assertThat(world.block(0, 0, 0)).isEqualTo(STONE);
        assertThat(world.send("GET", "/blocks/0/0/0?at=99", null).refused(ErrorCode.REVISION_UNKNOWN))
                .contains("99");
    }

    @Test
    void aRollbackSkipsWhatOthersChangedIsPreviewedAndCanBeUndone() {
        long filled = revision(world.edits(fill("0,0,0", "3,0,0", STONE)).ok());
        long latest = revision(world.set(3, 0, 0, GLASS));
        String reply =
                "{'revision': %d, 'changed': 3, 'skipped': 1, 'changeSets': 1, 'inventories': 0, 'from': [0,0,0], 'to': [2,0,0], 'dryRun': %s}";

        assertThat(rollBack("{'revision': " + filled + ", 'dryRun': true}"))
                .isEqualTo(json(reply.formatted(latest, true)));
        assertThat(world.box("0,0,0", "3,0,0")).containsExactly(STONE, STONE, STONE, GLASS);
        for (int repeat = 0; repeat < 2; repeat++) {
            assertThat(world.call("POST", "/rollback", "{'revision': " + filled + "}")
                            .key(world.name())
                            .asAdmin()
                            .ok())
                    .isEqualTo(json(reply.formatted(latest + 1, false)));
        }
        assertThat(world.box("0,0,0", "3,0,0")).containsExactly(AIR, AIR, AIR, GLASS);
        assertThat(world.get("/history").at("/items/0/changed").asInt()).isEqualTo(3);
        rollBack("{'revision': " + (latest + 1) + "}");
        assertThat(world.box("0,0,0", "3,0,0")).containsExactly(STONE, STONE, STONE, GLASS);
    }

    @Test
    void aGeneratorsRunOverTerrainIsUndoneToTheLastStateFieldAndItem() {
        TestWorld land = TestWorld.create(
                service, Map.of("generator", "terrain", "seed", 7, "packs", List.of("base", "workshop", "station")));
        land.put(1, 100, 1, "{'block': 'workshop:meter', 'userBits': 9, 'fields': {'label': 'мир'}}");
        land.send("PATCH", "/blocks/1/100/1/inventory", slots(5)).ok();
        land.put(3, 100, 3, "{'block': 'base:wooden_door', 'rotation': 2}");
        long start = revision(land.set(6, 100, 6, "station:Door.Hatch"));
        List<String> region = land.box("-8,20,-8", "23,110,23");
        List<JsonNode> cells = List.of(land.cell(1, 100, 1), land.cell(6, 100, 6));

        land.edits(fill("-8,30,-8", "20,100,20", GLASS), fill("0,40,0", "9,90,9", AIR))
                .ok();
        land.edits("{'op': 'copy', 'from': [0,20,0], 'to': [9,50,9], 'at': [10,70,10]}")
                .ok();
        land.put(1, 101, 1, "{'block': 'base:wood', 'rotation': 1}");
        JsonNode undone = land.send("POST", "/rollback", "{'actor': 'admin', 'since': " + start + "}")
                .ok();
        land.unload();

        assertThat(undone.get("skipped").asInt()).isZero();
        assertThat(undone.get("inventories").asInt()).isEqualTo(1);
        assertThat(land.box("-8,20,-8", "23,110,23")).isEqualTo(region);
        for (JsonNode cell : cells) {
            int x = cell.at("/pos/0").asInt();
            assertThat(land.cell(x, 100, x).asObject().without("revision").toString())
                    .isEqualTo(cell.asObject().without("revision").toString());
        }
    }

    @Test
    void aRollbackRunsNoRulesAndLeavesPlayersAndCountersAlone() {
        TestWorld yard = TestWorld.create(service, Map.of("packs", List.of("base", "station")));
        long ground = revision(yard.set(0, 0, 0, STONE));
        yard.set(0, 1, 0, "base:flower");
        yard.set(5, 5, 5, "station:Door.Hatch");
        JsonNode instance = yard.cell(5, 5, 5).at("/instance/id");
        yard.send("POST", "/players", "{'name': 'stays', 'loadingChunks': false}")
                .ok();

        yard.send("POST", "/rollback", "{'revision': " + ground + "}").ok();
        assertThat(yard.box("0,0,0", "0,1,0")).containsExactly(AIR, "base:flower");
        yard.send("POST", "/rollback", "{'since': 0}").ok();
        assertThat(yard.block(5, 5, 5)).isEqualTo(AIR);
        yard.set(5, 5, 5, "station:Door.Hatch");

        assertThat(yard.cell(5, 5, 5).at("/instance/id")).isNotEqualTo(instance);
        assertThat(yard.get("/players").findValuesAsString("name")).containsExactly("stays");
    }

    @Test
    void anInstanceThatAFillMadeHasItsIdInThePastAndAfterARollback() {
        TestWorld yard = TestWorld.create(service, Map.of("packs", List.of("base", "station")));
        long first = revision(
                yard.edits(fill("0,0,0", "1,0,0", "station:CubeBlock.Plate")).ok());
        JsonNode id = yard.cell(0, 0, 0).at("/instance/id");
        yard.edits(fill("0,0,0", "1,0,0", STONE)).ok();
        yard.edits(fill("0,0,0", "1,0,0", "station:CubeBlock.Plate")).ok();
        assertThat(yard.cell(0, 0, 0).at("/instance/id")).isNotEqualTo(id);
        yard.set(0, 0, 0, GLASS);

        assertThat(yard.get("/blocks/0/0/0?at=" + first).at("/instance/id")).isEqualTo(id);
        yard.send("POST", "/rollback", "{'since': " + first + "}").ok();
        assertThat(yard.cell(0, 0, 0).at("/instance/id")).isEqualTo(id);
    }

    @Test
    void aRollbackByBoxAndTimeUndoesOnlyThatPart() {
        world.set(0, 0, 0, GLASS);
        String time = world.get("/history").at("/items/0/time").asString();
        world.edits(fill("0,0,0", "3,0,0", STONE)).ok();

        assertThat(rollBack("{'after': '" + time + "', 'from': [0,0,0], 'to': [1,0,0]}")
                        .get("changed")
                        .asInt())
                .isEqualTo(2);
        assertThat(world.box("0,0,0", "3,0,0")).containsExactly(GLASS, AIR, STONE, STONE);
    }

    @Test
    void theSocketHasTwinsThatSeeEarlierCallsAndWatchersHearOfARollback() {
        long start = revision(world.set(0, 0, 0, GLASS));
        try (TestSocket socket = world.socket()) {
            socket.send("block.set", json("{'pos': [0,0,0], 'block': 'base:stone'}"));
            assertThat(socket.call("history.list", json("{'since': " + start + "}"))
                            .get("items"))
                    .hasSize(1);
            assertThat(socket.call("block.get", json("{'pos': [0,0,0], 'at': " + start + "}"))
                            .get("block")
                            .asString())
                    .isEqualTo(GLASS);
            assertThat(socket.call("blocks.get", json("{'from': [0,0,0], 'to': [0,0,0], 'at': 0}"))
                            .at("/palette/0/block")
                            .asString())
                    .isEqualTo(AIR);
            socket.call("subscribe", json("{'from': [0,0,0], 'to': [0,0,0]}"));
            socket.call("history.rollback", json("{'since': " + start + "}"));
            assertThat(socket.notification("blocks.changed")
                            .at("/cells/0/block")
                            .asString())
                    .isEqualTo(GLASS);
        }
    }

    @Test
    void badRequestsSayWhatIsWrong() {
        world.set(0, 0, 0, STONE);

        assertThat(refusal("{'actor': 'admin'}", ErrorCode.MALFORMED)).contains("'since' or 'after'");
        assertThat(refusal("{'revision': 1, 'since': 0}", ErrorCode.MALFORMED)).contains("one change set");
        assertThat(refusal("{'since': 0, 'from': [0,0,0]}", ErrorCode.MALFORMED))
                .contains("both");
        assertThat(refusal("{'after': 'yesterday'}", ErrorCode.MALFORMED)).contains("ISO 8601");
        assertThat(refusal("{'revision': 99}", ErrorCode.REVISION_UNKNOWN)).contains("99");
        assertThat(refusal("{'revision': 0}", ErrorCode.REVISION_UNKNOWN)).contains("since");
        assertThat(refusal("{'since': -1}", ErrorCode.REVISION_UNKNOWN)).contains("-1");
        assertThat(world.send("GET", "/history?before=noon", null).refused(ErrorCode.MALFORMED))
                .contains("ISO 8601");
        assertThat(listed("actor=%00'")).isEmpty();
        assertThat(world.block(0, 0, 0)).isEqualTo(STONE);
    }

    private static Pos scattered(Random random) {
        return new Pos(random.nextInt(-20, 20), random.nextInt(20), random.nextInt(-20, 20));
    }

    private static String slots(int count) {
        return "{'slots': [{'slot': 0, 'item': 'base:stone.item', 'count': " + count + "}]}";
    }

    private long stock(int x, int count) {
        return revision(world.send("PATCH", "/blocks/" + x + "/0/0/inventory", slots(count))
                .ok());
    }

    private JsonNode rollBack(String body) {
        return world.send("POST", "/rollback", body).ok();
    }

    private String refusal(String body, ErrorCode code) {
        return world.send("POST", "/rollback", body).refused(code);
    }

    private List<Long> listed(String query) {
        return world.get("/history?" + query)
                .get("items")
                .valueStream()
                .map(HistoryRoutesTest::revision)
                .toList();
    }

    static long revision(JsonNode reply) {
        return reply.get("revision").asLong();
    }
}

package dev.voxelyard.service.inventories;

import static dev.voxelyard.service.testing.TestWorld.METER;
import static dev.voxelyard.service.testing.TestWorld.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestSocket;
import dev.voxelyard.service.testing.TestWorld;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class BlockInventoryTest {
    private static final String EMPTY = "{'item': 'core:empty', 'count': 0, 'data': null}";
    private static final String STONES = "{'item': 'base:stone.item', 'count': 5, 'data': {'from': ['quarry', 2.5]}}";

    private final TestWorld world = TestWorld.create(TestService.shared());

    @BeforeEach
    void placeAMeter() {
        world.set(1, 1, 1, METER);
    }

    @Test
    void aChangeOfSlotsIsAnnouncedWithTheCellsFields() {
        world.send("PATCH", "/blocks/1/1/1/fields", "{'level': 3}").ok();
        try (TestSocket socket = world.socket()) {
            socket.call("subscribe", json("{'from': [0,0,0], 'to': [3,3,3]}"));
            assertThat(setSlots("{'slot': 1, " + STONES.substring(1))
                            .ok()
                            .get("changed")
                            .asInt())
                    .isEqualTo(1);
            assertThat(socket.notification("blocks.changed")
                            .at("/cells/0/fields/level")
                            .asInt())
                    .isEqualTo(3);
        }
    }

    @Test
    void slotsAreSetShownAndAnnounced() {
        assertThat(world.cell(1, 1, 1).get("inventory")).isEqualTo(json("[" + EMPTY + "," + EMPTY + "]"));
        JsonNode slots = json("[" + EMPTY + "," + STONES + "]");
        try (TestSocket socket = world.socket()) {
            socket.call("subscribe", json("{'from': [0,0,0], 'to': [3,3,3]}"));

            JsonNode written = setSlots("{'slot': 1, " + STONES.substring(1)).ok();
            assertThat(written).isEqualTo(json("{'slots': " + slots + ", 'revision': 2, 'changed': 1}"));
            assertThat(socket.notification("blocks.changed").at("/cells/0/inventory"))
                    .isEqualTo(slots);
            assertThat(socket.call("block.getInventory", json("{'pos': [1,1,1]}"))
                            .get("slots"))
                    .isEqualTo(slots);
            assertThat(lua("return inventory.get_data(inventory.get_block(1, 1, 1), 1, 'from')"))
                    .isEqualTo(json("['quarry', 2.5]"));
        }
        assertThat(world.set(1, 1, 1, TestWorld.STONE).at("/cells/0/inventory").isNull())
                .isTrue();
        assertThat(world.cell(1, 1, 1).get("inventory").isNull()).isTrue();
        assertThat(setSlots("").refused(ErrorCode.NOT_POSSIBLE)).contains("base:stone at 1,1,1 has no inventory");
    }

    @Test
    void eachChangeToSlotsAndFieldsOutlastsUnloading() {
        JsonNode id = lua("return inventory.get_block(1, 1, 1)");
        for (int count : new int[] {3, 9, 0, 4}) {
            setSlots("{'slot': 0, 'item': 'base:sand.item', 'count': " + count + "}")
                    .ok();
            world.send("PATCH", "/blocks/1/1/1/fields", "{'level': " + count + "}")
                    .ok();

            world.unload();
            assertThat(world.cell(1, 1, 1).at("/fields/level").asInt()).isEqualTo(count);
            assertThat(lua("return (select(2, inventory.get(" + id + ", 0)))").asInt())
                    .isEqualTo(count);
        }
        world.edits(TestWorld.fill("0,0,0", "15,15,15", METER)).ok();
        world.unload();
        assertThat(world.cell(1, 1, 1).at("/inventory/0")).isEqualTo(json(EMPTY));
    }

    @Test
    void slotsOutliveThePacksOfTheirBlockAndTheirItems() {
        setSlots("{'slot': 0, 'item': 'workshop:slab.item'}").ok();
        JsonNode slots = world.cell(1, 1, 1).get("inventory");

        world.patch("{'packs': ['base']}");
        world.unload();
        assertThat(world.get("/blocks/1/1/1/inventory").get("slots")).isEqualTo(slots);
        assertThat(lua("return inventory.add(inventory.get_block(1, 1, 1), item.index('base:sand.item'), 70)")
                        .asInt())
                .isEqualTo(6);

        world.patch("{'packs': ['base', 'workshop']}");
        assertThat(lua("return item.name(inventory.get(inventory.get_block(1, 1, 1), 0))")
                        .asString())
                .isEqualTo("workshop:slab.item");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'slot': 2, 'item': 'base:sand.item'}              | INVALID_VALUE | has 2 slots
            {'slot': -1, 'item': 'base:sand.item'}             | INVALID_VALUE | Slot -1
            {'slot': 0, 'item': 'base:sand'}                   | UNKNOWN_ITEM  | base:sand.item
            {'slot': 0, 'item': 'base:sand.item', 'count': 65} | INVALID_VALUE | 0 to 64
            {'slot': 0}                                        | MALFORMED     | item
            null                                               | MALFORMED     | slots
            """)
    void oneBadSlotRefusesThemAll(String slot, ErrorCode code, String mend) {
        assertThat(setSlots("{'slot': 1, 'item': 'base:sand.item'}, " + slot).refused(code))
                .contains(mend);
        assertThat(world.cell(1, 1, 1).get("revision").asInt()).isEqualTo(1);
    }

    @Test
    void itemTypesNameIconsThatCanBeFetched() throws IOException {
        Map<String, JsonNode> types = world.get("/item-types?pack=base")
                .get("items")
                .valueStream()
                .collect(Collectors.toMap(type -> type.get("name").asString(), type -> type));

        assertThat(types.get("base:stone.item").get("icon")).isEqualTo(json("{'block': 'base:stone'}"));
        assertThat(types.get("base:stone.item").get("placingBlock").asString()).isEqualTo("base:stone");
        String image = types.get("base:bazalt_breaker").at("/icon/image").asString();
        byte[] png = world.send("GET", "/images?name=" + image, null).bytes();
        assertThat(ImageIO.read(new ByteArrayInputStream(png)).getWidth()).isPositive();
        world.send("GET", "/images?name=../package", null).refused(ErrorCode.NOT_FOUND);
    }

    @Test
    void aLayoutIsServedAsFlatElements() {
        assertThat(world.get("/layouts/workshop:kiln")).isEqualTo(json("""
                {'name': 'workshop:kiln', 'width': 200, 'height': 100, 'anchor': 'center-center', 'elements': [
                  {'type': 'box', 'x': 0, 'y': 0, 'width': 200, 'height': 100, 'color': '#1f1f1fe0'},
                  {'type': 'label', 'x': 84, 'y': 4, 'width': 32, 'height': 16, 'color': '#ffffffff', 'text': 'Kiln', 'align': 'center'},
                  {'type': 'slot', 'x': 20, 'y': 30, 'width': 48, 'height': 48, 'index': 0, 'taking': true, 'placing': true},
                  {'type': 'slot', 'x': 130, 'y': 30, 'width': 48, 'height': 48, 'index': 1, 'taking': true, 'placing': false}]}"""));
        assertThat(world.get("/blocks/1/1/1/inventory").at("/layout/elements").findValues("index"))
                .hasSize(2);
        world.send("GET", "/layouts/kiln", null).refused(ErrorCode.NOT_FOUND);
    }

    private Answer setSlots(String slots) {
        return world.send("PATCH", "/blocks/1/1/1/inventory", "{'slots': [" + slots + "]}");
    }

    private JsonNode lua(String code) {
        Map<String, Object> body = Map.of("code", code, "area", json("{'from': [0,0,0], 'to': [1,1,1]}"));
        return world.service()
                .ok("POST", "worlds/" + world.name() + "/lua", body)
                .get("result");
    }
}

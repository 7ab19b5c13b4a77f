package dev.voxelyard.service.players;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestWorld;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What the attributes of Terasology blocks do in a running world. The player faces a wall at x = 4. */
class TerasologyPlayTest {
    private static final String AT_THE_WALL = "{'lookAt': [4, 3.5, 0.5]}";

    private final TestWorld world = TestWorld.create(TestService.shared(), Map.of("packs", List.of("base", "Quarry")));

    @BeforeEach
    void buildAFloorAndAWall() {
        world.patch("{'paused': true}");
        world.edits(
                        TestWorld.fill("-2, 1, -2", "6, 1, 2", TestWorld.STONE),
                        TestWorld.fill("4, 2, -2", "4, 5, 2", TestWorld.STONE))
                .ok();
        world.send("POST", "/players", Arena.BOT).ok();
    }

    @Test
    void namesHaveAnyCaseAndBlocksSurviveReopening() {
        world.put(1, 8, 1, "{'block': 'GARDEN:marble:Engine:Stair', 'rotation': 3}");
        world.unload();
        assertThat(world.block(1, 8, 1)).isEqualTo("garden:Marble:engine:stair");
        assertThat(world.cell(1, 8, 1).get("state").asInt()).isEqualTo(3);
    }

    @Test
    void aShapeInANameIsMadeOnRequestAndSurvivesReopening() {
        world.put(1, 8, 1, "{'block': 'quarry:foam:engine:halfslope.LEFT'}");
        world.edits(TestWorld.fill("2, 8, 1", "2, 8, 1", "Quarry:Foam:engine:eighthBlock"))
                .ok();
        world.send("PUT", "/blocks/3/8/1", "{'block': 'Quarry:Foam:engine:teapot'}")
                .refused(ErrorCode.UNKNOWN_BLOCK);
        world.unload();

        assertThat(world.block(1, 8, 1)).isEqualTo("Quarry:Foam:engine:halfSlope");
        assertThat(world.cell(1, 8, 1).get("state").asInt()).isEqualTo(1);
        String down = "{'start': [2.5, 10, 1.5], 'direction': [0, -1, 0], 'maxDistance': 9}";
        assertThat(world.send("POST", "/raycast", down).ok().at("/hit/distance").asDouble())
                .isEqualTo(1.875);
        hold("Quarry:Foam:engine:halfSlope.item");
    }

    @Test
    void blockTypesAreSelectedByCategory() {
        JsonNode rocks = world.get("/block-types?category=ROCK").get("items");
        assertThat(rocks)
                .extracting(type -> type.get("name").asString())
                .containsExactlyInAnyOrder("garden:Brazier", "garden:Marble", "garden:Obelisk", "Quarry:Foam");
        assertThat(world.get("/block-types?name=marble").at("/items/0/forms")).hasSize(2);
    }

    @Test
    void aBlockTakesTheFormOfItsSurfaceAndFallsWithIt() {
        hold("Quarry:Sconce.item");
        world.send("PATCH", "/players/0", "{'infiniteItems': false}").ok();
        assertThat(act("use").get("result").asString()).isEqualTo("placed");
        assertThat(world.block(3, 3, 0)).isEqualTo("Quarry:Sconce.sides");
        assertThat(place("2/2/2", "Quarry:Sconce", "0, 1, 0")
                        .ok()
                        .at("/cells/0/block")
                        .asString())
                .isEqualTo("Quarry:Sconce");
        assertThat(place("4/0/0", "Quarry:Sconce", "0, -1, 0").refused(ErrorCode.NOT_POSSIBLE))
                .contains("ceiling");

        world.set(4, 3, 0, TestWorld.AIR);
        world.set(2, 1, 2, TestWorld.AIR);
        assertThat(List.of(world.block(3, 3, 0), world.block(2, 2, 2))).containsOnly(TestWorld.AIR);
    }

    @Test
    void nothingIsAttachedWhereThatIsNotAllowed() {
        world.set(4, 3, 0, "garden:Obelisk");
        hold("base:brick.item");
        assertThat(world.send("POST", "/players/0/use", "{'lookAt': [4.5, 3.2, 0.5]}")
                        .ok()
                        .toString())
                .contains("attached");
        assertThat(place("3/3/0", TestWorld.STONE, "-1, 0, 0").refused(ErrorCode.NOT_POSSIBLE))
                .contains("attached");
    }

    @Test
    void onlyWhatCannotBeTargetedIsReplaced() {
        world.set(3, 3, 0, "Quarry:Mist");
        hold("base:brick.item");
        act("use");
        assertThat(world.block(3, 3, 0)).isEqualTo("base:brick");
        world.set(2, 2, 2, "garden:Lupin");
        assertThat(place("2/2/2", TestWorld.STONE, "0, 1, 0").refused(ErrorCode.NOT_POSSIBLE))
                .contains("not replaceable");
    }

    @Test
    void aToolIsFasterOnItsCategories() {
        world.set(4, 3, 0, "Quarry:Foam");
        world.send("PATCH", "/players/0", "{'instantDestruction': false}").ok();
        assertThat(act("break").get("seconds").asDouble()).isEqualTo(1000);
        hold("Quarry:pick");
        assertThat(act("break").get("seconds").asDouble()).isEqualTo(250);
    }

    @Test
    void debrisHasItsMassAndDirectPickupSkipsIt() {
        world.send("PATCH", "/players/0", "{'infiniteItems': false}").ok();
        for (String block : List.of("Quarry:Bubble", "garden:Lupin")) {
            world.set(4, 3, 0, block);
            assertThat(act("break").get("result").asString()).isEqualTo("broken");
        }
        assertThat(world.get("/entities").get("items")).as("the player alone").hasSize(1);
        assertThat(world.get("/players/0").get("inventory").findValuesAsString("item"))
                .containsOnly("garden:Lupin.item", "core:empty");

        for (String block : List.of("Quarry:Foam", "garden:Marble")) {
            world.set(4, 3, 0, block);
            act("break");
        }
        String code = "local found = {} for _, uid in ipairs(entities.get_all_in_radius({4.5, 3.5, 0.5}, 1)) do "
                + "local body = entities.get(uid).rigidbody found[#found + 1] = {body:get_mass(), body:get_vel()[2]} end return found";
        assertThat(world.send("POST", "/lua", "{'code': '" + code + "'}").ok().get("result"))
                .extracting(debris ->
                        List.of(debris.get(0).asDouble(), debris.get(1).asDouble()))
                .containsExactlyInAnyOrder(List.of(2.0, 7.0), List.of(80.0, 0.625));
    }

    @Test
    void aPrefabsInventoryOpensOnUse() {
        world.set(4, 3, 0, "garden:Crate");
        assertThat(act("use").get("result").asString()).isEqualTo("handled");
        assertThat(world.get("/players/0/hud").toString()).contains("garden:Crate");
        assertThat(world.cell(4, 3, 0).get("inventory")).hasSize(10);
    }

    private void hold(String item) {
        world.send("POST", "/players/0/pick", "{'item': '" + item + "'}").ok();
    }

    private JsonNode act(String action) {
        return world.send("POST", "/players/0/" + action, AT_THE_WALL).ok();
    }

    private Answer place(String path, String block, String face) {
        return world.send("POST", "/blocks/" + path + "/place", "{'block': '" + block + "', 'face': [" + face + "]}");
    }
}

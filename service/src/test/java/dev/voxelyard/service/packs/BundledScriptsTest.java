package dev.voxelyard.service.packs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.voxelyard.service.testing.Call;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestSocket;
import dev.voxelyard.service.testing.TestWorld;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The scripts of the packs base and showcase, as a player meets them. The floor is at y = 0. */
class BundledScriptsTest {
    private final TestWorld world = TestWorld.create(TestService.shared(), Map.of("packs", List.of("showcase")));
    private String player;

    @BeforeEach
    void standOnAFloor() {
        world.edits(TestWorld.fill("-8,0,-8", "8,0,8", TestWorld.STONE)).ok();
        player = "/players/"
                + post("/players", "{'name': 'Ann', 'pos': [0.5, 1.9, 4.5]}")
                        .get("id")
                        .asInt();
    }

    @AfterEach
    void noScriptFailed() {
        assertThat(world.get("/log?level=warning").get("items")).isEmpty();
        world.send("DELETE", "", null).ok();
    }

    @Test
    void aDoorSwingsWithASoundFromEitherOfItsCells() {
        world.set(0, 1, 0, "base:wooden_door");
        try (TestSocket listener = world.socket()) {
            listener.call("player.join", Map.of("name", "Ben"));
            post(player + "/use", "{'lookAt': [0.5, 2.5, 0.9]}");
            assertThat(world.cell(0, 1, 0).get("rotation").asInt()).isEqualTo(1);
            assertThat(listener.notification("audio.play").get("sound").asString())
                    .isEqualTo("blocks/door_open");
            post("/blocks/0/1/0/interact", "{}");
            assertThat(world.cell(0, 1, 0).get("state").asInt()).isZero();
            assertThat(listener.notification("audio.play").get("sound").asString())
                    .isEqualTo("blocks/door_close");
        }
    }

    @Test
    void placedSandFallsToTheFloor() {
        post("/blocks/3/6/0/place", "{'block': 'base:sand'}");
        until(() -> world.block(3, 1, 0).equals("base:sand"));
        assertThat(world.block(3, 6, 0)).isEqualTo(TestWorld.AIR);
    }

    @Test
    void theBreakerTakesBazaltAndWears() {
        world.set(0, 1, 0, "base:bazalt");
        post(player + "/pick", "{'item': 'base:bazalt_breaker'}");
        world.send("PATCH", player, "{'infiniteItems': false}").ok();
        post(player + "/break", "{'lookAt': [0.5, 1.5, 0.5]}");
        assertThat(world.block(0, 1, 0)).isEqualTo(TestWorld.AIR);
        assertThat(world.get(player).at("/inventory/0/data/uses").asInt()).isEqualTo(99);
    }

    @Test
    void aPlayerPicksUpWhatFitsAndThrowsItAgain() {
        String fullButForFour = IntStream.range(0, 40)
                .mapToObj(slot ->
                        "{'slot': " + slot + ", 'item': 'base:brick.item', 'count': " + (slot == 0 ? 60 : 64) + "}")
                .collect(Collectors.joining(","));
        world.send("PATCH", player + "/inventory", "{'slots': [" + fullButForFour + "]}")
                .ok();
        String drop =
                lua("return require('base:util').drop({0.5, 2, 3.5}, item.index('base:brick.item'), 10):get_uid()")
                        .asString();
        until(() -> world.get(player).at("/inventory/0/count").asInt() == 64);
        assertThat(lua("return entities.get(" + drop + "):get_component('base:drop').dropitem.count")
                        .asInt())
                .isEqualTo(6);
        assertThat(
                        lua(
                                "entities.despawn(" + drop + ") local inv = player.get_inventory(0) "
                                        + "local thrown = require('base:util').drop_from_slot(0, inv, 0, 1) "
                                        + "return {thrown:get_component('base:drop').dropitem.count, select(2, inventory.get(inv, 0))}"))
                .isEqualTo(TestWorld.json("[1, 63]"));
    }

    @Test
    void aPlayersLegsSwingAsItWalksAndItsHandHoldsItsItem() {
        post(player + "/pick", "{'item': 'base:torch.item'}");
        String body = "/entities/" + world.get(player).get("entity").asInt();
        JsonNode resting = bone(body, "left_leg").get("matrix");
        AtomicInteger steps = new AtomicInteger();
        until(() -> {
            post(player + "/move", "{'pos': [" + steps.incrementAndGet() % 2 + ", 1.9, 4.5]}");
            return !bone(body, "left_leg").get("matrix").equals(resting);
        });
        until(() -> bone(body, "left_leg").get("matrix").equals(resting));
        assertThat(bone(body, "item").get("model").asString()).isEqualTo("base:torch.item.model");
    }

    @Test
    void aChestOpensItsLayoutAndSpillsWhenItIsBroken() {
        world.set(0, 1, 0, "showcase:chest");
        world.send("PATCH", "/blocks/0/1/0/inventory", "{'slots': [{'slot': 19, 'item': 'base:ice.item', 'count': 7}]}")
                .ok();
        post(player + "/use", "{'lookAt': [0.5, 1.5, 0.5]}");
        assertThat(world.get(player + "/hud").at("/screen/layout/name").asString())
                .isEqualTo("showcase:chest");
        post("/blocks/0/1/0/destruct", "{}");
        JsonNode drops = world.get("/entities?type=base:drop").get("items");
        assertThat(drops).hasSize(1);
        assertThat(lua("return entities.get(" + drops.at("/0/id") + "):get_component('base:drop').dropitem.count")
                        .asInt())
                .isEqualTo(7);
    }

    @Test
    void aSignKeepsWhoPlacedItAndReadsItOut() {
        post(player + "/pick", "{'item': 'showcase:sign.item'}");
        post(player + "/use", "{'lookAt': [0.5, 1, 0.5]}");
        assertThat(world.cell(0, 1, 0).at("/fields/text").asString()).isEqualTo("Ann was here");
        post("/blocks/0/1/0/interact", "{}");
        assertThat(world.get("/log").at("/items/0/message").asString()).contains("Ann was here");
    }

    @Test
    void aCounterShowsItsLastDigitAndALampGoesRoundItsShades() {
        world.put(0, 1, 0, "{'block': 'showcase:counter', 'fields': {'count': 41}}");
        world.put(1, 1, 0, "{'block': 'showcase:lamp', 'variant': 2}");
        post("/blocks/0/1/0/interact", "{}");
        assertThat(world.cell(0, 1, 0).at("/fields/count").asInt()).isEqualTo(42);
        assertThat(world.cell(0, 1, 0).get("variant").asInt()).isEqualTo(2);
        for (int shade : new int[] {3, 0}) {
            post("/blocks/1/1/0/interact", "{}");
            assertThat(world.cell(1, 1, 0).get("variant").asInt()).isEqualTo(shade);
        }
    }

    @Test
    void aJukeboxStreamsUntilItIsUsedAgainOrBroken() {
        world.set(0, 1, 0, "showcase:jukebox");
        for (String ending : List.of("interact", "destruct")) {
            post("/blocks/0/1/0/interact", "{}");
            assertThat(world.get("/speakers").findValuesAsString("stream")).containsExactly("sounds/music/village.wav");
            post("/blocks/0/1/0/" + ending, "{}");
            assertThat(world.get("/speakers").findValuesAsString("stream")).isEmpty();
        }
    }

    @Test
    void aHenWalksOnSwingingLegs() {
        String hen = "/entities/"
                + post("/entities", "{'type': 'showcase:hen', 'pos': [0.5, 1.3, 0.5]}")
                        .get("id")
                        .asInt();
        until(() ->
                !bone(hen, "left_leg").get("matrix").equals(bone(hen, "root").get("matrix")));
        until(() -> {
            JsonNode pos = world.get(hen).get("pos");
            return Math.hypot(pos.get(0).asDouble() - 0.5, pos.get(2).asDouble() - 0.5) > 0.2;
        });
    }

    private JsonNode post(String path, String body) {
        return world.send("POST", path, body).ok();
    }

    private JsonNode lua(String code) {
        return world.service()
                .ok("POST", "worlds/" + world.name() + "/lua", Map.of("code", code))
                .get("result");
    }

    private JsonNode bone(String entity, String name) {
        return world.get(entity)
                .at("/skeleton/bones")
                .valueStream()
                .filter(bone -> bone.get("name").asString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Asking after the player with a move keeps it present, and so the world ticking. */
    private void until(BooleanSupplier condition) {
        await().atMost(Call.PATIENCE).until(() -> {
            post(player + "/move", "{}");
            return condition.getAsBoolean();
        });
    }
}

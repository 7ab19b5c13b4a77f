package dev.voxelyard.service.inventories;

import static dev.voxelyard.service.testing.TestWorld.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.host.Crashes;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestSocket;
import dev.voxelyard.service.testing.TestWorld;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A player with 20 sand and a stone, beside a kiln of three slots whose layout shows two, and a bench with none. */
class ScreenTest {
    private static final String KILN = "'block': [2, 1, 0]";

    private final TestService service = TestService.shared();
    private final TestWorld world = TestWorld.create(service, Map.of("packs", List.of("base", "depot")));
    private TestSocket socket;

    @BeforeEach
    void join() {
        world.set(2, 1, 0, "depot:kiln");
        world.set(0, 1, 2, "depot:bench");
        world.send("POST", "/players", "{'name': 'ada', 'pos': [0.5, 1, 0.5], 'flight': true}")
                .ok();
        socket = world.socket();
        call("player.join", "{'id': 0}");
        call(
                "player.setSlots",
                "{'slots': [{'slot': 0, 'item': 'base:sand.item', 'count': 20}, {'slot': 1, 'item': 'base:stone.item'}]}");
    }

    @AfterEach
    void leave() {
        socket.close();
        service.ok("DELETE", "worlds/" + world.name());
    }

    @Test
    void aUsedBlockOpensOnItsPlayersSocketStaysCurrentAndClosesWithTheBlock() {
        call("player.use", "{'lookAt': [2.5, 1.5, 0.5]}");
        JsonNode screen = socket.notification("hud.changed").get("screen");
        assertThat(screen.get("layout")).isEqualTo(world.get("/layouts/workshop:kiln"));
        assertThat(screen.get("block")).isEqualTo(json("[2, 1, 0]"));
        assertThat(counts(screen.get("slots"))).isEqualTo("0 0 0");

        call("player.moveItems", "{'from': {'slot': 0}, 'to': {'screen': true}, 'count': 7}");
        assertThat(counts(socket.notification("hud.slots").get("slots"))).isEqualTo("7 0 0");
        world.send("PATCH", "/blocks/2/1/0/inventory", "{'slots': [{'slot': 1, 'item': 'base:glass.item'}]}")
                .ok();
        assertThat(counts(socket.notification("hud.slots").get("slots"))).isEqualTo("7 1 0");

        world.set(2, 1, 0, "depot:kiln");
        assertThat(socket.notification("hud.changed").get("screen").isNull()).isTrue();
        assertThat(lua("return heard")).isEqualTo(json("['open 0 3 true', 'closed 0 false']"));
        assertThat(move("{'slot': 0}", "{'screen': true}").refused(ErrorCode.NOT_POSSIBLE))
                .contains("no open screen");
    }

    @Test
    void aMoveIsOneRevisionAndStacksOfTwoKindsChangePlaces() {
        long before = world.cell(2, 1, 0).get("revision").asLong();
        JsonNode moved = move("{'slot': 0}", "{" + KILN + ", 'slot': 0}").ok();
        assertThat(moved)
                .isEqualTo(json("{'moved': 20, 'swapped': false, 'revision': " + (before + 1) + ", 'changed': 1}"));

        assertThat(move("{'slot': 1}", "{" + KILN + ", 'slot': 0}")
                        .ok()
                        .get("swapped")
                        .asBoolean())
                .isTrue();
        assertThat(world.cell(2, 1, 0).at("/inventory/0/item").asString()).isEqualTo("base:stone.item");
        move("{'slot': 1}", "{}").ok();
        assertThat(ownCounts()).startsWith("0 0 0 0 0 0 0 0 0 0 20 0");
    }

    @Test
    void aPlayerKeepsToItsReachTheLayoutsRulesAndItsOwner() {
        world.set(30, 1, 0, "depot:kiln");
        world.send("PATCH", "/blocks/2/1/0/inventory", "{'slots': [{'slot': 1, 'item': 'base:glass.item'}]}")
                .ok();

        assertThat(move("{'slot': 0}", "{'block': [30, 1, 0]}").refused(ErrorCode.NOT_POSSIBLE))
                .contains("reach");
        assertThat(move("{'slot': 0}", "{" + KILN + ", 'slot': 1}").refused(ErrorCode.NOT_POSSIBLE))
                .contains("put into slot 1");
        assertThat(move("{" + KILN + ", 'slot': 1}", "{'slot': 0}").refused(ErrorCode.NOT_POSSIBLE))
                .contains("put into slot 1");
        assertThat(move("{" + KILN + ", 'slot': 2}", "{}").refused(ErrorCode.NOT_POSSIBLE))
                .contains("taken from slot 2");
        assertThat(move("{'slot': 40}", "{}").refused(ErrorCode.INVALID_VALUE)).contains("has 40 slots");
        move("{}", "{}").refused(ErrorCode.MALFORMED);
        world.call("POST", "/players/0/move-items", "{'from': {'slot': 0}, 'to': {}}")
                .as(service.token(Role.BUILDER, world.name()))
                .refused(ErrorCode.FORBIDDEN);
        assertThat(ownCounts()).startsWith("20 1 0");
    }

    @Test
    void whatIsLeftOnABenchComesBackOnClosingAndAfterACrash() {
        for (Runnable ending : List.<Runnable>of(() -> call("hud.close", "{}"), () -> {
            Crashes.crash(world);
            socket.awaitClose();
        })) {
            call("player.use", "{'lookAt': [0.5, 1.5, 2.5]}");
            call("player.moveItems", "{'from': {'slot': 0}, 'to': {'screen': true, 'slot': 0}, 'count': 15}");
            assertThat(ownCounts()).startsWith("5 1 0");

            ending.run();
            assertThat(ownCounts()).startsWith("20 1 0");
            assertThat(world.get("/players/0/hud").get("screen").isNull()).isTrue();
        }
    }

    @Test
    void scriptsOpenLayoutsForTheActingPlayerAlone() {
        lua("hud.show_overlay('workshop:kiln') hud.open_block(2, 1, 0)");
        assertThat(call("hud.get", "{}").get("screen").isNull()).isTrue();

        JsonNode opened = asPlayer("""
                _G.bag = inventory.create(2)
                hud.open_permanent('workshop:kiln')
                hud.open('workshop:kiln', true, bag)""");
        assertThat(opened.at("/permanent/0/name").asString()).isEqualTo("workshop:kiln");
        assertThat(opened.at("/screen/playerInventory").asBoolean()).isFalse();
        lua("inventory.add(bag, item.index('base:sand.item'), 3)");
        assertThat(counts(socket.notification("hud.slots").get("slots"))).isEqualTo("3 0");

        JsonNode closed = asPlayer("""
                assert(hud.get_second_inventory() == bag and hud.is_open('workshop:kiln'))
                hud.open_block(2, 1, 0)
                require('core:inventory_utils').share_default_func(player.get_inventory(0), 0)
                hud.close_inventory()
                hud.close('workshop:kiln')""");
        assertThat(closed).isEqualTo(json("{'player': 0, 'screen': null, 'permanent': []}"));
        assertThat(counts(world.cell(2, 1, 0).get("inventory"))).isEqualTo("20 0 0");
    }

    private JsonNode asPlayer(String code) {
        lua("_G.as_player = function() " + code + " end");
        return socket.notification("hud.changed");
    }

    private JsonNode call(String method, String params) {
        return socket.call(method, json(params));
    }

    private Answer move(String from, String to) {
        return world.send("POST", "/players/0/move-items", "{'from': " + from + ", 'to': " + to + "}");
    }

    private JsonNode lua(String code) {
        return service.ok("POST", "worlds/" + world.name() + "/lua", Map.of("code", code))
                .get("result");
    }

    private String ownCounts() {
        return counts(world.get("/players/0").get("inventory"));
    }

    private static String counts(JsonNode slots) {
        return slots.valueStream().map(slot -> slot.get("count").asString()).collect(Collectors.joining(" "));
    }
}

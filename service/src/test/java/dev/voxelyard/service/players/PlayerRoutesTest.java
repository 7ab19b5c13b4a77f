package dev.voxelyard.service.players;

import static dev.voxelyard.service.testing.TestWorld.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.host.Crashes;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.Call;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestSocket;
import dev.voxelyard.service.testing.TestWorld;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class PlayerRoutesTest {
    private final TestService service = TestService.shared();
    private final TestWorld world = Arena.paused(service);

    @Test
    void playersAreMadeListedChangedAndDeletedAndIdsAreNotReused() {
        Answer made = world.send("POST", "/players", Arena.BOT);
        assertThat(made.status()).isEqualTo(201);
        assertThat(made.json().get("id").asLong()).isZero();
        assertThat(made.json().get("inventory")).hasSize(40);
        world.send("POST", "/players", "{'name': 'second', 'pos': [0.5, 2.9, 0.5]}")
                .ok();

        JsonNode page = world.get("/players?limit=1");
        assertThat(page.at("/items/0/name").asString()).isEqualTo("bot");
        assertThat(world.get("/players?cursor=" + page.get("next").asString()).findValuesAsString("name"))
                .containsExactly("second");

        world.send("PATCH", "/players/0", "{'name': 'Ada', 'look': [-90, 0], 'reach': 5}")
                .ok();
        JsonNode player = world.get("/players/0");
        assertThat(player.get("target").get("pos")).isEqualTo(json("[4, 3, 0]"));
        assertThat(player.get("target").get("normal")).isEqualTo(json("[-1, 0, 0]"));
        assertThat(player.get("entity").isNumber()).isTrue();

        assertThat(world.send("DELETE", "/players/1", null).status()).isEqualTo(204);
        world.send("GET", "/players/1", null).refused(ErrorCode.NOT_FOUND);
        world.unload();
        assertThat(world.send("POST", "/players", Arena.BOT).ok().get("id").asLong())
                .isEqualTo(2);
    }

    @Test
    void aMoveIsCorrectedMakesNoRevisionAndIsSavedWithTheWorld() {
        world.send("POST", "/players", "{'name': 'bot', 'pos': [0.5, 2.9, 0.5], 'loadingChunks': false}")
                .ok();
        world.send("POST", "/players/0/pick", "{'item': 'base:brick.item', 'slot': 3}")
                .ok();

        JsonNode free = world.send("POST", "/players/0/move", "{'pos': [2, 2.9, 1], 'look': [10, 20]}")
                .ok();
        assertThat(free).isEqualTo(json("{'pos': [2, 2.9, 1], 'corrected': false, 'grounded': true, 'teleports': 0}"));
        // The sound of the first step has reserved speaker ids by now.
        long revision = world.get("/players/0").get("revision").asLong();
        JsonNode blocked =
                world.send("POST", "/players/0/move", "{'pos': [9, 2.9, 1]}").ok();
        assertThat(blocked.get("corrected").asBoolean()).isTrue();
        assertThat(blocked.at("/pos/0").asDouble()).isCloseTo(3.7, within(1e-6));
        assertThat(world.get("/players/0").get("revision").asLong()).isEqualTo(revision);
        world.unload();

        JsonNode player = world.get("/players/0");
        assertThat(player.get("pos")).isEqualTo(blocked.get("pos"));
        assertThat(player.get("look")).isEqualTo(json("[10, 20]"));
        assertThat(player.at("/inventory/3/item").asString()).isEqualTo("base:brick.item");
    }

    @Test
    void aCrashKeepsWhatAPlayerDidAndItsOneEntity() {
        JsonNode made = world.send("POST", "/players", Arena.BOT).ok();
        world.send("POST", "/players/0/pick", "{'item': 'base:brick.item'}").ok();
        world.send("PATCH", "/players/0", "{'infiniteItems': false}").ok();
        world.send("POST", "/players/0/move", "{'pos': [1.5, 2.9, 0.5]}").ok();
        world.send("POST", "/players/0/use", "{'lookAt': [4, 3.5, 0.5]}").ok();

        Crashes.crash(world);

        JsonNode player = world.get("/players/0");
        assertThat(world.block(3, 3, 0)).isEqualTo("base:brick");
        assertThat(player.at("/inventory/0/count").asInt()).isZero();
        assertThat(player.get("infiniteItems").asBoolean()).isFalse();
        assertThat(world.get("/entities").get("items"))
                .extracting(entity -> entity.get("id"))
                .containsExactly(made.get("entity"));
    }

    @Test
    void aPlayerKeepsItsEntityAndActsAfterThePacksChange() {
        JsonNode made = world.send("POST", "/players", Arena.BOT).ok();
        world.patch("{'packs': ['base', 'arena', 'workshop']}");

        world.send("POST", "/players/0/pick", "{'item': 'base:bazalt_breaker'}").ok();
        JsonNode hit = world.send("POST", "/players/0/break", "{'lookAt': [4, 3.5, 0.5]}")
                .ok();

        assertThat(hit.at("/cells/0/block").asString()).isEqualTo(TestWorld.AIR);
        assertThat(world.get("/players/0").get("entity")).isEqualTo(made.get("entity"));
    }

    @Test
    void aBuilderDrivesOnlyTheirOwnPlayers() {
        String owner = service.token(Role.BUILDER);
        String other = service.token(Role.BUILDER);
        world.call("POST", "/players", Arena.BOT).as(owner).ok();

        for (String action : List.of("move", "use", "break", "pick", "attack")) {
            world.call("POST", "/players/0/" + action, "{}").as(other).refused(ErrorCode.FORBIDDEN);
        }
        world.call("PATCH", "/players/0", "{'flight': true}").as(other).refused(ErrorCode.FORBIDDEN);
        world.call("DELETE", "/players/0", null).as(other).refused(ErrorCode.FORBIDDEN);
        world.call("POST", "/blocks/1/1/1/destruct", "{'player': 0}").as(other).refused(ErrorCode.FORBIDDEN);
        try (TestSocket socket = service.socket(world.name(), other)) {
            socket.refused("player.join", Map.of("id", 0), ErrorCode.FORBIDDEN);
        }
        assertThat(world.call("GET", "/players/0", null)
                        .as(other)
                        .ok()
                        .get("drivable")
                        .asBoolean())
                .isFalse();
        assertThat(world.call("GET", "/players/0", null)
                        .as(owner)
                        .ok()
                        .get("drivable")
                        .asBoolean())
                .isTrue();
        world.send("POST", "/players/0/move", "{}").ok();
    }

    @Test
    void aRepeatedClickWithItsKeyPlacesOneBlock() {
        world.send("POST", "/players", Arena.BOT).ok();
        world.send("POST", "/players/0/pick", "{'item': 'base:brick.item'}").ok();
        Call click = world.call("POST", "/players/0/use", "{'lookAt': [4, 3.5, 0.5]}")
                .key("click");

        JsonNode first = click.asAdmin().ok();

        assertThat(first.get("result").asString()).isEqualTo("placed");
        assertThat(first.get("cells")).isEqualTo(json("[{'pos': [3, 3, 0], 'block': 'base:brick', 'state': 0}]"));
        assertThat(click.asAdmin().ok()).isEqualTo(first);
        assertThat(world.block(2, 3, 0)).isEqualTo(TestWorld.AIR);
    }

    @Test
    void theBlockApiAppliesAPlayersReachAndInventory() {
        world.send("POST", "/players", Arena.BOT).ok();
        world.send("POST", "/players/0/pick", "{'item': 'base:brick.item', 'slot': 5}")
                .ok();
        world.send(
                        "PATCH",
                        "/players/0",
                        "{'infiniteItems': false, 'instantDestruction': false, 'reach': 4, 'slot': 0}")
                .ok();
        String brick = "{'block': 'base:brick', 'player': 0}";

        assertThat(world.send("POST", "/blocks/-9/2/0/place", brick).refused(ErrorCode.NOT_POSSIBLE))
                .contains("reach");
        assertThat(world.send("POST", "/blocks/900/1/0/interact", "{'player': 0}")
                        .refused(ErrorCode.NOT_POSSIBLE))
                .contains("reach");
        assertThat(world.send("POST", "/blocks/0/2/0/place", brick).refused(ErrorCode.NOT_POSSIBLE))
                .contains("in the way");
        world.send("POST", "/blocks/2/2/0/place", brick).ok();
        assertThat(world.send("POST", "/blocks/2/2/1/place", brick).refused(ErrorCode.NOT_POSSIBLE))
                .contains("no item");

        world.set(2, 2, 0, "arena:vault");
        assertThat(world.send("POST", "/blocks/2/2/0/destruct", "{'player': 0}")
                        .ok()
                        .get("remaining")
                        .asDouble())
                .isBetween(3000.0, 3600.0);
        assertThat(world.block(2, 2, 0)).isEqualTo("arena:vault");
        world.send("POST", "/blocks/2/2/0/destruct", "{'player': 1}").refused(ErrorCode.NOT_FOUND);
    }

    @Test
    void badInputIsRefusedWithItsCauseAndChangesNothing() {
        JsonNode before = world.send("POST", "/players", Arena.BOT).ok();
        Map<String, ErrorCode> bodies = Map.of(
                "{'pos': [1, 2]}", ErrorCode.MALFORMED,
                "{'pos': [1, null, 2]}", ErrorCode.MALFORMED,
                "{'pos': [1, 'NaN', 2]}", ErrorCode.INVALID_VALUE,
                "{'pos': [1e300, 2, 2]}", ErrorCode.LIMIT_EXCEEDED,
                "{'pos': [1, 1e9, 2]}", ErrorCode.OUT_OF_BOUNDS,
                "{'look': [1, 'Infinity']}", ErrorCode.INVALID_VALUE,
                "{'slot': 10}", ErrorCode.INVALID_VALUE,
                "{'reach': 0}", ErrorCode.INVALID_VALUE,
                "{'name': 'a\\u0000b'}", ErrorCode.INVALID_VALUE,
                "{'id': 2}", ErrorCode.MALFORMED);

        bodies.forEach((body, code) -> assertThat(
                        world.send("PATCH", "/players/0", body).refused(code))
                .containsAnyOf(body.substring(2, body.indexOf("':")), "too far out"));
        world.send("POST", "/players", "{'pos': [0, 3, 0]}").refused(ErrorCode.MALFORMED);
        assertThat(world.send("POST", "/players/0/pick", "{'item': 'base:brik.item', 'look': [5, 5]}")
                        .refused(ErrorCode.UNKNOWN_ITEM))
                .contains("base:brick.item");

        assertThat(world.get("/players/0")).isEqualTo(before);
        world.send("PATCH", "/players/0", "{'suspended': true}").ok();
        assertThat(world.send("POST", "/players/0/move", "{}").refused(ErrorCode.NOT_POSSIBLE))
                .contains("suspended");
    }
}

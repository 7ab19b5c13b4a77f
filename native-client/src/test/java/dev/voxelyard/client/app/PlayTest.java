package dev.voxelyard.client.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.client.assets.Image;
import dev.voxelyard.client.items.SlotIndex;
import dev.voxelyard.client.testing.DemoService;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.testing.Relay;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestWorld;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Plays in a flat world of the real service. The player starts in the cell 0, 4, 0, and looks along -Z. */
class PlayTest {
    private static final String BRICK = "base:brick";

    private final TestService service = DemoService.get();
    private final TestWorld world = TestWorld.create(
            service,
            Map.of("generator", "flat", "packs", List.of("base", "showcase"), "maxY", 15, "visibility", "public"));

    @TempDir
    Path folder;

    @Test
    void placesPicksAndBreaksBlocks() throws IOException {
        try (User user = builder(address())) {
            user.moveMouse(0, 30);
            user.until(() -> !user.visit().catalog.entries().isEmpty());
            user.type("ebrick");
            user.tap("enter");
            user.until(() -> held(user).equals(BRICK + ".item"));
            assertThat(user.visit().aim().block().pos()).isEqualTo(new Pos(0, 3, -3));

            user.tap("mouse-right");
            user.until(() -> world.block(0, 4, -3).equals(BRICK));
            user.until(() -> user.visit().aim().block().pos().equals(new Pos(0, 4, -3)));

            user.tap("mouse-left");
            user.until(() -> world.block(0, 4, -3).equals(TestWorld.AIR));

            user.tap("4");
            user.tap("mouse-middle");
            user.until(() -> held(user).equals("base:grass_block.item"));
            assertThat(player().get("slot").asInt())
                    .isEqualTo(user.visit().belongings.selected());

            world.send("PATCH", "/players/0", "{'instantDestruction': false}").ok();
            user.hold("mouse-left");
            user.until(() -> world.block(0, 3, -3).equals(TestWorld.AIR));
        }
    }

    @Test
    void movesItemsInAChestAndFollowsOthers() throws IOException {
        world.set(0, 4, -2, "showcase:chest");
        fillChest(0, 20);
        try (User user = builder(address())) {
            user.moveMouse(0, 32);
            user.tap("mouse-right");

            user.pointAt(new SlotIndex(true, 0));
            user.tap("mouse-right");
            user.click(new SlotIndex(false, 3));
            user.until(() -> count(player(), 3) == 10);
            assertThat(count(world.cell(0, 4, -2), 0)).isEqualTo(10);

            fillChest(5, 7);
            user.until(() -> user.visit().belongings.at(new SlotIndex(true, 5)).count() == 7);
            user.pointAt(new SlotIndex(true, 5));
            user.hold("mouse-left");
            user.pointAt(new SlotIndex(false, 12));
            user.release("mouse-left");
            user.until(
                    () -> user.visit().belongings.at(new SlotIndex(false, 12)).count() == 7);

            user.shiftClick(new SlotIndex(false, 12));
            user.until(() -> count(world.cell(0, 4, -2), 0) == 17);

            user.tap("escape");
            user.until(() -> world.get("/players/0/hud").get("screen").isNull());
            assertThat(user.stage().capturesMouse()).isTrue();
        }
    }

    @Test
    void walksFliesAndComesBackAfterACut() throws IOException {
        world.edits(TestWorld.fill("-1, 4, -3", "1, 6, -3", BRICK)).ok();
        try (Relay relay = new Relay(service);
                User user = builder(relay.client().build().address().toString())) {
            user.hold("i");
            user.until(() -> Math.abs(player().get("pos").get(2).asDouble() + 1.7) < 1e-6);
            user.release("i");
            user.tap("f");
            user.until(() -> user.visit().walker.flight());

            relay.setDown(true);
            user.until(() -> user.visit().trouble().startsWith("Reconnecting"));
            assertThat(user.visit().driver.player()).as("the body to hide").isZero();
            world.set(0, 5, -3, TestWorld.GLASS);
            world.send("PATCH", "/players/0", "{'pos': [9, 9, 9], 'flight': false}")
                    .ok();
            relay.setDown(false);
            user.until(() -> user.stage().isLoaded() && user.visit().aim().block() != null);

            assertThat(user.visit().trouble()).isEmpty();
            assertThat(player().get("flight").asBoolean()).isTrue();
            user.tap("mouse-middle");
            user.until(() -> held(user).equals("base:glass.item"));

            world.send("PATCH", "/players/0", "{'pos': [100.5, 8, 100.5], 'look': [0, -90]}")
                    .ok();
            user.until(() -> user.visit().aim().block() != null
                    && user.visit().aim().block().pos().equals(new Pos(100, 3, 100)));

            world.send("DELETE", "", null);
            assertThatThrownBy(() -> user.until(() -> false))
                    .isInstanceOf(ClientFailure.class)
                    .hasMessageContaining(world.name());
        }
    }

    @Test
    void aVisitorPicksAWorldAndLooksAround() throws IOException {
        try (User user = new User(address(), null, null, folder)) {
            user.type(world.name().substring("world-".length()));
            user.click(world.name());
            user.untilStanding();

            user.moveMouse(90, 45);
            user.hold("i");
            user.until(() -> user.visit().walker.pos().x() > 1);
            user.tap("mouse-left");
            user.until(() -> user.stage().hud.notice().contains("VOXELYARD_TOKEN"));
            assertThat(world.get("/players").get("items")).isEmpty();

            user.tap("f3");
            user.tap("f2");
            user.until(() -> user.stage().hud.notice().startsWith("Saved "));
            Path saved = Path.of(user.stage().hud.notice().substring("Saved ".length()));
            assertThat(saved).hasParent(folder.resolve("screenshots"));
            assertThat(Image.decode(Files.readAllBytes(saved)).width())
                    .isEqualTo(user.application.window().pixelWidth());

            world.patch("{'visibility': 'private'}");
            user.until(() -> user.application.stage() instanceof WorldList);

            user.type("demo");
            user.click("demo");
            user.until(() -> user.application.stage() instanceof WorldStage);
            user.tap("escape");
            user.click("Quit");
            assertThat(user.application.frame()).isFalse();
        }
    }

    private User builder(String address) throws IOException {
        User user = new User(address, service.token(Role.BUILDER, world.name()), world.name(), folder);
        user.untilStanding();
        return user;
    }

    private String address() {
        return service.uri("/").toString();
    }

    private JsonNode player() {
        return world.get("/players/0");
    }

    private void fillChest(int slot, int count) {
        String slots = "{'slots': [{'slot': " + slot + ", 'item': 'base:brick.item', 'count': " + count + "}]}";
        world.send("PATCH", "/blocks/0/4/-2/inventory", slots).ok();
    }

    private static int count(JsonNode holder, int slot) {
        return holder.get("inventory").get(slot).get("count").asInt();
    }

    private static String held(User user) {
        return user.visit()
                .belongings
                .at(new SlotIndex(false, user.visit().belongings.selected()))
                .item();
    }
}

package dev.voxelyard.protocol.client;

import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.protocol.api.HudInfo;
import dev.voxelyard.protocol.api.ItemMoveResult;
import dev.voxelyard.protocol.api.PlayerActionResult;
import dev.voxelyard.protocol.api.PlayerAim;
import dev.voxelyard.protocol.api.PlayerInfo;
import dev.voxelyard.protocol.api.PlayerStep;
import dev.voxelyard.protocol.api.PlayerUpdate;
import dev.voxelyard.protocol.api.SlotPlace;
import dev.voxelyard.protocol.api.SlotValue;
import dev.voxelyard.protocol.api.SlotsResult;
import dev.voxelyard.protocol.api.StepResult;
import java.util.Map;

/** One player. A builder drives the players that its token made, and an admin any. */
public final class PlayerClient {
    private final Routes routes;

    PlayerClient(Routes routes) {
        this.routes = routes;
    }

    public PlayerInfo info() {
        return routes.get("", PlayerInfo.class);
    }

    public PlayerInfo update(PlayerUpdate update) {
        return routes.patch("", update, PlayerInfo.class);
    }

    /** Deletes it with its items. */
    public void delete() {
        routes.delete("");
    }

    public StepResult move(PlayerStep step) {
        return routes.post("/move", step, StepResult.class);
    }

    /** Uses what it holds or looks at, or places its block. */
    public PlayerActionResult use(PlayerAim aim) {
        return routes.post("/use", aim, PlayerActionResult.class);
    }

    /** Without instant destruction, the first call starts to break the block, and one after the time is up breaks it. */
    public PlayerActionResult breakBlock(PlayerAim aim) {
        return routes.post("/break", aim, PlayerActionResult.class);
    }

    public PlayerActionResult stopBreaking() {
        return routes.post("/break", Map.of("stop", true), PlayerActionResult.class);
    }

    /** Takes the item of the block that it looks at in hand. */
    public PlayerActionResult pick(PlayerAim aim) {
        return routes.post("/pick", aim, PlayerActionResult.class);
    }

    /** Takes an item, such as {@code base:brick.item}, in hand. */
    public PlayerActionResult pick(String item) {
        return routes.post("/pick", Map.of("item", item), PlayerActionResult.class);
    }

    public PlayerActionResult attack(PlayerAim aim) {
        return routes.post("/attack", aim, PlayerActionResult.class);
    }

    /** Slots that are not listed stay. */
    public SlotsResult setSlots(SlotValue... slots) {
        return routes.patch("/inventory", Map.of("slots", slots), SlotsResult.class);
    }

    /** Moves a whole stack, or as much of it as fits. */
    public ItemMoveResult moveItems(SlotPlace from, SlotPlace to) {
        return routes.post("/move-items", Map.of("from", from, "to", to), ItemMoveResult.class);
    }

    public ItemMoveResult moveItems(SlotPlace from, SlotPlace to, int count) {
        return routes.post("/move-items", Map.of("from", from, "to", to, "count", count), ItemMoveResult.class);
    }

    public HudInfo hud() {
        return routes.get("/hud", HudInfo.class);
    }

    /** Opens its own inventory. */
    public HudInfo openScreen() {
        return routes.post("/hud/open", Map.of(), HudInfo.class);
    }

    /** Opens a block's inventory. */
    public HudInfo openScreen(Pos block) {
        return routes.post("/hud/open", Map.of("block", block), HudInfo.class);
    }

    public HudInfo closeScreen() {
        return routes.send(routes.request("POST", "/hud/close")).as(HudInfo.class);
    }
}

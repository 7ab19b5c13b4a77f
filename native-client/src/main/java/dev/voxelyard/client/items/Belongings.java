package dev.voxelyard.client.items;

import dev.voxelyard.client.link.Calls;
import dev.voxelyard.protocol.api.HudInfo;
import dev.voxelyard.protocol.api.HudInfo.OpenScreen;
import dev.voxelyard.protocol.api.LayoutInfo;
import dev.voxelyard.protocol.api.PlayerInfo;
import dev.voxelyard.protocol.api.SlotInfo;
import dev.voxelyard.protocol.api.SlotPlace;
import dev.voxelyard.protocol.client.ClientJson;
import dev.voxelyard.protocol.client.ProblemException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The joined player's slots and screens. The server owns them: this shows what it last said, and asks it to change. */
public final class Belongings {
    public static final int HOTBAR_SIZE = 10;

    static final SlotInfo EMPTY = new SlotInfo("core:empty", 0, null);

    private final Calls calls;
    private final Consumer<String> notices;
    private List<SlotInfo> slots = List.of();
    private int selected;
    private @Nullable OpenScreen screen;
    private List<LayoutInfo> permanent = List.of();

    public Belongings(Calls calls, Consumer<String> notices) {
        this.calls = calls;
        this.notices = notices;
    }

    /** Takes the player that the socket has joined. */
    public void joined(JsonNode player) {
        selected = player.path("slot").asInt();
        adopt(player);
        calls.call("hud.get", Map.of(), this::show, this::tell);
    }

    /** The socket has no player any more. */
    public void forget() {
        slots = List.of();
        screen = null;
        permanent = List.of();
    }

    public void hear(String method, JsonNode params) {
        switch (method) {
            case "player.changed" -> adopt(params);
            case "player.moved" -> selected = params.path("slot").asInt(selected);
            case "player.removed" -> forget();
            case "hud.changed" -> show(params);
            case "hud.slots" -> screen = screen == null ? null : refilled(screen, params);
            default -> {}
        }
    }

    /** How many slots the player has; none without a player. */
    public int size() {
        return slots.size();
    }

    public SlotInfo at(SlotIndex place) {
        List<SlotInfo> side = place.onScreen() ? screenSlots() : slots;
        return place.index() >= 0 && place.index() < side.size() ? side.get(place.index()) : EMPTY;
    }

    public int selected() {
        return selected;
    }

    public @Nullable OpenScreen screen() {
        return screen;
    }

    public List<LayoutInfo> permanent() {
        return permanent;
    }

    /** Counts round the hotbar in both directions. */
    public void select(int slot) {
        if (!slots.isEmpty()) {
            selected = Math.floorMod(slot, HOTBAR_SIZE);
            calls.send("player.move", Map.of("slot", selected));
        }
    }

    /** Brings an item into the hotbar, and selects it. */
    public void take(String item) {
        calls.call(
                "player.pick",
                Map.of("item", item, "slot", selected),
                reply -> {
                    if (reply.hasNonNull("reason")) {
                        notices.accept(reply.path("reason").asString());
                    }
                },
                this::tell);
    }

    public void openOwn() {
        calls.call("hud.open", Map.of(), this::show, this::tell);
    }

    public void closeScreen() {
        screen = null;
        calls.send("hud.close", Map.of());
    }

    public void move(SlotIndex from, SlotIndex to, int count) {
        move(Map.of("from", from.onWire(), "to", to.onWire(), "count", count));
    }

    /** Sends a stack between the screen and the player, or without a screen's slots between hotbar and bag. */
    public void sendAcross(SlotIndex from) {
        boolean toScreen = !from.onScreen() && !screenSlots().isEmpty();
        move(Map.of("from", from.onWire(), "to", toScreen ? SlotPlace.onScreen() : SlotPlace.own()));
    }

    private void move(Map<String, ?> params) {
        calls.call(
                "player.moveItems",
                params,
                reply -> {
                    if (reply.path("moved").asInt() == 0
                            && !reply.path("swapped").asBoolean()) {
                        notices.accept("There is no room for that there.");
                    }
                },
                this::tell);
    }

    private void adopt(JsonNode player) {
        slots = ClientJson.read(player, PlayerInfo.class).inventory();
    }

    private void show(JsonNode json) {
        HudInfo hud = ClientJson.read(json, HudInfo.class);
        screen = hud.screen();
        permanent = hud.permanent();
    }

    private List<SlotInfo> screenSlots() {
        return screen == null ? List.of() : Objects.requireNonNullElse(screen.slots(), List.of());
    }

    private void tell(ProblemException refusal) {
        notices.accept(refusal.detail());
    }

    private static OpenScreen refilled(OpenScreen old, JsonNode contents) {
        OpenScreen next = ClientJson.read(contents, OpenScreen.class);
        return new OpenScreen(old.layout(), old.block(), next.slots(), next.gauges(), old.playerInventory());
    }
}

package dev.voxelyard.client.items;

import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.protocol.client.ClientJson;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * What the server has opened for the player.
 *
 * @param layout null for the player's own inventory
 * @param gauges how full each gauge of the layout is, from 0 to 1
 */
public record OpenScreen(
        @Nullable ScreenLayout layout,
        @Nullable Pos block,
        boolean playerInventory,
        List<ItemStack> slots,
        List<Double> gauges) {

    static OpenScreen of(JsonNode screen) {
        return new OpenScreen(
                        screen.hasNonNull("layout") ? ClientJson.read(screen.path("layout"), ScreenLayout.class) : null,
                        screen.hasNonNull("block") ? ClientJson.read(screen.path("block"), Pos.class) : null,
                        screen.path("playerInventory").asBoolean(true),
                        List.of(),
                        List.of())
                .filledFrom(screen);
    }

    OpenScreen filledFrom(JsonNode contents) {
        return new OpenScreen(
                layout,
                block,
                playerInventory,
                ItemStack.listOf(contents.path("slots")),
                contents.path("gauges").valueStream().map(JsonNode::asDouble).toList());
    }
}

package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.Pos;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a player has open. */
public record HudInfo(long player, @Nullable OpenScreen screen, List<LayoutInfo> permanent) {
    /**
     * A screen.
     *
     * @param layout null for the player's own inventory alone
     * @param gauges how full each gauge of the layout is, from 0 to 1
     * @param playerInventory whether to show the player's slots beside it
     */
    public record OpenScreen(
            @Nullable LayoutInfo layout,
            @Nullable Pos block,
            @Nullable List<SlotInfo> slots,
            List<Double> gauges,
            boolean playerInventory) {}
}

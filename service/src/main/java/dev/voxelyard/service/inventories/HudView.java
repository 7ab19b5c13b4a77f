package dev.voxelyard.service.inventories;

import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.screen.Hud;
import dev.voxelyard.engine.screen.Screen;
import dev.voxelyard.engine.screen.Screens;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.World;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a player has open. */
record HudView(long player, @Nullable ScreenView screen, List<LayoutView> permanent) {
    static HudView of(long player, Hud hud, @Nullable Inventory shown, List<Double> gauges) {
        Screen screen = hud.screen();
        return new HudView(
                player,
                screen == null
                        ? null
                        : new ScreenView(
                                screen.layout() == null ? null : LayoutView.of(screen.layout()),
                                screen.source() == null ? null : screen.source().pos(),
                                shown == null ? null : SlotView.listOf(shown),
                                gauges,
                                screen.playerInventory()),
                hud.permanent().stream().map(LayoutView::of).toList());
    }

    static HudView read(World world, long player) {
        Screens screens = Screens.of(world);
        return of(player, screens.hudOf(player), screens.shownTo(player), screens.gaugesOf(player));
    }

    record ScreenView(
            @Schema(description = "Null for the player's own inventory alone") @Nullable
            LayoutView layout,

            @Nullable Pos block,
            @Nullable List<SlotView> slots,

            @Schema(description = "How full each gauge of the layout is, from 0 to 1")
            List<Double> gauges,

            @Schema(description = "Whether to show the player's slots beside it")
            boolean playerInventory) {}
}

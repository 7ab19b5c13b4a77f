package dev.voxelyard.service.inventories;

import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.screen.Hud;
import dev.voxelyard.engine.screen.Screens;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.service.host.FeatureInstaller;
import dev.voxelyard.service.host.WorldHost;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Tells the sockets that have joined a player what happens on its screen. */
@Component
final class HudNotifications implements FeatureInstaller {
    @Override
    public void opened(WorldHost host, World world) {
        Players players = Players.of(world);
        Screens screens = Screens.of(world);
        screens.report(new Screens.Clients() {
            @Override
            public void hudChanged(long player, Hud hud, @Nullable Inventory shown) {
                players.tell(player, "hud.changed", HudView.of(player, hud, shown, screens.gaugesOf(player)));
            }

            @Override
            public void slotsChanged(long player, Inventory shown) {
                players.tell(player, "hud.slots", new Slots(player, SlotView.listOf(shown), screens.gaugesOf(player)));
            }
        });
    }

    record Slots(long player, List<SlotView> slots, List<Double> gauges) {}
}

package dev.voxelyard.service.players;

import dev.voxelyard.engine.player.Gaze;
import dev.voxelyard.engine.player.Player;
import dev.voxelyard.engine.player.PlayerReport;
import dev.voxelyard.engine.player.Stance;
import dev.voxelyard.engine.player.Trait;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.service.construction.InstanceView;
import dev.voxelyard.service.inventories.SlotView;
import dev.voxelyard.service.worlds.WorldCall;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A player, as callers see it. */
record PlayerView(
        long id,
        String name,
        @Schema(description = "The centre of its body") List<Double> pos,
        @Schema(description = "Yaw and pitch, in degrees") List<Double> look,
        List<Double> velocity,
        boolean sneaking,
        int slot,
        boolean flight,
        boolean noclip,
        boolean infiniteItems,
        boolean instantDestruction,
        boolean suspended,
        boolean loadingChunks,
        double reach,
        List<Double> spawnPoint,
        List<Double> size,
        List<Double> eye,
        long inventoryId,
        List<SlotView> inventory,
        @Nullable Long entity,
        @Nullable TargetView target,
        @Nullable TargetBlockView targetBlock,
        InstanceView.@Nullable UseObjectView targetUseObject,
        boolean present,
        boolean grounded,
        long teleports,

        @Schema(description = "Whether the caller may drive it")
        boolean drivable,

        long revision) {

    static PlayerView of(WorldCall call, PlayerReport report, long revision) {
        return of(report, PlayerAccess.mayDrive(call.caller(), call.host(), report.player()), revision);
    }

    static PlayerView of(PlayerReport report, boolean drivable, long revision) {
        Player player = report.player();
        Stance stance = player.stance();
        return new PlayerView(
                player.id(),
                player.profile().name(),
                numbers(stance.pos()),
                numbers(stance.gaze()),
                numbers(stance.velocity()),
                stance.sneaking(),
                stance.slot(),
                player.has(Trait.FLIGHT),
                player.has(Trait.NOCLIP),
                player.has(Trait.INFINITE_ITEMS),
                player.has(Trait.INSTANT_DESTRUCTION),
                player.has(Trait.SUSPENDED),
                player.has(Trait.LOADING_CHUNKS),
                player.profile().reach(),
                numbers(player.profile().spawnPoint()),
                numbers(player.size()),
                numbers(player.eye()),
                player.inventory(),
                report.slots().stream().map(SlotView::of).toList(),
                player.entity() > 0 ? player.entity() : null,
                TargetView.of(report.target()),
                TargetBlockView.of(report),
                TargetBlockView.useObjectOf(report),
                player.present(),
                stance.grounded(),
                player.teleports(),
                drivable,
                revision);
    }

    static List<Double> numbers(Vec3 vector) {
        return List.of(vector.x(), vector.y(), vector.z());
    }

    static List<Double> numbers(Gaze gaze) {
        return List.of(gaze.yaw(), gaze.pitch());
    }
}

package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.protocol.instance.BlockInstance;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A player.
 *
 * @param pos the centre of its body
 * @param look yaw and pitch, in degrees
 * @param entity the id of its body, while it is present
 * @param drivable whether the caller may drive it
 */
public record PlayerInfo(
        long id,
        String name,
        Vec3 pos,
        List<Double> look,
        Vec3 velocity,
        boolean sneaking,
        int slot,
        boolean flight,
        boolean noclip,
        boolean infiniteItems,
        boolean instantDestruction,
        boolean suspended,
        boolean loadingChunks,
        double reach,
        Vec3 spawnPoint,
        Vec3 size,
        Vec3 eye,
        long inventoryId,
        List<SlotInfo> inventory,
        @Nullable Long entity,
        @Nullable Target target,
        @Nullable TargetBlock targetBlock,
        BlockInstance.@Nullable UseObject targetUseObject,
        boolean present,
        boolean grounded,
        long teleports,
        boolean drivable,
        long revision) {
    /** What a player looks at: a block and its cell, or an entity. */
    public record Target(
            @Nullable String block,
            @Nullable Pos pos,
            @Nullable Long entity,
            Vec3 point,
            Pos normal) {}

    /** The block that a player looks at, with its instance if it is a constructed one. */
    public record TargetBlock(
            String block, Pos pos, Pos origin, @Nullable BlockInstance instance) {}
}

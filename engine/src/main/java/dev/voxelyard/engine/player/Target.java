package dev.voxelyard.engine.player;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.entity.Entities;
import dev.voxelyard.engine.entity.EntityHit;
import dev.voxelyard.engine.ray.Ray;
import dev.voxelyard.engine.ray.RayHit;
import dev.voxelyard.engine.ray.Raycast;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.World;
import org.jspecify.annotations.Nullable;

/** What a player looks at within its reach. */
public sealed interface Target {
    /** Null if it is nothing. An entity in front of a block hides the block, but for a player in the same spot. */
    static @Nullable Target of(World world, Player player) {
        Ray ray = new Ray(
                player.eye(),
                player.stance().gaze().direction(),
                player.profile().reach());
        RayHit block = Raycast.cast(
                world, ray, number -> world.blocks().get(number).placement().selectable(), false);
        EntityHit entity = Entities.of(world)
                .raycast(
                        block == null ? ray : new Ray(ray.start(), ray.direction(), block.t()),
                        other -> other.id() != player.entity()
                                && other.definition().selectable()
                                && !(other.owner().exists() && other.box().contains(ray.start())));
        if (entity != null) {
            return new OnEntity(entity.entity().id(), entity.point(), normal(entity.normal()));
        }
        return block == null
                ? null
                : new OnBlock(
                        world.blocks().of(block.cell()),
                        block.pos(),
                        world.origin(block.pos()),
                        block.point(),
                        normal(block.normal()));
    }

    Vec3 point();

    /** Zero from inside a solid block. */
    Pos normal();

    private static Pos normal(@Nullable Direction face) {
        return face == null ? new Pos(0, 0, 0) : new Pos(face.x, face.y, face.z);
    }

    /** Its {@code pos} is the cell that the ray met, which in an extended block need not be the {@code origin} */
    record OnBlock(BlockDefinition block, Pos pos, Pos origin, Vec3 point, Pos normal) implements Target {}

    record OnEntity(long entity, Vec3 point, Pos normal) implements Target {}
}

package dev.voxelyard.engine.entity;

import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.space.Vec3;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds entities by place. Each is in the bucket of its centre, but for the few that are larger than a bucket. */
final class EntityIndex {
    static final long NOWHERE = Long.MIN_VALUE;

    private static final long OVERSIZED = Long.MAX_VALUE;
    private static final int SIDE = 4;

    private final Long2ObjectMap<List<Entity>> buckets = new Long2ObjectOpenHashMap<>();

    private long visits;

    /** How many buckets and entities all searches have looked at. */
    long visits() {
        return visits;
    }

    /** Call it whenever an entity came, went, moved or changed size. */
    void update(Entity entity) {
        long bucket = entity.exists() ? bucketOf(entity) : NOWHERE;
        if (bucket == entity.bucket) {
            return;
        }
        List<Entity> old = buckets.get(entity.bucket);
        if (old != null && old.remove(entity) && old.isEmpty()) {
            buckets.remove(entity.bucket);
        }
        entity.bucket = bucket;
        if (bucket != NOWHERE) {
            buckets.computeIfAbsent(bucket, (long key) -> new ArrayList<Entity>(4))
                    .add(entity);
        }
    }

    /** As {@link #visitCentresNear}, for the entities whose bodies reach into an area. */
    boolean visitBodiesNear(Box area, Predicate<Entity> visitor) {
        return visitCentresNear(area.grown(SIDE / 2.0, SIDE / 2.0, SIDE / 2.0), visitor);
    }

    /**
     * Visits at least the entities whose centres lie in an area, for as long as the visitor returns true. It must
     * change no entity.
     *
     * @return whether it got through them all
     */
    boolean visitCentresNear(Box area, Predicate<Entity> visitor) {
        int minX = step(area.minX());
        int minY = step(area.minY());
        int minZ = step(area.minZ());
        int maxX = step(area.maxX());
        int maxY = step(area.maxY());
        int maxZ = step(area.maxZ());
        if (maxX < minX || maxY < minY || maxZ < minZ) {
            return true;
        }
        if ((maxX - minX + 1.0) * (maxY - minY + 1.0) * (maxZ - minZ + 1.0) > buckets.size()) {
            for (List<Entity> bucket : buckets.values()) {
                if (!visit(bucket, visitor)) {
                    return false;
                }
            }
            return true;
        }
        for (int y = minY; y <= maxY; y++) {
            for (int z = minZ; z <= maxZ; z++) {
                for (int x = minX; x <= maxX; x++) {
                    if (!visit(buckets.get(key(x, y, z)), visitor)) {
                        return false;
                    }
                }
            }
        }
        return visit(buckets.get(OVERSIZED), visitor);
    }

    private boolean visit(@Nullable List<Entity> bucket, Predicate<Entity> visitor) {
        visits++;
        for (int index = 0; bucket != null && index < bucket.size(); index++) {
            visits++;
            if (!visitor.test(bucket.get(index))) {
                return false;
            }
        }
        return true;
    }

    private static long bucketOf(Entity entity) {
        Vec3 extent = entity.state().extent();
        Vec3 pos = entity.pos();
        return Math.max(extent.x(), Math.max(extent.y(), extent.z())) > SIDE
                ? OVERSIZED
                : key(step(pos.x()), step(pos.y()), step(pos.z()));
    }

    private static int step(double coordinate) {
        return (int) Math.floor(Bounds.clamp(coordinate, -2 * Bounds.MAX_HORIZONTAL, 2 * Bounds.MAX_HORIZONTAL) / SIDE);
    }

    /** Twenty bits an axis, which leaves the two special values free. */
    private static long key(int x, int y, int z) {
        return ((x & 0xFFFFFL) << 40) | ((y & 0xFFFFFL) << 20) | (z & 0xFFFFFL);
    }
}

package dev.voxelyard.engine.entity;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Vec3;
import java.util.Map;

/**
 * All of an entity at one moment. It is immutable, so any thread may read it.
 *
 * @param savedData what its components last saved, by their names, in the scripting's own format
 */
public record EntityState(
        long id,
        EntityDefinition definition,
        Transform transform,
        Motion motion,
        Body body,
        Rig rig,
        Owner owner,
        Map<String, Blob> savedData) {

    public Vec3 pos() {
        return transform.pos();
    }

    /** The size of its body times that of its transform, within the {@link Bounds}. */
    public Vec3 extent() {
        Vec3 scale = transform.size();
        Vec3 size = body.size();
        return Bounds.clamp(
                new Vec3(
                        Math.abs(size.x() * scale.x()), Math.abs(size.y() * scale.y()), Math.abs(size.z() * scale.z())),
                Bounds.MIN_BODY_SIZE,
                Bounds.MAX_BODY_SIZE);
    }

    /** The room that its body takes. */
    public Box box() {
        return Box.around(pos(), extent());
    }

    /** The key of the column that holds its centre. */
    public long column() {
        return ColumnKey.ofCell((int) Math.floor(pos().x()), (int) Math.floor(pos().z()));
    }

    /** An estimate of the heap that it holds. */
    long heapBytes() {
        return 800 + 160L * rig.poses().size() + 200L * rig.textures().size() + savedBytes();
    }

    /** The size of its saved data. */
    public long savedBytes() {
        long bytes = 0;
        for (Blob data : savedData.values()) {
            bytes += data.size();
        }
        return bytes;
    }
}

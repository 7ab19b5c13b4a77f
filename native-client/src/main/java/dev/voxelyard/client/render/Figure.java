package dev.voxelyard.client.render;

import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.protocol.view.SeenEntity;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;

/**
 * An entity at one moment.
 *
 * @param entity its latest entry, for all that does not move smoothly
 * @param bones from each bone's model to the world's axes at {@code position}
 */
record Figure(SeenEntity entity, Vec3 position, List<Matrix4fc> bones) {
    /** The entity a share of the way between two of its entries. */
    static Figure between(SeenEntity latest, SeenEntity from, SeenEntity to, float share) {
        Matrix4f body = affine(from.basis()).lerp(affine(to.basis()), share);
        List<Matrix4fc> bones = new ArrayList<>();
        for (int bone = 0; bone < latest.bones().size(); bone++) {
            int parent = latest.bones().get(bone).parent();
            Matrix4f own = poseOf(bone, from, latest).lerp(poseOf(bone, to, latest), share);
            bones.add((parent >= 0 && parent < bone ? bones.get(parent) : body).mul(own, own));
        }
        return new Figure(latest, from.pos().along(to.pos().along(from.pos(), -1), share), bones);
    }

    Body body() {
        return new Body(entity.id(), entity.type(), Box.around(position, entity.hitbox()));
    }

    /** An entry from before a change of skeleton may lack the bone. */
    private static Matrix4f poseOf(int bone, SeenEntity entry, SeenEntity latest) {
        return affine(
                (bone < entry.matrices().size() ? entry : latest).matrices().get(bone));
    }

    /** From three or four columns of three. */
    private static Matrix4f affine(List<Float> columns) {
        Matrix4f matrix = new Matrix4f();
        for (int at = 0; at < columns.size(); at++) {
            matrix.set(at / 3, at % 3, columns.get(at));
        }
        return matrix.determineProperties();
    }
}

package dev.voxelyard.client.render;

import dev.voxelyard.client.gl.Program;
import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.space.Vec3;
import org.joml.FrustumIntersection;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;

/**
 * The place, turn and projection of the camera or of the sun. Positions are taken from its eye while they are still
 * doubles, so the picture is as steady a million cells out as at the origin.
 */
final class Viewpoint {
    private static final float NEAR = 0.1f;
    private static final float FAR = 4096;

    private final Vec3 eye;
    private final Matrix4fc turn;
    private final Matrix4fc projection;
    private final FrustumIntersection frustum;

    Viewpoint(Vec3 eye, Matrix4fc turn, Matrix4fc projection) {
        this.eye = eye;
        this.turn = turn;
        this.projection = projection;
        frustum = new FrustumIntersection(projection.mul(turn, new Matrix4f()));
    }

    static Viewpoint of(Camera camera, float aspect) {
        return new Viewpoint(
                camera.eye(),
                new Matrix4f().rotateX((float) -camera.pitch()).rotateY((float) -(camera.yaw() % (2 * Math.PI))),
                new Matrix4f().perspective((float) Math.toRadians(camera.fieldOfView()), aspect, NEAR, FAR));
    }

    Vec3 eye() {
        return eye;
    }

    Matrix4fc projection() {
        return projection;
    }

    /** From coordinates that start at a point of the world to the view's. */
    Matrix4f modelView(Vec3 origin) {
        return turn.translate(
                (float) (origin.x() - eye.x()),
                (float) (origin.y() - eye.y()),
                (float) (origin.z() - eye.z()),
                new Matrix4f());
    }

    /** False only if nothing of a box can be in the picture. */
    boolean sees(Box box) {
        return frustum.testAab(
                (float) (box.minX() - eye.x()),
                (float) (box.minY() - eye.y()),
                (float) (box.minZ() - eye.z()),
                (float) (box.maxX() - eye.x()),
                (float) (box.maxY() - eye.y()),
                (float) (box.maxZ() - eye.z()));
    }

    void applyTo(Program program) {
        program.set("viewMatrix", turn);
        program.set("projectionMatrix", projection);
    }
}

package dev.voxelyard.client.render;

import dev.voxelyard.client.gl.Program;
import dev.voxelyard.client.gl.Texture;
import dev.voxelyard.engine.space.Vec3;
import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** The sun's shadow map. It is drawn again only when the land changes, the sun moves or the view moves on. */
final class ShadowMap implements AutoCloseable {
    private static final int TEXELS_IN_A_CELL = 12;
    private static final int DEPTH = 1024;

    /** The map is centred on a multiple of this many cells, so that it is seldom drawn again as the camera moves. */
    private static final int SNAP = 16;

    private final int largest = Math.min(4096, GL33C.glGetInteger(GL33C.GL_MAX_TEXTURE_SIZE));
    private final int framebuffer = GL33C.glGenFramebuffers();
    private Texture depths = Texture.ofDepths(1);
    private Viewpoint sun = new Viewpoint(new Vec3(0, 0, 0), new Matrix4f(), new Matrix4f());
    private float texel;
    private @Nullable Aim drawn;

    void invalidate() {
        drawn = null;
    }

    /** Covers the land within {@code radius} cells of the eye; 0 turns shadows off. It may change the viewport. */
    void update(Vec3 eye, int radius, Vector3fc towardsSun, Consumer<Viewpoint> drawLand) {
        int reach = radius > 0 ? radius + SNAP : 0;
        Aim aim = new Aim(new Vec3(snapped(eye.x()), snapped(eye.y()), snapped(eye.z())), reach, towardsSun);
        if (aim.equals(drawn)) {
            return;
        }
        drawn = aim;
        int side = Math.max(1, Math.min(largest, 2 * reach * TEXELS_IN_A_CELL));
        if (side != depths.width()) {
            depths.close();
            depths = Texture.ofDepths(side);
        }
        texel = 2f * reach / side;
        if (reach > 0) {
            sun = viewpointOf(aim);
            GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, framebuffer);
            depths.attachAsDepth();
            GL33C.glDrawBuffer(GL33C.GL_NONE);
            GL33C.glReadBuffer(GL33C.GL_NONE);
            GL33C.glViewport(0, 0, side, side);
            GL33C.glClear(GL33C.GL_DEPTH_BUFFER_BIT);
            drawLand.accept(sun);
            GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, 0);
        }
    }

    void applyTo(Program program, Vec3 eye) {
        depths.bind(Shaders.SHADOW_MAP);
        program.set("shadowTexel", texel);
        program.set(
                "shadowMatrix",
                new Matrix4f()
                        .translation(0.5f, 0.5f, 0.5f)
                        .scale(0.5f)
                        .mul(sun.projection())
                        .mul(sun.modelView(eye)));
    }

    @Override
    public void close() {
        GL33C.glDeleteFramebuffers(framebuffer);
        depths.close();
    }

    /** The sun's eye moves by whole texels, so that the edges of shadows do not crawl. */
    private Viewpoint viewpointOf(Aim aim) {
        Matrix4d turn = new Matrix4d().lookAlong(new Vector3d(aim.towardsSun()).negate(), new Vector3d(0, 1, 0));
        Vector3d eye = turn.transformPosition(
                new Vector3d(aim.centre().x(), aim.centre().y(), aim.centre().z()));
        turn.transpose(new Matrix4d()).transformPosition(eye.div(texel).round().mul(texel));
        int reach = aim.reach();
        return new Viewpoint(
                new Vec3(eye.x, eye.y, eye.z),
                new Matrix4f(turn),
                new Matrix4f().ortho(-reach, reach, -reach, reach, -DEPTH, DEPTH));
    }

    private static double snapped(double coordinate) {
        return SNAP * Math.floor(coordinate / SNAP + 0.5);
    }

    private record Aim(Vec3 centre, int reach, Vector3fc towardsSun) {}
}

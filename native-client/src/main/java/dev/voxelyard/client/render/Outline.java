package dev.voxelyard.client.render;

import dev.voxelyard.client.gl.Program;
import dev.voxelyard.client.gl.VertexArray;
import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.space.Vec3;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import java.util.List;
import org.lwjgl.opengl.GL33C;

/** Lines around the selected boxes. Where something is in front of them they show faintly. */
final class Outline implements AutoCloseable {
    /** Keeps the lines from flickering in the faces that they frame. */
    private static final double MARGIN = 0.006;

    private static final float HIDDEN_OPACITY = 0.3f;
    private static final int EDGES = 12;

    private final Program program = Shaders.mark("outline.frag");
    private final VertexArray edges = VertexArray.floats(3).holding(edgesOfACube());

    /** Leaves the depth test off. */
    void draw(List<Box> boxes, Viewpoint viewpoint) {
        program.use();
        viewpoint.applyTo(program);
        draw(boxes, viewpoint, 1);
        GL33C.glDisable(GL33C.GL_DEPTH_TEST);
        draw(boxes, viewpoint, HIDDEN_OPACITY);
    }

    @Override
    public void close() {
        program.close();
        edges.close();
    }

    private void draw(List<Box> boxes, Viewpoint viewpoint, float opacity) {
        program.set("opacity", opacity);
        for (Box selected : boxes) {
            Box box = selected.grown(MARGIN, MARGIN, MARGIN);
            program.set(
                    "modelViewMatrix",
                    viewpoint
                            .modelView(new Vec3(box.minX(), box.minY(), box.minZ()))
                            .scale((float) (box.maxX() - box.minX()), (float) (box.maxY() - box.minY()), (float)
                                    (box.maxZ() - box.minZ())));
            edges.draw(GL33C.GL_LINES, 2 * EDGES);
        }
    }

    /** A corner has a bit for each axis, and an edge joins two that differ in one. */
    private static float[] edgesOfACube() {
        FloatArrayList ends = new FloatArrayList();
        for (int from = 0; from < 8; from++) {
            for (int to : new int[] {from | 1, from | 2, from | 4}) {
                if (to != from) {
                    ends.addAll(
                            FloatArrayList.of(from & 1, (from >> 1) & 1, from >> 2, to & 1, (to >> 1) & 1, to >> 2));
                }
            }
        }
        return ends.toFloatArray();
    }
}

package dev.voxelyard.client.render;

import dev.voxelyard.client.gl.Program;
import dev.voxelyard.client.mesh.LayerMesh;
import dev.voxelyard.client.mesh.QuadOrder;
import dev.voxelyard.client.mesh.SlabPlace;
import dev.voxelyard.client.mesh.Vertices;
import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.space.Vec3;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** One layer of one slab on the graphics card. The vertices are not kept on the heap. */
final class LayerBuffer implements AutoCloseable {
    /** How far the wind may move a vertex. */
    private static final double SWAY = 0.125;

    private final int array = GL33C.glGenVertexArrays();
    private final int vertices = GL33C.glGenBuffers();
    private final int indices;
    private final @Nullable QuadOrder order;
    private final Vec3 origin;
    private final Box bounds;
    private final int quads;

    private LayerBuffer(SlabPlace place, LayerMesh mesh, int indices, @Nullable QuadOrder order) {
        this.indices = indices;
        this.order = order;
        origin = new Vec3(place.x(), place.y(), place.z());
        bounds = mesh.bounds().moved(place.x(), place.y(), place.z()).grown(SWAY, SWAY, SWAY);
        quads = mesh.quads();
        GL33C.glBindVertexArray(array);
        GL33C.glBindBuffer(GL33C.GL_ELEMENT_ARRAY_BUFFER, indices);
        GL33C.glBindBuffer(GL33C.GL_ARRAY_BUFFER, vertices);
        GL33C.glBufferData(GL33C.GL_ARRAY_BUFFER, mesh.vertices(), GL33C.GL_STATIC_DRAW);
        attribute(0, 4, GL33C.GL_UNSIGNED_SHORT, 0);
        attribute(1, 2, GL33C.GL_UNSIGNED_SHORT, 8);
        attribute(2, 4, GL33C.GL_UNSIGNED_BYTE, 12);
        attribute(3, 4, GL33C.GL_UNSIGNED_BYTE, 16);
        attribute(4, 4, GL33C.GL_UNSIGNED_BYTE, 20);
    }

    /** One whose quads are drawn in their own order, by a buffer of indices that it shares with others. */
    static LayerBuffer unsorted(SlabPlace place, LayerMesh mesh, int sharedIndices) {
        return new LayerBuffer(place, mesh, sharedIndices, null);
    }

    /** One whose quads are drawn from back to front. */
    static LayerBuffer sorted(SlabPlace place, LayerMesh mesh) {
        return new LayerBuffer(place, mesh, GL33C.glGenBuffers(), new QuadOrder(mesh));
    }

    int quads() {
        return quads;
    }

    Box bounds() {
        return bounds;
    }

    void draw(Program program, Viewpoint viewpoint) {
        GL33C.glBindVertexArray(array);
        int[] sorted = order == null ? null : order.sortFor(viewpoint.eye().along(origin, -1));
        if (sorted != null) {
            GL33C.glBufferData(GL33C.GL_ELEMENT_ARRAY_BUFFER, sorted, GL33C.GL_DYNAMIC_DRAW);
        }
        program.set("modelViewMatrix", viewpoint.modelView(origin));
        GL33C.glDrawElements(GL33C.GL_TRIANGLES, 6 * quads, GL33C.GL_UNSIGNED_INT, 0);
    }

    @Override
    public void close() {
        GL33C.glDeleteVertexArrays(array);
        GL33C.glDeleteBuffers(vertices);
        if (order != null) {
            GL33C.glDeleteBuffers(indices);
        }
    }

    private static void attribute(int location, int size, int type, int offset) {
        GL33C.glEnableVertexAttribArray(location);
        GL33C.glVertexAttribPointer(location, size, type, false, Integer.BYTES * Vertices.INTS, offset);
    }
}

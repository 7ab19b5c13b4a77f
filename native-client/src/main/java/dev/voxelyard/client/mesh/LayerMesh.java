package dev.voxelyard.client.mesh;

import dev.voxelyard.engine.collision.Box;

/** The quads of one layer of a slab, four {@link Vertices} each. */
public final class LayerMesh {
    private final int[] vertices;
    private final Box bounds;

    LayerMesh(int[] vertices, Box bounds) {
        this.vertices = vertices;
        this.bounds = bounds;
    }

    /** The array itself, which must not be changed. */
    public int[] vertices() {
        return vertices;
    }

    public int quads() {
        return vertices.length / Vertices.INTS_IN_A_QUAD;
    }

    /** From the slab's lowest corner. */
    public Box bounds() {
        return bounds;
    }

    /** A vertex's x, y or z within the slab, for the axes 0, 1 and 2. */
    public float position(int vertex, int axis) {
        return Vertices.coordinate(word(vertex, axis));
    }

    public int tile(int vertex) {
        return word(vertex, 3);
    }

    /** A vertex unpacked: x, y, z, u, v, red, green, blue, sky and occlusion. */
    public float[] corner(int vertex) {
        float[] corner = new float[10];
        for (int axis = 0; axis < 3; axis++) {
            corner[axis] = position(vertex, axis);
        }
        for (int axis = 0; axis < 2; axis++) {
            corner[3 + axis] = (float) word(vertex, 4 + axis) / Vertices.UV_SCALE - Vertices.UV_OFFSET;
        }
        for (int channel = 0; channel < 4; channel++) {
            corner[5 + channel] = (vertices[Vertices.INTS * vertex + 3] >> (8 * channel)) & 255;
        }
        corner[9] = vertices[Vertices.INTS * vertex + 5] >>> 24;
        return corner;
    }

    private int word(int vertex, int word) {
        return (vertices[Vertices.INTS * vertex + word / 2] >> (16 * (word & 1))) & 0xFFFF;
    }
}

package dev.voxelyard.content.model;

import dev.voxelyard.engine.space.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Triangles that share a texture, each anticlockwise from its front. It is immutable. */
public final class Mesh {
    /** Starts the name of a texture that blocks can use. */
    public static final String BLOCK_ATLAS = "blocks:";

    /** A vertex is its position, u, v and its normal. */
    static final int STRIDE = 8;

    private final String texture;
    private final boolean shading;
    private final float[] data;

    Mesh(String texture, boolean shading, float[] data) {
        this.texture = texture;
        this.shading = shading;
        this.data = data;
    }

    public String texture() {
        return texture;
    }

    /** Whether the texture is only a label, for which a block or an entity supplies one. */
    public boolean isSlot() {
        return texture.startsWith("$");
    }

    public boolean shading() {
        return shading;
    }

    public int triangles() {
        return data.length / (3 * STRIDE);
    }

    /** Three for each triangle. They are made anew at each call. */
    public List<Vertex> vertices() {
        List<Vertex> vertices = new ArrayList<>(data.length / STRIDE);
        for (int at = 0; at < data.length; at += STRIDE) {
            vertices.add(new Vertex(vectorAt(at), data[at + 3], data[at + 4], vectorAt(at + 5)));
        }
        return vertices;
    }

    public Mesh withTexture(String other) {
        return new Mesh(other, shading, data);
    }

    /** A copy with every position mapped, and the normals as they are. */
    Mesh moved(UnaryOperator<Vec3> move) {
        float[] moved = data.clone();
        for (int at = 0; at < data.length; at += STRIDE) {
            Vec3 position = move.apply(vectorAt(at));
            moved[at] = (float) position.x();
            moved[at + 1] = (float) position.y();
            moved[at + 2] = (float) position.z();
        }
        return new Mesh(texture, shading, moved);
    }

    private Vec3 vectorAt(int at) {
        return new Vec3(data[at], data[at + 1], data[at + 2]);
    }
}

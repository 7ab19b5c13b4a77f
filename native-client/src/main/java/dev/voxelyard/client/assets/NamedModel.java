package dev.voxelyard.client.assets;

import java.util.List;

/** The model of a bone or an item. */
public record NamedModel(List<Part> meshes) {
    /**
     * Triangles with one texture, and three, two and three numbers for each corner.
     *
     * @param texture a name, or a slot that starts with {@code $}
     * @param shading whether it takes light
     */
    public record Part(String texture, boolean shading, List<Float> positions, List<Float> uvs, List<Float> normals) {}
}

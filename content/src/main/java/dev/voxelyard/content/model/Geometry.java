package dev.voxelyard.content.model;

import dev.voxelyard.engine.space.Vec3;
import java.util.List;
import java.util.function.UnaryOperator;

/** The triangles of one model. */
public record Geometry(List<Mesh> meshes) {
    /** A client copies a block's faces for every cell that holds it. */
    public static final int MAX_BLOCK_TRIANGLES = 4096;

    public Geometry {
        meshes = List.copyOf(meshes);
    }

    public int triangles() {
        return meshes.stream().mapToInt(Mesh::triangles).sum();
    }

    /** A copy with every position mapped. The map must not turn the model, since the normals stay. */
    public Geometry moved(UnaryOperator<Vec3> move) {
        return new Geometry(meshes.stream().map(mesh -> mesh.moved(move)).toList());
    }

    public Geometry retextured(UnaryOperator<String> rename) {
        return new Geometry(meshes.stream()
                .map(mesh -> mesh.withTexture(rename.apply(mesh.texture())))
                .toList());
    }
}

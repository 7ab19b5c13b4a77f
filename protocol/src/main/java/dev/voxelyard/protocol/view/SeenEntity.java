package dev.voxelyard.protocol.view;

import dev.voxelyard.engine.space.Vec3;
import java.util.List;
import java.util.Map;

/**
 * An entity as a client knows it.
 *
 * @param basis its rotation times its size: nine numbers, column by column
 * @param matrices for each bone, relative to its parent: the x, y and z axes and the translation, three numbers each
 */
public record SeenEntity(
        long id,
        String type,
        Vec3 pos,
        List<Float> basis,
        Vec3 hitbox,
        Label label,
        Finish finish,
        List<Bone> bones,
        List<List<Float>> matrices) {

    /** The player whose body it is, or -1, and the name to show above it. */
    public record Label(long player, String name) {}

    /** What holds for all its bones. {@code textures} maps the slots of their models to textures. */
    public record Finish(boolean visible, Vec3 color, Map<String, String> textures) {}

    /** {@code parent} is an earlier bone's index, or -1. An empty {@code model} draws nothing. */
    public record Bone(int parent, String name, String model, boolean visible) {}
}

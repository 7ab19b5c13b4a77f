package dev.voxelyard.client.assets;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How one state of a block is drawn: as a cube of six faces in direction order, or else as quads. */
public record BlockModel(
        Layer layer,
        int group,
        Culling culling,
        boolean passesLight,
        boolean shadeless,
        boolean ambientOcclusion,
        boolean liquid,
        boolean scatter,
        boolean waving,
        boolean climateTint,
        boolean shadowless,
        @Nullable List<Face> cube,
        List<Quad> quads) {

    static BlockModel nothing(boolean passesLight) {
        return new BlockModel(
                Layer.OPAQUE,
                0,
                Culling.DEFAULT,
                passesLight,
                false,
                false,
                false,
                false,
                false,
                false,
                false,
                null,
                List.of());
    }

    public boolean isVisible() {
        return cube != null || !quads.isEmpty();
    }

    /**
     * One face of a cube.
     *
     * @param sparseTile the tile while dense rendering is off
     * @param turn quarter turns of the texture, anticlockwise
     */
    public record Face(int tile, int sparseTile, int turn, int tint) {}

    /**
     * Four corners, anticlockwise from the front.
     *
     * @param hiddenBy the index of the direction whose neighbour may hide it, or -1
     */
    public record Quad(
            List<Double> positions, List<Double> uvs, List<Double> normal, int tile, int tint, int hiddenBy) {}

    /** How a model's alpha is used. */
    public enum Layer {
        OPAQUE,
        CUTOUT,
        TRANSLUCENT
    }

    /** Whether a cube of the same group hides a face. */
    public enum Culling {
        DEFAULT,
        OPTIONAL,
        DISABLED
    }
}

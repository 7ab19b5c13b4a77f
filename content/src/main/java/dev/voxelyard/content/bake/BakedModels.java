package dev.voxelyard.content.bake;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Surface;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The document {@code models.json}. Blocks refer to models, and models to tiles, by index.
 *
 * @param damaged the model that fills a damaged section
 */
record BakedModels(int version, List<Tile> tiles, List<Block> blocks, List<StateModel> models, int damaged) {
    static final int VERSION = 1;

    /** A texture's rectangle in the atlas. No mipmap level up to {@code maxLevel} mixes it with another. The further frames of an animation lie to its right. */
    record Tile(int x, int y, int width, int height, int maxLevel, int frames) {
        /** The first of the square frames that this rectangle holds, if it has room for them. */
        Tile animated(int count) {
            return count > 1 && width == count * height
                    ? new Tile(x, y, height, height, Math.min(maxLevel, Integer.numberOfTrailingZeros(height)), count)
                    : this;
        }
    }

    /**
     * How a block's state selects its model.
     *
     * @param extended whether only the origin cell is drawn
     * @param models by variant, then by rotation
     * @param bodies by variant; unlisted variants have the first
     */
    record Block(
            String name,
            boolean placeholder,
            boolean extended,
            int variantOffset,
            int variantBits,
            List<List<Integer>> models,
            List<Body> bodies) {}

    /**
     * How one variant of a block meets bodies and rays.
     *
     * @param shapes by rotation; none for a block that just fills its cell
     * @param surface null for the usual one
     * @param liquid null for false
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Body(
            boolean obstacle,
            boolean selectable,
            List<TurnedShape> shapes,
            @Nullable Footing surface,
            @Nullable Boolean liquid) {
        static Body of(BlockDefinition block) {
            Footing footing = new Footing(block.surface());
            return new Body(
                    block.shape().obstacle(),
                    block.placement().selectable(),
                    TurnedShape.allOf(block.shape()),
                    footing.equals(new Footing(Surface.USUAL)) ? null : footing,
                    block.surface().liquid() ? true : null);
        }
    }

    /** What a walker needs of a {@link Surface}. */
    record Footing(double friction, double restitution, boolean climbable) {
        Footing(Surface surface) {
            this(surface.friction(), surface.restitution(), surface.climbable());
        }
    }

    /**
     * How one state is drawn: as a cube of six faces in direction order, or else as quads.
     *
     * @param group a cube that can be seen through hides only the faces of its own group
     * @param scatter whether the model is shifted a little, by a hash of its position
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record StateModel(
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
            List<Quad> quads) {}

    /**
     * One face of a cube.
     *
     * @param sparseTile the tile to use while dense rendering is off
     * @param turn quarter turns of the texture, anticlockwise as seen from outside
     */
    record Face(int tile, int sparseTile, int turn, int tint) {}

    /**
     * Four corners, anticlockwise as seen from the front.
     *
     * @param hiddenBy the index of the direction whose neighbour may hide the quad, or -1
     */
    record Quad(List<Float> positions, List<Float> uvs, List<Float> normal, int tile, int tint, int hiddenBy) {}

    /** How a model's alpha is used. */
    enum Layer {
        @JsonProperty("opaque")
        OPAQUE,
        @JsonProperty("cutout")
        CUTOUT,
        @JsonProperty("translucent")
        TRANSLUCENT
    }

    /** Whether a cube of the same group hides a face. */
    enum Culling {
        @JsonProperty("default")
        DEFAULT,
        @JsonProperty("optional")
        OPTIONAL,
        @JsonProperty("disabled")
        DISABLED
    }
}

package dev.voxelyard.content.bake;

import dev.voxelyard.content.bake.BakedModels.Culling;
import dev.voxelyard.content.bake.BakedModels.Face;
import dev.voxelyard.content.bake.BakedModels.Layer;
import dev.voxelyard.content.bake.BakedModels.Quad;
import dev.voxelyard.content.bake.BakedModels.StateModel;
import dev.voxelyard.engine.block.Appearance;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Look;
import dev.voxelyard.engine.block.Model;
import dev.voxelyard.engine.block.Orientation;
import dev.voxelyard.engine.block.Shape;
import dev.voxelyard.engine.space.Direction;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns each variant and rotation of each block into a model. Equal models are kept once. */
final class ModelBaker {
    /** Ends the name of the texture that stands in for one with holes while dense rendering is off. */
    static final String SPARSE_SUFFIX = "_opaque";

    private static final List<Integer> PLACEHOLDER_TINTS =
            List.of(0xFFC857, 0x8FD3FF, 0xB9F18C, 0xFF9E9E, 0xD3B5FF, 0x8FF0DC, 0xFFB27A, 0xE4E4E4);

    private final Atlas atlas;
    private final BlockFacets facets;
    private final Map<StateModel, Integer> models = new LinkedHashMap<>();

    private ModelBaker(Atlas atlas, BlockFacets facets) {
        this.facets = facets;
        this.atlas = atlas;
    }

    static BakedModels bake(BlockTable table, Atlas atlas, BlockFacets facets) {
        ModelBaker baker = new ModelBaker(atlas, facets);
        List<BakedModels.Block> blocks = IntStream.range(0, table.size())
                .mapToObj(number -> table.isPlaceholder(number)
                        ? baker.placeholder(table.get(number).name())
                        : baker.block(table.get(number), number))
                .toList();
        int damaged = baker.standIn(StandIn.DAMAGED, Look.WHITE, true);
        return new BakedModels(BakedModels.VERSION, atlas.tiles(), blocks, List.copyOf(baker.models.keySet()), damaged);
    }

    private BakedModels.Block placeholder(String name) {
        int tint = PLACEHOLDER_TINTS.get(Math.floorMod(name.hashCode(), PLACEHOLDER_TINTS.size()));
        int model = standIn(StandIn.PLACEHOLDER, tint, false);
        return new BakedModels.Block(
                name,
                true,
                false,
                0,
                0,
                List.of(List.of(model)),
                List.of(new BakedModels.Body(true, true, List.of(), null, null)));
    }

    private int standIn(StandIn texture, int tint, boolean shadeless) {
        List<Face> faces = Collections.nCopies(6, new Face(texture.tile, texture.tile, 0, tint));
        return indexOf(new StateModel(
                Layer.OPAQUE,
                0,
                Culling.DEFAULT,
                false,
                shadeless,
                true,
                false,
                false,
                false,
                false,
                false,
                faces,
                List.of()));
    }

    private BakedModels.Block block(BlockDefinition block, int number) {
        Appearance appearance = block.appearance();
        List<List<Integer>> variants = IntStream.range(0, appearance.looks().size())
                .mapToObj(variant -> block.shape().rotation().orientations().stream()
                        .map(orientation -> indexOf(model(
                                block.inState(appearance.withVariant(0, variant)),
                                number,
                                appearance.look(variant),
                                orientation)))
                        .toList())
                .toList();
        return new BakedModels.Block(
                block.name(),
                false,
                block.shape().extended(),
                appearance.variantOffset(),
                appearance.variantBits(),
                variants,
                Stream.concat(Stream.of(block), block.states().stream())
                        .map(BakedModels.Body::of)
                        .toList());
    }

    private int indexOf(StateModel model) {
        return models.computeIfAbsent(model, unused -> models.size());
    }

    private StateModel model(BlockDefinition block, int number, Look look, Orientation orientation) {
        Appearance appearance = block.appearance();
        boolean isCube = look.model() instanceof Model.Cube && !block.shape().extended();
        List<Face> faces = isCube ? faces(look, orientation) : List.of();
        List<Quad> quads = isCube ? List.of() : quads(look, block.shape(), orientation);
        boolean holes = faces.stream().anyMatch(face -> atlas.hasHoles(face.tile()))
                || quads.stream().anyMatch(quad -> atlas.hasHoles(quad.tile()));
        Layer layer = appearance.translucent() ? Layer.TRANSLUCENT : holes ? Layer.CUTOUT : Layer.OPAQUE;
        // Left in group 0, a cube that can be seen through would cut holes into the ordinary blocks around it.
        boolean needsOwnGroup = isCube && layer != Layer.OPAQUE && look.drawGroup() == 0;
        return new StateModel(
                layer,
                needsOwnGroup ? -number : look.drawGroup(),
                Culling.valueOf(look.culling().name()),
                block.lighting().passesLight(),
                appearance.shadeless() || facets.isShadeless(look),
                appearance.ambientOcclusion(),
                isCube && appearance.translucent() && !block.shape().obstacle(),
                look.model() instanceof Model.Cross,
                appearance.foliage().waving(),
                appearance.foliage().climateTint(),
                block.lighting().shadowless(),
                isCube ? faces : null,
                quads);
    }

    private List<Face> faces(Look look, Orientation orientation) {
        Face[] faces = new Face[6];
        for (Direction own : Direction.ALL) {
            Direction turned = orientation.turn(own);
            String texture = look.textures().get(own.index);
            boolean hasSparse = look.culling() == Look.Culling.OPTIONAL && atlas.has(texture + SPARSE_SUFFIX);
            faces[turned.index] = new Face(
                    atlas.tileOf(texture),
                    atlas.tileOf(hasSparse ? texture + SPARSE_SUFFIX : texture),
                    FaceFrame.of(turned)
                            .turnsTo(orientation.turn(FaceFrame.of(own).right())),
                    look.tints().get(own.index));
        }
        return List.of(faces);
    }

    /** A cross stays upright in every rotation. */
    private List<Quad> quads(Look look, Shape shape, Orientation orientation) {
        boolean cross = look.model() instanceof Model.Cross;
        return facets.of(look, shape).stream()
                .map(facet -> facet.toQuad(cross ? Orientation.IDENTITY : orientation, tileOf(facet, look)))
                .toList();
    }

    private int tileOf(Facet facet, Look look) {
        return facets.lacksModel(look) && !atlas.has(facet.texture())
                ? StandIn.HITBOX.tile
                : atlas.tileOf(facet.texture());
    }
}

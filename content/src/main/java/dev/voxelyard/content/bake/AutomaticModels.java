package dev.voxelyard.content.bake;

import dev.voxelyard.content.model.Geometry;
import dev.voxelyard.content.model.GeometryBuilder;
import dev.voxelyard.content.model.Mesh;
import dev.voxelyard.content.model.ModelFiles;
import dev.voxelyard.content.model.Vertex;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Catalog;
import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.block.Look;
import dev.voxelyard.engine.block.Model;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The models that every item and block has with no file: {@code NAME.model}, and {@code NAME.model$VARIANT}. */
final class AutomaticModels {
    private static final Pattern NAME = Pattern.compile("(.+)\\.model(?:\\$([0-9]{1,2}))?");

    /** The size of a block that lies on the ground as an item. */
    private static final double DROP_SCALE = 0.2;

    private final Catalog catalog;
    private final ModelFiles models;

    AutomaticModels(Catalog catalog, ModelFiles models) {
        this.catalog = catalog;
        this.models = models;
    }

    Optional<Geometry> find(String name) {
        Matcher match = NAME.matcher(name);
        if (!match.matches()) {
            return Optional.empty();
        }
        int variant = match.group(2) == null ? 0 : Integer.parseInt(match.group(2));
        return catalog.items().stream()
                .filter(item -> item.name().equals(match.group(1)))
                .findFirst()
                .map(this::ofItem)
                .or(() -> block(match.group(1))
                        .map(block -> ofBlock(block, block.appearance().look(variant))));
    }

    private Optional<BlockDefinition> block(String name) {
        return catalog.blocks().stream()
                .filter(block -> block.name().equals(name))
                .findFirst();
    }

    private Geometry ofItem(ItemDefinition item) {
        return switch (item.iconType()) {
            case NONE -> new Geometry(List.of());
            case SPRITE -> sprite(item.icon());
            case BLOCK ->
                block(item.icon()).map(this::dropped).orElseGet(() -> sprite(Mesh.BLOCK_ATLAS + Look.MISSING_TEXTURE));
        };
    }

    private Geometry sprite(String texture) {
        return models.find(ModelFiles.SPRITE).orElseThrow().retextured(own -> own.equals("$0") ? texture : own);
    }

    private Geometry dropped(BlockDefinition block) {
        Look look = block.appearance().look(0);
        if (look.model() instanceof Model.Cross) {
            return sprite(Mesh.BLOCK_ATLAS + look.textures().get(0));
        }
        // An invisible block still has an item, which players must be able to see.
        return shrunk(ofBlock(
                block,
                look.model() instanceof Model.None
                        ? new Look(new Model.Cube(), look.textures(), look.culling(), look.drawGroup())
                        : look));
    }

    private Geometry ofBlock(BlockDefinition block, Look look) {
        return BlockFacets.fileOf(look, models).orElseGet(() -> {
            GeometryBuilder geometry = new GeometryBuilder();
            // The readers allow a block more primitives than one model can hold.
            BlockFacets.plain(look, block.shape()).stream()
                    .limit(GeometryBuilder.MAX_MESHES)
                    .forEach(facet -> geometry.add(
                            new GeometryBuilder.Surface(
                                    Mesh.BLOCK_ATLAS + facet.texture(),
                                    !block.appearance().shadeless()),
                            corners(facet),
                            0));
            return geometry.build();
        });
    }

    private static List<Vertex> corners(Facet facet) {
        return IntStream.range(0, 4)
                .mapToObj(i -> new Vertex(
                        facet.corners().get(i),
                        facet.uvs().get(2 * i),
                        facet.uvs().get(2 * i + 1),
                        facet.normal()))
                .toList();
    }

    /** Centred, with its longest side at the size of a drop. */
    private static Geometry shrunk(Geometry geometry) {
        Optional<Hitbox> bounds = geometry.meshes().stream()
                .flatMap(mesh -> mesh.vertices().stream())
                .map(Vertex::position)
                .map(point -> new Hitbox(point.x(), point.y(), point.z(), 0, 0, 0))
                .reduce(Hitbox::union);
        return bounds.map(box -> {
                    double scale = DROP_SCALE / Math.max(box.width(), Math.max(box.height(), box.depth()));
                    Vec3 centre =
                            new Vec3(box.x() + box.width() / 2, box.y() + box.height() / 2, box.z() + box.depth() / 2);
                    return geometry.moved(point -> new Vec3(0, 0, 0).along(point.along(centre, -1), scale));
                })
                .orElse(geometry);
    }
}

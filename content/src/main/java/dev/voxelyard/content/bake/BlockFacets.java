package dev.voxelyard.content.bake;

import dev.voxelyard.content.model.Geometry;
import dev.voxelyard.content.model.Mesh;
import dev.voxelyard.content.model.ModelFiles;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Catalog;
import dev.voxelyard.engine.block.Look;
import dev.voxelyard.engine.block.Model;
import dev.voxelyard.engine.block.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The faces of a catalog's blocks, from their model files where they name one. */
final class BlockFacets {
    /** Counted for each variant and rotation, so that a small pack cannot make a huge document. */
    private static final int MAX_FILE_TRIANGLES = 1 << 18;

    private static final List<String> SLOTS = List.of("$0", "$1", "$2", "$3", "$4", "$5");

    private final Map<Look, Geometry> fromFiles = new HashMap<>();
    private final List<String> problems = new ArrayList<>();

    BlockFacets(Catalog catalog, ModelFiles models) {
        int left = MAX_FILE_TRIANGLES;
        Set<Look> refused = new HashSet<>();
        for (BlockDefinition block : catalog.blocks()) {
            for (Look look : block.appearance().looks()) {
                Geometry geometry = fileOf(look, models).orElse(null);
                if (geometry == null) {
                    continue;
                }
                int cost = geometry.triangles() * block.shape().rotation().count();
                if (cost <= left) {
                    left -= cost;
                    fromFiles.put(look, geometry);
                } else if (refused.add(look)) {
                    problems.add("The blocks' models have more than " + MAX_FILE_TRIANGLES + " triangles, so "
                            + block.name() + " is drawn as its hitboxes");
                }
            }
        }
        fromFiles.keySet().removeAll(refused);
    }

    /** The model file of a look, with its slots filled, if it has one that a block can use. */
    static Optional<Geometry> fileOf(Look look, ModelFiles models) {
        return fileName(look)
                .flatMap(models::find)
                .filter(geometry -> geometry.triangles() <= Geometry.MAX_BLOCK_TRIANGLES)
                .map(geometry -> filled(geometry, look));
    }

    static Geometry filled(Geometry geometry, Look look) {
        return geometry.retextured(texture ->
                SLOTS.contains(texture) ? Mesh.BLOCK_ATLAS + look.textures().get(SLOTS.indexOf(texture)) : texture);
    }

    /** The faces of a look without its model file. */
    static List<Facet> plain(Look look, Shape shape) {
        if (look.model() instanceof Model.Quads given) {
            return given.quads().stream()
                    .flatMap(quad -> Facet.of(quad).stream())
                    .toList();
        }
        List<Patch> patches = Patches.of(look, shape);
        return IntStream.range(0, patches.size())
                .mapToObj(i -> patches.get(i)
                        .toFacet(look.model() instanceof Model.Cross)
                        .tinted(look.tints().get(look.model() instanceof Model.Cube ? i : 0)))
                .toList();
    }

    List<Facet> of(Look look, Shape shape) {
        Geometry geometry = fromFiles.get(look);
        return geometry == null
                ? plain(look, shape)
                : geometry.meshes().stream()
                        .flatMap(mesh -> MeshFacets.of(mesh).stream())
                        .map(facet -> facet.tinted(look.tints().get(0)))
                        .toList();
    }

    /** Whether a look names a model file that cannot be drawn. */
    boolean lacksModel(Look look) {
        return fileName(look).isPresent() && !fromFiles.containsKey(look);
    }

    boolean isShadeless(Look look) {
        Geometry geometry = fromFiles.get(look);
        return geometry != null && geometry.meshes().stream().noneMatch(Mesh::shading);
    }

    List<String> problems() {
        return problems;
    }

    private static Optional<String> fileName(Look look) {
        return look.model() instanceof Model.Custom custom ? Optional.ofNullable(custom.file()) : Optional.empty();
    }
}

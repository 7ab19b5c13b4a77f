package dev.voxelyard.content.bake;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.image.Png;
import dev.voxelyard.content.model.Geometry;
import dev.voxelyard.content.model.Mesh;
import dev.voxelyard.content.model.Vertex;
import dev.voxelyard.engine.block.ItemDefinition;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** What clients ask for by name, as entities and inventories come to need it: models, textures and items' icons. */
public final class NamedAssets {
    private static final JsonMapper JSON = JsonMapper.builder().build();
    private static final int VERSION = 1;

    private final LoadedContent content;

    record ModelDocument(int version, List<MeshView> meshes) {}

    record MeshView(String texture, boolean shading, List<Float> positions, List<Float> uvs, List<Float> normals) {}

    record ItemsDocument(int version, List<ItemView> items) {}

    record ItemView(
            String name,
            String caption,
            String model,
            @Nullable String sprite,
            @Nullable String block) {}

    public NamedAssets(LoadedContent content) {
        this.content = content;
    }

    /** A model file or a part of one, or the automatic model of an item or a block. */
    public Optional<byte[]> modelJson(String name) {
        return model(name)
                .map(geometry -> new ModelDocument(
                        VERSION,
                        geometry.meshes().stream().map(NamedAssets::view).toList()))
                .map(JSON::writeValueAsBytes);
    }

    /** A stand-in if no pack has the texture, or it is damaged. */
    public byte[] texturePng(String name) {
        return content.texture(name).orElseGet(() -> Png.write(StandIn.NOT_FOUND.draw()));
    }

    public byte[] itemsJson() {
        List<ItemView> items = content.catalog().items().stream()
                .map(item -> new ItemView(
                        item.name(),
                        item.caption(),
                        item.modelName(),
                        item.iconType() == ItemDefinition.IconType.SPRITE ? item.icon() : null,
                        item.iconType() == ItemDefinition.IconType.BLOCK ? item.icon() : null))
                .toList();
        return JSON.writeValueAsBytes(new ItemsDocument(VERSION, items));
    }

    Optional<Geometry> model(String name) {
        return new AutomaticModels(content.catalog(), content.models())
                .find(name)
                .or(() -> content.models().find(name));
    }

    private static MeshView view(Mesh mesh) {
        FloatArrayList positions = new FloatArrayList();
        FloatArrayList uvs = new FloatArrayList();
        FloatArrayList normals = new FloatArrayList();
        for (Vertex vertex : mesh.vertices()) {
            append(
                    positions,
                    vertex.position().x(),
                    vertex.position().y(),
                    vertex.position().z());
            append(uvs, vertex.u(), vertex.v());
            append(
                    normals,
                    vertex.normal().x(),
                    vertex.normal().y(),
                    vertex.normal().z());
        }
        return new MeshView(mesh.texture(), mesh.shading(), positions, uvs, normals);
    }

    private static void append(FloatArrayList list, double... values) {
        for (double value : values) {
            list.add((float) (Math.rint(value * 1e5) / 1e5 + 0.0));
        }
    }
}

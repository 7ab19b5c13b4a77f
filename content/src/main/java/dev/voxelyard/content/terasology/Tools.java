package dev.voxelyard.content.terasology;

import dev.voxelyard.content.model.Mesh;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.content.text.JsonObject;
import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.block.Lighting;
import dev.voxelyard.engine.block.Look;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Makes items of the prefabs whose damage type is stronger against some categories of block. */
final class Tools {
    private final Modules modules;
    private final Prefabs prefabs;

    Tools(Modules modules, Prefabs prefabs) {
        this.modules = modules;
        this.prefabs = prefabs;
    }

    List<ItemDefinition> of(Pack module) {
        return modules.all(module, Asset.Kind.PREFAB).stream()
                .flatMap(prefab -> tool(prefab).stream())
                .toList();
    }

    private Optional<ItemDefinition> tool(Asset prefab) {
        Map<String, Object> components = prefabs.of(prefab);
        Object item = Json.get(components, "Item");
        Map<String, Object> damage = prefabs.of(Json.text(item, "damageType", ""), prefab.holder());
        if (!(Json.get(Json.get(damage, "blockDamageModifier"), "materialDamageMultiplier")
                instanceof Map<?, ?> factors)) {
            return Optional.empty();
        }
        Map<String, Double> speeds = new HashMap<>();
        factors.forEach((category, factor) -> {
            if (factor instanceof Number speed && speed.doubleValue() > 0) {
                speeds.put(String.valueOf(category).toLowerCase(Locale.ROOT), speed.doubleValue());
            }
        });
        return Optional.of(new ItemDefinition(
                prefab.uri(),
                Json.text(Json.get(components, "DisplayName"), "name", prefab.name()),
                "",
                ItemDefinition.IconType.SPRITE,
                Mesh.BLOCK_ATLAS + icon(Json.text(item, "icon", ""), prefab.holder()),
                null,
                prefab.uri() + ".model",
                1,
                -1,
                Lighting.OPAQUE,
                null,
                Set.of(),
                components,
                Map.copyOf(speeds)));
    }

    /** An icon is a texture, or {@code atlas#name} for a cell of an atlas's grid. */
    private String icon(String uri, Pack from) {
        int mark = uri.indexOf('#');
        if (mark < 0) {
            Asset texture = modules.find(Asset.Kind.TEXTURE, uri, from);
            return texture == null ? Look.MISSING_TEXTURE : texture.texture().name();
        }
        Asset atlas = modules.find(Asset.Kind.ATLAS, uri.substring(0, mark), from);
        try {
            return atlas == null ? Look.MISSING_TEXTURE : cell(atlas, uri.substring(mark + 1));
        } catch (PackException unreadable) {
            return Look.MISSING_TEXTURE;
        }
    }

    private String cell(Asset atlas, String name) {
        JsonObject json = atlas.json();
        Object grid = Json.get(json, "grid");
        Asset texture = modules.find(Asset.Kind.TEXTURE, Json.text(json, "texture", ""), atlas.holder());
        double[] size = Json.numbers(Json.get(grid, "tileSize"), 2);
        double[] cells = Json.numbers(Json.get(grid, "gridDimensions"), 2);
        double[] offset = Objects.requireNonNullElse(Json.numbers(Json.get(grid, "gridOffset"), 2), new double[2]);
        int index = Json.list(grid, "tileNames").stream()
                .map(each -> String.valueOf(each).equalsIgnoreCase(name))
                .toList()
                .indexOf(true);
        if (texture == null || size == null || cells == null || cells[0] < 1 || index < 0) {
            return Look.MISSING_TEXTURE;
        }
        int column = index % (int) cells[0];
        int row = index / (int) cells[0];
        return texture.texture()
                .cropped(List.of(
                        (int) (offset[0] + column * size[0]), (int) (offset[1] + row * size[1]), (int) size[0], (int)
                                size[1]))
                .name();
    }
}

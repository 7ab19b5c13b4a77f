package dev.voxelyard.content.voxelcore;

import dev.voxelyard.content.model.Geometry;
import dev.voxelyard.content.model.Mesh;
import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.engine.block.Look;
import dev.voxelyard.engine.block.Model;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The keys that a variant may change: textures, model, culling, draw group and tint. */
record LookSettings(
        List<String> textures, String model, Model.Custom custom, Look.Culling culling, int drawGroup, int tint) {
    static final LookSettings DEFAULT = new LookSettings(
            Collections.nCopies(6, Look.MISSING_TEXTURE),
            "block",
            new Model.Custom(null, List.of(), List.of()),
            Look.Culling.DEFAULT,
            0,
            Look.WHITE);

    private static final List<String> MODELS = List.of("block", "none", "X", "aabb", "custom");
    private static final Map<String, Look.Culling> CULLINGS = Map.of(
            "default", Look.Culling.DEFAULT, "optional", Look.Culling.OPTIONAL, "disabled", Look.Culling.DISABLED);

    boolean isCube() {
        return model.equals("block");
    }

    /** These with the keys of a block or a variant over them. */
    LookSettings with(Members json, ContentBuilder content) {
        String nextModel = json.string("model", model);
        if (!MODELS.contains(nextModel)) {
            content.report(json.warning(
                    "model", "is '" + nextModel + "', which is none of " + MODELS + ", so nothing is drawn"));
            nextModel = "none";
        }
        Model.Custom nextCustom = nextModel.equals("custom") ? custom(json, content) : named(json);
        Look.Culling nextCulling = json.has("culling") ? CULLINGS.get(json.string("culling", "")) : culling;
        if (nextCulling == null) {
            content.report(json.warning("culling", "must be 'default', 'optional' or 'disabled', and is ignored"));
        }
        return new LookSettings(
                textures(json, content),
                nextModel,
                nextCustom,
                nextCulling == null ? culling : nextCulling,
                // VoxelCore keeps the group in one byte, so -1 and 255 are the same group.
                (int) (long) json.number("draw-group", drawGroup) & 0xFF,
                Tints.of(json, tint));
    }

    /** A cube model cannot span cells, so an extended block is drawn as a box. */
    Look build(boolean extended) {
        Model built = switch (model) {
            case "block" -> extended ? new Model.Box() : new Model.Cube();
            case "aabb" -> new Model.Box();
            case "X" -> new Model.Cross();
            case "custom" -> custom;
            default -> new Model.None();
        };
        return new Look(built, textures, culling, drawGroup).tinted(tint);
    }

    static void checkTextures(Collection<String> names, Place place, ContentBuilder content) {
        names.forEach(name ->
                content.assets().blockTextureFault(name).map(place::warning).ifPresent(content::report));
    }

    private List<String> textures(Members json, ContentBuilder content) {
        if (json.has("texture")) {
            String texture = json.string("texture", "");
            checkTextures(List.of(texture), json.place("texture"), content);
            if (json.has("texture-faces")) {
                content.report(json.warning("texture-faces", "has no effect next to 'texture'"));
            }
            return Collections.nCopies(6, texture);
        }
        if (!json.has("texture-faces")) {
            return textures;
        }
        List<String> faces = json.strings("texture-faces");
        if (faces.size() < 6) {
            throw json.error("texture-faces", "needs 6 names (-X, +X, -Y, +Y, -Z, +Z), and has " + faces.size());
        }
        checkTextures(faces.subList(0, 6), json.place("texture-faces"), content);
        return faces.subList(0, 6);
    }

    /** A model file that is named here replaces the geometry that came from a parent. */
    private Model.Custom named(Members json) {
        return json.string("model-name")
                .filter(name -> !name.isEmpty())
                .map(name -> new Model.Custom(name, List.of(), List.of()))
                .orElse(custom);
    }

    private Model.Custom custom(Members json, ContentBuilder content) {
        Model.Custom named = named(json);
        String file = json.string("model-name", "");
        if (!file.isEmpty()) {
            checkModel(file, json, content);
            return named;
        }
        Optional<Members> primitives = json.object("model-primitives");
        if (primitives.isPresent()) {
            return Primitives.read(primitives.get(), content);
        }
        if (!model.equals("custom") && named.file() == null) {
            throw json.error("model", "is 'custom', which needs 'model-name' or 'model-primitives'");
        }
        return named;
    }

    private static void checkModel(String name, Members json, ContentBuilder content) {
        Geometry geometry = content.models().find(name).orElse(null);
        if (geometry == null) {
            content.report(
                    json.warning("model-name", "is '" + name + "', but no loaded pack has that file in models/"));
        } else if (geometry.triangles() > Geometry.MAX_BLOCK_TRIANGLES) {
            content.report(json.warning(
                    "model-name",
                    "has " + geometry.triangles() + " triangles, and a block's model at most "
                            + Geometry.MAX_BLOCK_TRIANGLES + ", so its hitboxes are drawn"));
        } else {
            geometry.meshes().stream()
                    .filter(mesh -> !mesh.isSlot() && !mesh.texture().startsWith(Mesh.BLOCK_ATLAS))
                    .forEach(mesh -> content.report(json.warning(
                            "model-name",
                            "uses the texture '" + mesh.texture() + "', but a block's must start with 'blocks:'")));
        }
    }
}

package dev.voxelyard.content.terasology;

import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.content.text.JsonObject;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The components of prefabs, after their parents and the deltas of other modules. */
final class Prefabs {
    private static final int MAX_DEPTH = 32;

    private final Modules modules;
    private final Consumer<Problem> problems;
    private final Map<String, Map<String, Object>> read = new HashMap<>();

    Prefabs(Modules modules, Consumer<Problem> problems) {
        this.modules = modules;
        this.problems = problems;
    }

    /** Empty if there is no such prefab. */
    Map<String, Object> of(String uri, Pack from) {
        Asset asset = modules.find(Asset.Kind.PREFAB, uri, from);
        return asset == null ? Map.of() : of(asset);
    }

    Map<String, Object> of(Asset asset) {
        return of(asset, 0);
    }

    /** A parent that belongs to the engine or to a module of code is simply absent. */
    private Map<String, Object> of(Asset asset, int depth) {
        Map<String, Object> known = read.get(asset.uri());
        if (known != null) {
            return known;
        }
        Map<String, Object> components = Map.of();
        try {
            JsonObject json = asset.json();
            Asset parent = modules.find(Asset.Kind.PREFAB, Json.text(json, "parent", ""), asset.holder());
            components = Json.merged(parent == null || depth >= MAX_DEPTH ? Map.of() : of(parent, depth + 1), json);
            for (Asset delta : modules.deltas(asset)) {
                components = Json.merged(components, delta.json());
            }
        } catch (PackException e) {
            Problem fault = e.problem();
            problems.accept(new Place(fault.pack(), fault.file(), fault.line())
                    .warning(fault.cause() + ", so its components are not used"));
        }
        read.put(asset.uri(), components);
        return components;
    }
}

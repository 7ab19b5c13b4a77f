package dev.voxelyard.content.terasology;

import dev.voxelyard.content.pack.Dependency;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Problem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The assets of the loaded modules, by URI. Letter case does not count, nor do the folders below an asset's own. */
final class Modules {
    static final String ENGINE = "engine";

    static final String CORE_ASSETS = "coreassets";

    private final Map<String, Pack> packs = new LinkedHashMap<>();
    private final Map<Shelf, Map<String, Asset>> shelves = new HashMap<>();
    private final List<Pack> patchers;

    Modules(List<Pack> loaded, Consumer<Problem> problems) {
        for (Pack pack : loaded) {
            packs.putIfAbsent(pack.id().toLowerCase(Locale.ROOT), pack);
            for (Asset.Kind kind : Asset.Kind.values()) {
                for (Asset asset : files(pack, pack, "assets", kind)) {
                    Asset first = shelf(pack, kind).putIfAbsent(key(asset.name()), asset);
                    if (first != null && kind == Asset.Kind.BLOCK) {
                        problems.accept(
                                asset.place().warning("It is not read, since " + first.path() + " has the same name"));
                    }
                }
            }
        }
        patchers = loaded.stream()
                .filter(pack -> !pack.files().under("overrides").isEmpty()
                        || !pack.files().under("deltas").isEmpty())
                .toList();
        for (Pack holder : patchers) {
            for (Pack module : loaded) {
                for (Asset.Kind kind : Asset.Kind.values()) {
                    for (Asset override : files(module, holder, "overrides/" + module.id(), kind)) {
                        shelf(module, kind)
                                .computeIfPresent(
                                        key(override.name()),
                                        (key, replaced) -> new Asset(module, replaced.name(), holder, override.path()));
                    }
                }
            }
        }
    }

    /** Older content says {@code core} for what is now CoreAssets. */
    static String canonical(String id) {
        return key(id).equals("core") ? CORE_ASSETS : key(id);
    }

    /** The name in a URI of the engine's, or in a bare one, in lower case; empty for another module's. */
    static String builtInName(String uri) {
        int colon = uri.indexOf(':');
        return colon < 0 || key(uri.substring(0, colon)).equals(ENGINE) ? key(uri.substring(colon + 1)) : "";
    }

    @Nullable
    Pack module(String id) {
        return packs.getOrDefault(key(id), packs.get(canonical(id)));
    }

    Collection<Asset> all(Pack module, Asset.Kind kind) {
        return shelf(module, kind).values();
    }

    /** A bare name is looked for in the module that wrote it, then in those that it depends on, the nearest first, then in the rest. */
    @Nullable
    Asset find(Asset.Kind kind, String uri, Pack from) {
        int colon = uri.indexOf(':');
        String name = key(uri.substring(colon + 1));
        if (colon >= 0) {
            String id = key(uri.substring(0, colon));
            // The engine's own blocks and tiles moved to CoreAssets.
            boolean moved = id.equals(ENGINE) && (kind == Asset.Kind.BLOCK || kind == Asset.Kind.TILE);
            Pack module = module(moved ? CORE_ASSETS : id);
            return module == null ? null : shelf(module, kind).get(name);
        }
        List<Pack> reach = new ArrayList<>(List.of(from));
        for (int i = 0; i < reach.size(); i++) {
            Asset asset = shelf(reach.get(i), kind).get(name);
            if (asset != null) {
                return asset;
            }
            for (Dependency dependency : reach.get(i).dependencies()) {
                Pack next = module(dependency.id());
                if (next != null && !reach.contains(next)) {
                    reach.add(next);
                }
            }
        }
        if (kind == Asset.Kind.SHAPE && BuiltInShapes.ALL.containsKey(name)) {
            return null;
        }
        return packs.values().stream()
                .map(other -> shelf(other, kind).get(name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** The files that patch a prefab, in load order. */
    List<Asset> deltas(Asset prefab) {
        return patchers.stream()
                .flatMap(holder ->
                        files(
                                prefab.module(),
                                holder,
                                "deltas/" + prefab.module().id(),
                                Asset.Kind.PREFAB)
                                .stream())
                .filter(delta -> delta.name().equalsIgnoreCase(prefab.name()))
                .toList();
    }

    /** Why a URI names nothing, as the end of a sentence. */
    String absence(String uri) {
        String id = uri.substring(0, Math.max(0, uri.indexOf(':'))).strip();
        return "'" + uri + "'"
                + (id.isEmpty() || id.equalsIgnoreCase(ENGINE) || module(id) != null
                        ? ", which no loaded module has"
                        : ", but the module '" + id + "' is not loaded");
    }

    private Map<String, Asset> shelf(Pack module, Asset.Kind kind) {
        return shelves.computeIfAbsent(new Shelf(module.id(), kind), unused -> new TreeMap<>());
    }

    private static List<Asset> files(Pack module, Pack holder, String root, Asset.Kind kind) {
        return holder.files().under(root + "/" + kind.folder).stream()
                .filter(path -> key(path).endsWith(kind.extension))
                .map(path -> new Asset(
                        module,
                        path.substring(path.lastIndexOf('/') + 1, path.length() - kind.extension.length()),
                        holder,
                        path))
                .filter(asset -> !asset.name().isEmpty())
                .toList();
    }

    private static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    private record Shelf(String module, Asset.Kind kind) {}
}

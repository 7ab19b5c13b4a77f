package dev.voxelyard.content.terasology;

import dev.voxelyard.content.files.FileTree;
import dev.voxelyard.content.pack.Dependency;
import dev.voxelyard.content.pack.Manifest;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.content.text.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads {@code module.txt}. Many dependencies are Java code that nothing here could run, so none is required. */
final class ModuleFile {
    static final String NAME = "module.txt";

    private static final Pattern ID = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9_.-]{0,63}");
    private static final Pattern CORE_URI = Pattern.compile("(?i)[\"']core(assets)?:");
    private static final Set<String> RESERVED = Set.of("core", Modules.ENGINE);

    private ModuleFile() {}

    static Manifest read(String folderName, FileTree files) {
        Place file = new Place(folderName, files.find(NAME).orElse(NAME), 0);
        JsonObject json = Json.parse(files, file);
        String id = Json.text(json, "id", "").strip();
        if (!ID.matcher(id).matches() || RESERVED.contains(id)) {
            throw new PackException(
                    file.atLine(json.lineOf("id")),
                    "'id' needs 1 to 64 letters, digits, '_', '-' or '.', and cannot be 'core' or 'engine'");
        }
        List<Dependency> dependencies = listed(json).stream()
                .map(entry -> new Dependency(
                        Json.text(entry, "id", ""),
                        Boolean.TRUE.equals(Json.get(entry, "optional"))
                                ? Dependency.Kind.WEAK
                                : Dependency.Kind.OPTIONAL,
                        Dependency.ANY_VERSION))
                .filter(dependency -> !dependency.id().equalsIgnoreCase(id))
                .collect(Collectors.toCollection(ArrayList::new));
        // Modules of code, which are seldom installed, are often all that brings CoreAssets in.
        boolean named = Stream.concat(Stream.of(id), dependencies.stream().map(Dependency::id))
                .anyMatch(other -> Modules.canonical(other).equals(Modules.CORE_ASSETS));
        if (!named && usesCoreAssets(files)) {
            dependencies.add(new Dependency("CoreAssets", Dependency.Kind.OPTIONAL, Dependency.ANY_VERSION));
        }
        return new Manifest(
                id,
                Json.text(json, "displayName", id),
                Json.text(json, "version", ""),
                Json.text(json, "author", ""),
                Json.text(json, "description", ""),
                dependencies,
                new Place(id, file.file(), json.lineOf("dependencies")));
    }

    static void checkDependencies(Pack pack, Modules modules, Consumer<Problem> problems) {
        Place place = pack.manifest().place();
        for (JsonObject entry : listed(Json.parse(pack.files(), place))) {
            String id = Json.text(entry, "id", "");
            String least = release(Json.text(entry, "minVersion", "0"));
            Pack found = modules.module(id);
            if (found == null && !Boolean.TRUE.equals(Json.get(entry, "optional"))) {
                problems.accept(place.atLine(entry.lineOf("id"))
                        .warning("The module '" + id + "' is not loaded, which matters only if blocks use its assets"));
            } else if (found != null
                    && !new Dependency(id, Dependency.Kind.OPTIONAL, ">=" + least).accepts(release(found.version()))) {
                problems.accept(place.atLine(entry.lineOf("minVersion"))
                        .warning("It asks for version " + least + " of '" + id + "', and " + found.version()
                                + " is used"));
            }
        }
    }

    private static boolean usesCoreAssets(FileTree files) {
        return files.under("assets/" + Asset.Kind.BLOCK.folder).stream()
                .filter(path -> files.size(path) <= Json.MAX_BYTES)
                .anyMatch(path -> CORE_URI.matcher(files.text(path).orElse("")).find());
    }

    private static List<JsonObject> listed(JsonObject json) {
        return Json.list(json, "dependencies").stream()
                .filter(JsonObject.class::isInstance)
                .map(JsonObject.class::cast)
                .filter(entry -> !Json.text(entry, "id", Modules.ENGINE).equalsIgnoreCase(Modules.ENGINE))
                .toList();
    }

    private static String release(String version) {
        return version.replaceFirst("-.*", "");
    }
}

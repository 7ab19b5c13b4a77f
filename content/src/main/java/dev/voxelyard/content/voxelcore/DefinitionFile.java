package dev.voxelyard.content.voxelcore;

import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.content.pack.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A file that defines or overrides a block or an item.
 *
 * @param name the full name of what it is about
 */
record DefinitionFile(String name, String path, PackReader pack, Members json) {
    private static final String INDEX = "content.json";
    private static final String EXTENSION = ".json";

    /**
     * The files of one kind in a pack: those that {@code content.json} lists in its order, then the others by name.
     * One that does not parse is reported and left out.
     *
     * @param kind {@code blocks} or {@code items}: the folder, and the key in {@code content.json}
     */
    static List<DefinitionFile> all(PackReader pack, String kind, Consumer<Problem> problems) {
        Set<String> unlisted = new LinkedHashSet<>();
        for (String path : pack.files().under(kind)) {
            if (isDefinition(path, pack, problems)) {
                unlisted.add(path);
            }
        }
        Map<String, String> names = new LinkedHashMap<>();
        for (String listed : listed(pack, kind, problems)) {
            // The list's spelling counts, so that a file saved in another letter case keeps its block's name.
            pack.files()
                    .find(kind + "/" + listed.replace(':', '/') + EXTENSION)
                    .filter(unlisted::remove)
                    .ifPresent(path -> names.put(path, listed.replace('/', ':')));
        }
        unlisted.forEach(
                path -> names.put(path, stem(path.substring(kind.length() + 1)).replace('/', ':')));

        List<DefinitionFile> files = new ArrayList<>();
        names.forEach((path, name) -> {
            try {
                files.addAll(Tints.expand(new DefinitionFile(
                        name.contains(":") ? name : pack.id() + ":" + name, path, pack, pack.json(path))));
            } catch (PackException e) {
                problems.accept(e.problem());
            }
        });
        return files;
    }

    static boolean isJson(String path) {
        return path.toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    static String stem(String path) {
        return path.substring(0, path.length() - EXTENSION.length());
    }

    Place place() {
        return pack.place(path);
    }

    private static boolean isDefinition(String path, PackReader pack, Consumer<Problem> problems) {
        List<String> parts = List.of(path.split("/", -1));
        if (parts.stream().anyMatch(part -> part.startsWith("_") || part.startsWith(".") || part.endsWith(".files"))) {
            return false;
        }
        if (!isJson(path) || parts.size() > 3) {
            problems.accept(pack.place(path)
                    .warning("It is not read: a definition is " + parts.get(0) + "/NAME.json, and an override "
                            + parts.get(0) + "/PACK/NAME.json"));
            return false;
        }
        return true;
    }

    private static List<String> listed(PackReader pack, String kind, Consumer<Problem> problems) {
        try {
            return pack.files().contains(INDEX) ? pack.json(INDEX).strings(kind) : List.of();
        } catch (PackException e) {
            problems.accept(e.problem());
            return List.of();
        }
    }
}

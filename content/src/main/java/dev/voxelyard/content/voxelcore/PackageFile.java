package dev.voxelyard.content.voxelcore;

import dev.voxelyard.content.files.FileTree;
import dev.voxelyard.content.files.Folder;
import dev.voxelyard.content.pack.Dependency;
import dev.voxelyard.content.pack.Manifest;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.content.text.JsonObject;
import dev.voxelyard.content.text.LenientJson;
import dev.voxelyard.content.text.SyntaxException;
import dev.voxelyard.content.text.TextDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads {@code package.json}. */
final class PackageFile {
    static final String PATH = "package.json";
    private static final Pattern ID = Pattern.compile("[A-Za-z_][A-Za-z0-9_]{1,23}");
    private static final Pattern DEPENDENCY = Pattern.compile("([!?~]?)\\s*([^@\\s]+)\\s*(?:@(.*))?");
    private static final Set<String> RESERVED_IDS =
            Set.of("res", "abs", "local", "core", "user", "world", "none", "null", "project", "pack", "packid", "root");

    private PackageFile() {}

    /** Whether the folder has a pack's {@code package.json}, and not npm's, which has a name and no id. */
    static boolean isIn(Folder folder) throws IOException {
        Optional<Folder.Entry> file = folder.file(PATH);
        if (file.isEmpty()) {
            return false;
        }
        String text;
        try (InputStream in = file.get().opener().open()) {
            text = TextDecoder.decode(in.readNBytes(PackReader.MAX_FILE_BYTES));
        }
        try {
            JsonObject json = LenientJson.parseObject(text);
            return json.containsKey("id") || (json.containsKey("title") && !json.containsKey("name"));
        } catch (SyntaxException e) {
            return text.contains("\"id\"") || !text.contains("\"name\"");
        }
    }

    static Manifest read(String folderName, FileTree files) {
        Members json = new PackReader(folderName, files).json(PATH);
        String id = json.string("id", "");
        if (!ID.matcher(id).matches()) {
            throw json.error(
                    "id",
                    "must be 2 to 24 letters, digits or underscores, and not start with a digit; it is '" + id + "'");
        }
        if (RESERVED_IDS.contains(id)) {
            throw json.error("id", "cannot be '" + id + "', which is reserved");
        }
        List<Dependency> dependencies = json.strings("dependencies").stream()
                .map(text -> dependency(text, json))
                .filter(dependency -> !dependency.id().equals(CoreContent.PACK)
                        && !dependency.id().equals(id))
                .toList();
        String creator = json.get("creators") instanceof List<?> creators
                ? creators.stream().map(String::valueOf).collect(Collectors.joining(", "))
                : label(json, "creator", "");
        Place place = json.place("dependencies");
        return new Manifest(
                id,
                label(json, "title", id),
                label(json, "version", "0.0"),
                creator,
                label(json, "description", ""),
                dependencies,
                new Place(id, place.file(), place.line()));
    }

    /** A text that only people read, so a number in its place does no harm. */
    private static String label(Members json, String key, String absent) {
        return json.get(key) instanceof Number number ? number.toString() : json.string(key, absent);
    }

    private static Dependency dependency(String text, Members json) {
        Matcher parts = DEPENDENCY.matcher(text.strip());
        if (!parts.matches()) {
            throw json.error("dependencies", "holds '" + text + "', which is not like 'id', '?id' or '~id@>=1.2'");
        }
        Dependency.Kind kind = switch (parts.group(1)) {
            case "?" -> Dependency.Kind.OPTIONAL;
            case "~" -> Dependency.Kind.WEAK;
            default -> Dependency.Kind.REQUIRED;
        };
        return new Dependency(
                parts.group(2),
                kind,
                Objects.requireNonNullElse(parts.group(3), Dependency.ANY_VERSION)
                        .strip());
    }
}

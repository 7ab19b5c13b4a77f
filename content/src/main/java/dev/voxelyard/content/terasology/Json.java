package dev.voxelyard.content.terasology;

import dev.voxelyard.content.files.FileTree;
import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.content.text.JsonObject;
import dev.voxelyard.content.text.LenientJson;
import dev.voxelyard.content.text.SyntaxException;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads the JSON files of a module, in which the letter case of a key does not count. */
final class Json {
    static final int MAX_BYTES = 4 << 20;

    private Json() {}

    /** Throws a {@link PackException} with the line and the cause. */
    static JsonObject parse(FileTree files, Place file) {
        if (files.size(file.file()) > MAX_BYTES) {
            throw new PackException(file.atLine(0), "It is larger than " + (MAX_BYTES >> 20) + " MiB");
        }
        try {
            return LenientJson.parseObjectWithBareWords(files.text(file.file()).orElse(""));
        } catch (SyntaxException e) {
            throw new PackException(file.atLine(e.line()), Objects.requireNonNull(e.getMessage()));
        }
    }

    /** Null if the owner is no object, or lacks the key. */
    static @Nullable Object get(@Nullable Object owner, String key) {
        if (owner instanceof Map<?, ?> members) {
            for (Map.Entry<?, ?> member : members.entrySet()) {
                if (key.equalsIgnoreCase(String.valueOf(member.getKey()))) {
                    return member.getValue();
                }
            }
        }
        return null;
    }

    static String text(@Nullable Object owner, String key, String absent) {
        return get(owner, key) instanceof String text ? text : absent;
    }

    static List<?> list(@Nullable Object owner, String key) {
        return get(owner, key) instanceof List<?> list ? list : List.of();
    }

    /** Null unless the value is a list that starts with that many finite numbers. */
    static double @Nullable [] numbers(@Nullable Object value, int count) {
        if (!(value instanceof List<?> list) || list.size() < count) {
            return null;
        }
        double[] numbers = list.stream()
                .limit(count)
                .mapToDouble(each -> each instanceof Number number ? number.doubleValue() : Double.NaN)
                .toArray();
        return Arrays.stream(numbers).allMatch(Double::isFinite) ? numbers : null;
    }

    /** One object laid over another, at every depth. Lists replace, and nulls are left out. */
    static Map<String, Object> merged(Map<?, ?> under, Map<?, ?> over) {
        Map<String, Object> merged = new LinkedHashMap<>();
        Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Map<?, ?> layer : List.of(under, over)) {
            layer.forEach((written, value) -> {
                if (value != null) {
                    String key = spellings.computeIfAbsent(String.valueOf(written), first -> first);
                    merged.put(
                            key,
                            merged.get(key) instanceof Map<?, ?> before && value instanceof Map<?, ?> after
                                    ? merged(before, after)
                                    : plain(value));
                }
            });
        }
        return Collections.unmodifiableMap(merged);
    }

    private static Object plain(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().filter(Objects::nonNull).map(Json::plain).toList();
        }
        return value instanceof Map<?, ?> members ? merged(Map.of(), members) : value;
    }
}

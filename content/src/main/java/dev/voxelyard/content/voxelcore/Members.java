package dev.voxelyard.content.voxelcore;

import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.content.text.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object in a pack's file, read by type. A value of the wrong type throws a {@link PackException} at the line
 * of its key. A null counts as absent.
 */
final class Members {
    private final JsonObject json;
    private final Place file;

    Members(JsonObject json, Place file) {
        this.json = json;
        this.file = file;
    }

    Set<String> keys() {
        return json.keySet();
    }

    /** A copy with a key set, or with null removed. */
    Members with(String key, @Nullable Object value) {
        return new Members(json.with(key, value), file);
    }

    boolean has(String key) {
        return json.get(key) != null;
    }

    @Nullable
    Object get(String key) {
        return json.get(key);
    }

    Place place(String key) {
        return file.atLine(json.lineOf(key));
    }

    /** An error whose cause is the key's name and then the given words. */
    PackException error(String key, String predicate) {
        return new PackException(place(key), "'" + key + "' " + predicate);
    }

    Problem warning(String key, String predicate) {
        return place(key).warning("'" + key + "' " + predicate);
    }

    Optional<String> string(String key) {
        return typed(key, String.class, "text in quotes");
    }

    String string(String key, String absent) {
        return string(key).orElse(absent);
    }

    boolean flag(String key, boolean absent) {
        return typed(key, Boolean.class, "true or false").orElse(absent);
    }

    double number(String key, double absent) {
        return has(key) ? finite(key, json.get(key)) : absent;
    }

    /** A whole number in a range. A fraction is cut off, as VoxelCore does. */
    int integer(String key, int absent, int min, int max) {
        long value = (long) number(key, absent);
        if (value < min || value > max) {
            throw error(key, "must be from " + min + " to " + max + ", not " + value);
        }
        return (int) value;
    }

    /** As {@link #integer}, for keys where VoxelCore takes any number: one out of range is moved into it. */
    int clamped(String key, int absent, int min, int max, ContentBuilder content) {
        long value = (long) number(key, absent);
        int nearest = (int) Math.max(min, Math.min(max, value));
        if (nearest != value) {
            content.report(warning(key, "is " + value + ", which is out of range; " + nearest + " is used"));
        }
        return nearest;
    }

    Optional<Members> object(String key) {
        return typed(key, JsonObject.class, "an object").map(object -> new Members(object, file));
    }

    /** The elements of a list; none if the key is absent. */
    List<?> list(String key) {
        return has(key) ? asList(key, json.get(key)) : List.of();
    }

    List<String> strings(String key) {
        return list(key).stream().map(element -> asString(key, element)).toList();
    }

    List<Members> objects(String key) {
        return list(key).stream()
                .map(element -> new Members(cast(key, element, JsonObject.class, "a list of objects"), file))
                .toList();
    }

    /** The numbers that a list under the key, or a list inside that one, starts with. */
    double[] numbers(String key, List<?> list, int count) {
        if (list.size() < count) {
            throw error(key, "needs " + count + " numbers, and has " + list.size());
        }
        return list.stream()
                .limit(count)
                .mapToDouble(element -> finite(key, element))
                .toArray();
    }

    List<?> asList(String key, @Nullable Object value) {
        return cast(key, value, List.class, "a list");
    }

    String asString(String key, @Nullable Object value) {
        return cast(key, value, String.class, "text in quotes");
    }

    private double finite(String key, @Nullable Object value) {
        double number = cast(key, value, Number.class, "a number").doubleValue();
        if (!Double.isFinite(number)) {
            throw error(key, "needs a finite number, not " + number);
        }
        return number;
    }

    private <T> Optional<T> typed(String key, Class<T> type, String wanted) {
        return Optional.ofNullable(json.get(key)).map(value -> cast(key, value, type, wanted));
    }

    private <T> T cast(String key, @Nullable Object value, Class<T> type, String wanted) {
        if (value == null || !type.isInstance(value)) {
            throw error(key, "needs " + wanted + ", not " + describe(value));
        }
        return type.cast(value);
    }

    private static String describe(@Nullable Object value) {
        if (value instanceof String text) {
            return "the text '" + text + "'";
        }
        return value instanceof Map ? "an object" : value instanceof List ? "a list" : String.valueOf(value);
    }
}

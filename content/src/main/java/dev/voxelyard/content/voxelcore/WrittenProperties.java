package dev.voxelyard.content.voxelcore;

import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.content.text.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The keys of a definition as its authors wrote them, and where. It is immutable. */
final class WrittenProperties {
    static final WrittenProperties NONE = new WrittenProperties(Map.of());
    private static final String APPEND = "@append";
    private static final int MAX_KEYS = 512;

    private final Map<String, Written> entries;

    private WrittenProperties(Map<String, Written> entries) {
        this.entries = entries;
    }

    /** These with a file's keys over them. Plain keys apply first, so a file can set a list and append to it. */
    WrittenProperties with(Members json) {
        Map<String, Written> next = new LinkedHashMap<>(entries);
        for (String key : json.keys()) {
            Object value = json.get(key);
            if (value != null && !key.contains("@")) {
                next.put(key, new Written(plain(value), json.place(key)));
            }
        }
        for (String key : json.keys()) {
            if (key.contains("@") && json.has(key)) {
                append(next, key, json);
            }
        }
        if (next.size() > MAX_KEYS) {
            throw new PackException(json.place(""), "A definition has at most " + MAX_KEYS + " keys");
        }
        return new WrittenProperties(next);
    }

    /** These, and the parent's for the keys that they lack. */
    WrittenProperties over(WrittenProperties parent) {
        Map<String, Written> merged = new LinkedHashMap<>(entries);
        parent.entries.forEach(merged::putIfAbsent);
        return new WrittenProperties(merged);
    }

    Optional<Written> get(String key) {
        return Optional.ofNullable(entries.get(key));
    }

    Map<String, Object> values() {
        Map<String, Object> values = new LinkedHashMap<>();
        entries.forEach((key, written) -> values.put(key, written.value()));
        return Collections.unmodifiableMap(values);
    }

    /** The name of the property that a key sets or appends to. */
    static String propertyOf(String key) {
        return key.endsWith(APPEND) ? key.substring(0, key.length() - APPEND.length()) : key;
    }

    private static void append(Map<String, Written> entries, String key, Members json) {
        if (!key.endsWith(APPEND)) {
            throw json.error(key, "names an unknown method; the only one is " + APPEND);
        }
        Written before = entries.get(propertyOf(key));
        List<Object> list = new ArrayList<>();
        if (before != null) {
            if (!(before.value() instanceof List<?> elements)) {
                throw json.error(key, "appends to a value that is not a list");
            }
            list.addAll(elements);
        }
        Object added = plain(Objects.requireNonNull(json.get(key)));
        list.addAll(added instanceof List<?> elements ? elements : List.of(added));
        entries.put(propertyOf(key), new Written(List.copyOf(list), json.place(key)));
    }

    /** A value with no nulls and no line numbers in it. */
    private static Object plain(Object value) {
        if (value instanceof List<?> list) {
            return list.stream()
                    .filter(Objects::nonNull)
                    .map(WrittenProperties::plain)
                    .toList();
        }
        if (value instanceof JsonObject object) {
            Map<String, Object> map = new LinkedHashMap<>();
            object.forEach((key, member) -> {
                if (member != null) {
                    map.put(key, plain(member));
                }
            });
            return Collections.unmodifiableMap(map);
        }
        return value;
    }

    record Written(Object value, Place place) {}
}

package dev.voxelyard.scripting.generation;

import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.content.pack.Place;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A table of a generator's TOML files. A value of the wrong kind ends in a {@link PackException}.
 *
 * @param path the keys that lead to it, each with a dot after it
 */
record TomlTable(Map<?, ?> values, Place place, String path) {
    boolean has(String key) {
        return values.containsKey(key);
    }

    List<String> keys() {
        return values.keySet().stream().map(String::valueOf).toList();
    }

    String text(String key) {
        return get(key, String.class, "a string");
    }

    float number(String key) {
        return get(key, Number.class, "a number").floatValue();
    }

    int whole(String key, int least, int most) {
        double value = get(key, Number.class, "a number").doubleValue();
        if (!(value >= least && value <= most)) {
            throw error(key, "must be from " + least + " to " + most);
        }
        return (int) value;
    }

    int whole(String key, int least, int most, int fallback) {
        return has(key) ? whole(key, least, most) : fallback;
    }

    boolean flag(String key, boolean fallback) {
        return has(key) ? get(key, Boolean.class, "true or false") : fallback;
    }

    TomlTable table(String key) {
        return new TomlTable(get(key, Map.class, "a table"), place, path + key + ".");
    }

    /** Empty if the key is absent. */
    List<?> list(String key) {
        return has(key) ? get(key, List.class, "a list") : List.of();
    }

    /** Empty if the key is absent. */
    List<TomlTable> tables(String key, int most) {
        if (list(key).size() > most) {
            throw error(key, "may list at most " + most);
        }
        List<TomlTable> tables = new ArrayList<>();
        for (Object element : list(key)) {
            if (!(element instanceof Map<?, ?> table)) {
                throw error(key, "must be a list of tables");
            }
            tables.add(new TomlTable(table, place, path + key + "[" + (tables.size() + 1) + "]."));
        }
        return tables;
    }

    /** This with a later pack's table over it. Tables merge, {@code key@append} extends a list, and the rest replace. */
    TomlTable mergedWith(TomlTable later) {
        return new TomlTable(merge(values, later.values), later.place, path);
    }

    PackException error(String key, String cause) {
        return new PackException(place, "'" + path + key + "' " + cause);
    }

    private <T> T get(String key, Class<T> type, String kind) {
        Object value = values.get(key);
        if (!type.isInstance(value)) {
            throw error(key, "must be " + kind);
        }
        return type.cast(Objects.requireNonNull(value));
    }

    private static Map<Object, Object> merge(Map<?, ?> earlier, Map<?, ?> later) {
        Map<Object, Object> merged = new LinkedHashMap<>(earlier);
        later.forEach((name, value) -> {
            String key = String.valueOf(name).replaceFirst("@append$", "");
            Object old = merged.get(key);
            if (value instanceof Map<?, ?> table) {
                merged.put(key, merge(old instanceof Map<?, ?> below ? below : Map.of(), table));
            } else if (!key.equals(name) && old instanceof List<?> first && value instanceof List<?> more) {
                merged.put(key, Stream.concat(first.stream(), more.stream()).toList());
            } else {
                merged.put(key, value);
            }
        });
        return merged;
    }
}

package dev.voxelyard.content.terasology;

import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Place;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The checked attributes of a block or of one of its sections, under flat keys such as {@code hardness}, {@code
 * entity.prefab} and {@code tile.top}. So to inherit is to lay one map over another.
 */
record Attributes(Map<String, Value> values) {
    static final Attributes NONE = new Attributes(Map.of());

    /** A value with the module that wrote it, from which a bare name is resolved. */
    record Value(Object value, Pack module, Place place) {
        String text() {
            return value.toString().strip();
        }
    }

    Attributes with(Attributes stronger) {
        Map<String, Value> merged = new HashMap<>(values);
        merged.putAll(stronger.values);
        return new Attributes(merged);
    }

    Attributes with(String key, Value value) {
        return with(new Attributes(Map.of(key, value)));
    }

    Optional<Value> get(String key) {
        return Optional.ofNullable(values.get(key));
    }

    Optional<Value> get(String key, Part part) {
        return get(key + "." + part.label());
    }

    boolean flag(String key, boolean absent) {
        return get(key).map(found -> Boolean.TRUE.equals(found.value())).orElse(absent);
    }

    double number(String key, double absent) {
        return get(key).map(found -> ((Number) found.value()).doubleValue()).orElse(absent);
    }

    List<String> texts(String key) {
        return get(key).stream()
                .flatMap(found -> ((List<?>) found.value()).stream())
                .map(each -> each.toString().strip())
                .toList();
    }
}

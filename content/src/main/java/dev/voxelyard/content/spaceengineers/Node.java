package dev.voxelyard.content.spaceengineers;

import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.content.text.JsonObject;
import dev.voxelyard.engine.space.Vec3;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An object in a definition. Its keys match in any letter case, and a wrong value is a {@link PackException}. */
final class Node {
    private final JsonObject object;
    private final Place file;
    private final int linesBefore;

    Node(JsonObject object, Place file, int linesBefore) {
        this.object = object;
        this.file = file;
        this.linesBefore = linesBefore;
    }

    Place place(String key) {
        return file.atLine(linesBefore + object.lineOf(spelling(key)));
    }

    PackException wrong(String key, String wanted) {
        return new PackException(
                place(key), "'" + key + "' " + (has(key) ? "must be " : "is missing; it must be ") + wanted);
    }

    boolean has(String key) {
        return get(key) != null;
    }

    String text(String key) {
        if (get(key) instanceof String text) {
            return text;
        }
        throw wrong(key, "a text");
    }

    String text(String key, String absent) {
        return has(key) ? text(key) : absent;
    }

    boolean flag(String key, boolean absent) {
        if (get(key) instanceof Boolean flag) {
            return flag;
        }
        if (has(key)) {
            throw wrong(key, "true or false");
        }
        return absent;
    }

    double number(String key) {
        if (get(key) instanceof Number number && Float.isFinite(number.floatValue())) {
            return number.doubleValue();
        }
        throw wrong(key, "a finite number");
    }

    double number(String key, double absent) {
        return has(key) ? number(key) : absent;
    }

    double positive(String key, double absent) {
        double value = number(key, absent);
        if (value < 0.001 || value > 1e6) {
            throw wrong(key, "from 0.001 to 1000000");
        }
        return value;
    }

    int whole(String key, int min, int max) {
        if (get(key) instanceof Number number
                && number.doubleValue() == number.intValue()
                && number.intValue() >= min
                && number.intValue() <= max) {
            return number.intValue();
        }
        throw wrong(key, "a whole number from " + min + " to " + max);
    }

    Node child(String key) {
        if (get(key) instanceof JsonObject child) {
            return new Node(child, file, linesBefore);
        }
        throw wrong(key, "an object");
    }

    Vec3 vector(String key) {
        Node vector = child(key);
        return new Vec3(vector.number("X"), vector.number("Y"), vector.number("Z"));
    }

    /** None if the key is absent. */
    List<Node> children(String key) {
        if (!has(key)) {
            return List.of();
        }
        if (get(key) instanceof List<?> list && list.stream().allMatch(JsonObject.class::isInstance)) {
            return list.stream()
                    .map(child -> new Node((JsonObject) child, file, linesBefore))
                    .toList();
        }
        throw wrong(key, "a list of objects");
    }

    @Nullable
    Object get(String key) {
        return object.get(spelling(key));
    }

    /** The members as they were written, less the nulls. */
    Map<String, Object> written() {
        return plain(object);
    }

    private String spelling(String key) {
        return object.containsKey(key)
                ? key
                : object.keySet().stream()
                        .filter(key::equalsIgnoreCase)
                        .findFirst()
                        .orElse(key);
    }

    private static Map<String, Object> plain(JsonObject object) {
        Map<String, Object> members = new LinkedHashMap<>();
        object.forEach((key, value) -> {
            if (value != null) {
                members.put(key.intern(), plainValue(value));
            }
        });
        return Collections.unmodifiableMap(members);
    }

    private static Object plainValue(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().filter(Objects::nonNull).map(Node::plainValue).toList();
        }
        return value instanceof JsonObject object ? plain(object) : value;
    }
}

package dev.voxelyard.service.saves;

import dev.voxelyard.engine.space.Vec3;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value of JSON or binary JSON. One of the wrong type is refused with an {@link IllegalArgumentException}.
 *
 * @param name of the member that it is in
 */
record Value(String name, @Nullable Object plain) {
    boolean exists() {
        return plain != null;
    }

    Value get(String member) {
        return new Value(member, map().get(member));
    }

    Map<?, ?> map() {
        return as(Map.class, Map.of(), "an object");
    }

    Map<String, Value> members() {
        Map<String, Value> members = new LinkedHashMap<>();
        map().forEach((key, value) -> members.put(String.valueOf(key), new Value(String.valueOf(key), value)));
        return members;
    }

    List<Value> list() {
        List<?> elements = as(List.class, List.of(), "a list");
        return elements.stream().map(element -> new Value(name, element)).toList();
    }

    String text(String absent) {
        return as(String.class, absent, "a string");
    }

    boolean flag(boolean absent) {
        return as(Boolean.class, absent, "true or false");
    }

    long whole(long absent) {
        return as(Number.class, absent, "a number").longValue();
    }

    double number(double absent) {
        return as(Number.class, absent, "a number").doubleValue();
    }

    double[] numbers(int count) {
        if (list().size() != count) {
            throw new IllegalArgumentException("'" + name + "' must be " + count + " numbers");
        }
        return list().stream().mapToDouble(element -> element.number(0)).toArray();
    }

    Vec3 vector(Vec3 absent) {
        if (!exists()) {
            return absent;
        }
        double[] numbers = numbers(3);
        return new Vec3(numbers[0], numbers[1], numbers[2]);
    }

    private <T> T as(Class<T> type, T absent, String wanted) {
        if (plain != null && !type.isInstance(plain)) {
            throw new IllegalArgumentException("'" + name + "' must be " + wanted);
        }
        return plain == null ? absent : type.cast(plain);
    }
}

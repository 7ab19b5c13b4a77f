package dev.voxelyard.protocol.api;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** The members of a request that have been set. */
abstract class Members {
    private final Map<String, Object> members = new LinkedHashMap<>();

    final void put(String name, Object value) {
        members.put(name, Objects.requireNonNull(value, name));
    }

    @JsonValue
    final Map<String, Object> members() {
        return members;
    }

    @Override
    public final String toString() {
        return getClass().getSimpleName() + members;
    }
}

package dev.voxelyard.content.text;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An immutable JSON object that keeps the order of its keys and the line of each. */
public final class JsonObject extends AbstractMap<String, @Nullable Object> {
    private final Map<String, @Nullable Object> members;
    private final Map<String, Integer> keyLines;
    private final int line;

    JsonObject(Map<String, @Nullable Object> members, Map<String, Integer> keyLines, int line) {
        this.members = Collections.unmodifiableMap(members);
        this.keyLines = keyLines;
        this.line = line;
    }

    /** A copy with a key set, or with null removed. */
    public JsonObject with(String key, @Nullable Object value) {
        Map<String, @Nullable Object> changed = new LinkedHashMap<>(members);
        changed.compute(key, (unused, old) -> value);
        return new JsonObject(changed, keyLines, line);
    }

    /** The line of a key, or that of the opening brace if the key is absent. */
    public int lineOf(String key) {
        return keyLines.getOrDefault(key, line);
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        return members.get(key);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return members.containsKey(key);
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        return members.entrySet();
    }
}

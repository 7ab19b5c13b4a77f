package dev.voxelyard.content.text;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.toml.TomlMapper;

/** Parses TOML into the same plain values as JSON. */
public final class Toml {
    private static final TomlMapper MAPPER = new TomlMapper();

    private Toml() {}

    /**
     * The root table, immutable: maps, lists, strings, longs, doubles and booleans.
     *
     * @throws SyntaxException with the line and the cause
     */
    public static Map<String, Object> parse(String text) {
        try {
            return table(MAPPER.readTree(text), 1);
        } catch (JacksonException e) {
            TokenStreamLocation location = e.getLocation();
            throw new SyntaxException(location == null ? 0 : Math.max(0, location.getLineNr()), e.getOriginalMessage());
        }
    }

    private static Map<String, Object> table(JsonNode node, int depth) {
        Map<String, Object> table = new LinkedHashMap<>();
        node.properties().forEach(member -> table.put(member.getKey(), value(member.getValue(), depth + 1)));
        return Collections.unmodifiableMap(table);
    }

    private static Object value(JsonNode node, int depth) {
        if (depth > LenientJson.MAX_DEPTH) {
            throw new SyntaxException(0, "Values are nested more than " + LenientJson.MAX_DEPTH + " deep");
        }
        if (node.isObject()) {
            return table(node, depth);
        }
        if (node.isArray()) {
            return node.valueStream().map(element -> value(element, depth + 1)).toList();
        }
        if (node.isIntegralNumber() && node.canConvertToLong()) {
            return node.longValue();
        }
        if (node.isNumber()) {
            return node.numberValue().doubleValue();
        }
        return node.isBoolean() ? node.booleanValue() : node.asString();
    }
}

package dev.voxelyard.content.terasology;

import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.content.text.JsonObject;
import dev.voxelyard.content.text.Spelling;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks and flattens the keys of one {@code .block} file. Like Terasology, it passes over a value of the wrong type. */
final class AttributeReader {
    private static final List<String> COLOUR_SOURCES = List.of("default", "color_lut", "foliage_lut");
    private static final Map<String, Type> TOP = types(Map.of(
            Type.FLAG,
                    "template attachmentAllowed liquid replacementAllowed supportRequired doubleSided invisible translucent shadowCasting waving penetrable targetable debrisOnDestroy grass water ice climbable",
            Type.NUMBER, "hardness luminance mass friction restitution",
            Type.TEXT, "basedOn displayName shape rotation family sounds tile",
            Type.TEXTS, "categories shapes",
            Type.SOURCE, "colorSource",
            Type.COLOUR, "colorOffset",
            Type.OBJECT, "tiles colorSources colorOffsets entity inventory",
            Type.KEPT, "author title description tint keepActive craftPlace"));
    private static final Map<String, Type> BY_PART =
            Map.of("tile", Type.TEXT, "colorSource", Type.SOURCE, "colorOffset", Type.COLOUR);

    private final Asset file;
    private final Consumer<Problem> problems;

    AttributeReader(Asset file, Consumer<Problem> problems) {
        this.file = file;
        this.problems = problems;
    }

    /** An object under a key that is no attribute is a section. */
    static boolean isSection(String key, @Nullable Object value) {
        return value instanceof JsonObject && !TOP.containsKey(key);
    }

    Attributes read(JsonObject json) {
        Map<String, Attributes.Value> values = new HashMap<>();
        for (String key : json.keySet()) {
            if (!TOP.containsKey(key) && !isSection(key, json.get(key))) {
                warn(json, key, "is no block attribute" + Spelling.hint(key, TOP.keySet()));
            }
        }
        TOP.forEach((key, type) -> value(json, key, type).ifPresent(value -> values.put(key, value)));
        BY_PART.forEach((key, type) -> spread(json, key, type, values));
        if (Json.get(json, "entity") instanceof JsonObject entity) {
            value(entity, "prefab", Type.TEXT).ifPresent(value -> values.put("entity.prefab", value));
        }
        if (Json.get(json, "inventory") instanceof JsonObject inventory) {
            value(inventory, "directPickup", Type.FLAG).ifPresent(value -> values.put("inventory.directPickup", value));
            value(inventory, "stackable", Type.FLAG)
                    .or(() -> value(inventory, "isStackable", Type.FLAG))
                    .ifPresent(value -> values.put("inventory.stackable", value));
        }
        // The two keys are one setting, so a child's rotation replaces its parent's family.
        Optional.ofNullable(values.get("rotation")).ifPresent(value -> values.putIfAbsent("family", value));
        return new Attributes(values);
    }

    /** Gives each part the strongest of the singular key and the groups under the plural one. */
    private void spread(JsonObject json, String key, Type type, Map<String, Attributes.Value> values) {
        Optional.ofNullable(values.get(key))
                .ifPresent(value -> Part.ALL.forEach(part -> values.put(key + "." + part.label(), value)));
        if (Json.get(json, key + "s") instanceof JsonObject groups) {
            for (String group : Part.GROUPS) {
                value(groups, group, type)
                        .ifPresent(value ->
                                Part.in(group).forEach(part -> values.put(key + "." + part.label(), value)));
            }
            groups.keySet().stream()
                    .filter(written -> Part.GROUPS.stream().noneMatch(written::equalsIgnoreCase))
                    .forEach(written ->
                            warn(groups, written, "is no part of a block" + Spelling.hint(written, Part.GROUPS)));
        }
    }

    private Optional<Attributes.Value> value(JsonObject json, String key, Type type) {
        String written =
                json.keySet().stream().filter(key::equalsIgnoreCase).findFirst().orElse(key);
        Object value = json.get(written);
        if (value == null) {
            return Optional.empty();
        }
        if (!type.accepts(value)) {
            warn(json, written, "needs " + type.wanted + ", and is ignored");
            return Optional.empty();
        }
        return Optional.of(
                new Attributes.Value(value, file.holder(), file.place().atLine(json.lineOf(written))));
    }

    private void warn(JsonObject json, String key, String predicate) {
        problems.accept(file.place().atLine(json.lineOf(key)).warning("'" + key + "' " + predicate));
    }

    private static Map<String, Type> types(Map<Type, String> keys) {
        Map<String, Type> types = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        keys.forEach((type, names) -> Arrays.stream(names.split(" ", -1)).forEach(name -> types.put(name, type)));
        return Collections.unmodifiableMap(types);
    }

    private enum Type {
        FLAG("true or false, without quotes"),
        NUMBER("a number, 0 or more"),
        TEXT("text in quotes"),
        TEXTS("a list of texts"),
        SOURCE("default, color_lut or foliage_lut"),
        COLOUR("a list of red, green, blue and alpha"),
        OBJECT("an object"),
        KEPT("anything");

        private final String wanted;

        Type(String wanted) {
            this.wanted = wanted;
        }

        boolean accepts(Object value) {
            return switch (this) {
                case FLAG -> value instanceof Boolean;
                case NUMBER ->
                    value instanceof Number number
                            && number.doubleValue() >= 0
                            && Double.isFinite(number.doubleValue());
                case TEXT -> value instanceof String;
                case TEXTS -> value instanceof List<?> list && list.stream().allMatch(String.class::isInstance);
                case SOURCE ->
                    value instanceof String text && COLOUR_SOURCES.stream().anyMatch(text.strip()::equalsIgnoreCase);
                case COLOUR -> Json.numbers(value, 3) != null;
                case OBJECT -> value instanceof JsonObject;
                case KEPT -> true;
            };
        }
    }
}

package dev.voxelyard.engine.block;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a constructed block does.
 *
 * @param properties those that each instance may change, with their first values: booleans, doubles, strings, and lists
 *     of three doubles
 * @param maxOutput the megawatts that it gives while it works, or null if it is no generator
 */
public record Machine(
        Map<String, Object> properties,
        List<UseObject> useObjects,
        @Nullable Double maxOutput) {
    /** The property that switches a block on and off, if it has it. */
    public static final String ENABLED = "enabled";
    /** A door's property. */
    public static final String OPEN = "open";
    /** How often a block's buttons were pressed. */
    public static final String PRESSES = "presses";
    /** The index of the use object that was pressed last. */
    public static final String LAST_BUTTON = "lastButton";

    public Machine {
        properties = Collections.unmodifiableMap(new LinkedHashMap<>(properties));
        useObjects = List.copyOf(useObjects);
    }

    /** The property with the offset from a panel's origin to the block that one of its buttons switches. */
    public static String buttonTarget(int index) {
        return "button" + index;
    }

    public boolean isDoor() {
        return properties.containsKey(OPEN);
    }
}

package dev.voxelyard.scripting.lua;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a protected call ended.
 *
 * @param values what the function returned; empty if it failed
 * @param error why it failed, or null
 * @param fuelSpent the fuel that the call took
 */
public record Outcome(
        List<@Nullable Object> values, @Nullable LuaError error, long fuelSpent) {
    /** The first value, or nil. */
    public @Nullable Object first() {
        return values.isEmpty() ? null : values.get(0);
    }

    /** The values, or the error thrown. */
    public List<@Nullable Object> orThrow() {
        if (error != null) {
            throw error;
        }
        return values;
    }
}

package dev.voxelyard.scripting.openminer;

import dev.voxelyard.scripting.lua.LuaFunction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A mod's function for an event.
 *
 * @param occasion what the log calls it
 * @param early whether it takes the early API's arguments, among which the block is not
 */
public record Handler(String occasion, LuaFunction function, boolean early) {
    /** Early and present handlers differ in their second parameter, so its name tells them apart best. */
    static @Nullable Handler of(Attributes definition, String key, Origin origin) {
        LuaFunction function = definition.function(key);
        if (function == null) {
            return null;
        }
        List<String> parameters = function.parameterNames();
        int count = parameters.size();
        boolean ticks = key.equals("on_tick");
        boolean early = switch (count < 2 ? "" : parameters.get(1)) {
            case "player", "chunk" -> true;
            case "block" -> false;
            default -> count == (ticks ? 3 : 8) || (count != (ticks ? 4 : 6) && origin.early());
        };
        return new Handler(key + " of " + origin.nameOf(definition), function, early);
    }
}

package dev.voxelyard.scripting.voxelcore.runtime;

import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.utility.Values;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** What the {@code block} and {@code item} libraries have in common: names, indices, properties and tags. */
public final class DefinitionTables {
    private DefinitionTables() {}

    /**
     * Adds {@code name}, {@code index}, {@code defs_count}, {@code has_tag} and {@code properties} to a library.
     *
     * @param properties by number; each has a {@code name}
     * @param isDefined whether {@code index} gives a number
     * @return the table {@code properties}
     */
    public static LuaTable install(
            LuaState state, LuaTable library, List<Map<String, Object>> properties, IntPredicate isDefined) {
        LuaTable names = state.newTable();
        LuaTable numbers = state.newTable();
        LuaTable byNumber = state.newTable();
        for (int number = 0; number < properties.size(); number++) {
            Object name = properties.get(number).get("name");
            names.set(number, name);
            numbers.set(name, isDefined.test(number) ? number : null);
            byNumber.set(number, Values.toLua(state, properties.get(number)));
        }
        int count = properties.size();
        library.set("properties", byNumber)
                .set("name", state.function("name", call -> call.push(names.get(call.value(1))), names))
                .set("index", state.function("index", call -> call.push(numbers.get(call.value(1))), numbers))
                .set("has_tag", state.function("has_tag", call -> hasTag(call, byNumber), byNumber))
                .define("defs_count", call -> call.push(count));
        return byNumber;
    }

    /** VoxelCore gives false for a definition with no tags, and nil for one that has only others. */
    private static void hasTag(LuaCall call, LuaTable byNumber) {
        if (!(byNumber.get(call.value(1)) instanceof LuaTable properties)) {
            throw call.argumentError(1, "no such id");
        }
        if (properties.get("tags_set") instanceof LuaTable tags) {
            call.push(tags.get(call.value(2)));
        } else {
            call.push(false);
        }
    }
}

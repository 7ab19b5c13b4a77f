package dev.voxelyard.scripting.voxelcore.runtime;

import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.utility.Values;
import java.util.Map;
import java.util.Objects;

/** What the {@code block} and {@code item} libraries have in common: names, indices, properties and tags. */
public final class DefinitionTables {
    private final LuaState state;
    private final LuaTable names;
    private final LuaTable numbers;
    private final LuaTable byNumber;
    private int count;

    /** Adds {@code name}, {@code index}, {@code defs_count}, {@code has_tag} and {@code properties} to a library. */
    public DefinitionTables(LuaState state, LuaTable library) {
        this.state = state;
        names = state.newTable();
        numbers = state.newTable();
        byNumber = state.newTable();
        library.set("properties", byNumber)
                .set("name", state.function("name", call -> call.push(names.get(call.value(1))), names))
                .set("index", state.function("index", call -> call.push(numbers.get(call.value(1))), numbers))
                .set("has_tag", state.function("has_tag", call -> hasTag(call, byNumber), byNumber))
                .define("defs_count", call -> call.push(count));
    }

    /** The table {@code properties}. */
    public LuaTable properties() {
        return byNumber;
    }

    public int count() {
        return count;
    }

    /**
     * Sets the definition of a number, which is at most {@link #count}.
     *
     * @param properties they have a {@code name}
     * @param isDefined whether {@code index} gives the number
     * @return the properties as scripts see them
     */
    public LuaTable put(int number, Map<String, Object> properties, boolean isDefined) {
        Object name = properties.get("name");
        names.set(number, name);
        numbers.set(name, isDefined ? number : null);
        byNumber.set(number, Values.toLua(state, properties));
        count = Math.max(count, number + 1);
        return (LuaTable) Objects.requireNonNull(byNumber.get(number));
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

package dev.voxelyard.scripting.voxelcore.entity;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.entity.Entities;
import dev.voxelyard.engine.entity.Entity;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.utility.Allowance;
import dev.voxelyard.scripting.utility.BinaryJson;
import dev.voxelyard.scripting.utility.ByteArrays;
import dev.voxelyard.scripting.utility.Values;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Moves a component's {@code SAVED_DATA} between Lua and its entity, where it is kept as binary JSON. */
public final class SavedData {
    private static final int MAX_BYTES = 1 << 20;
    private static final long MAX_WORLD_BYTES = 64L << 20;
    private static final LuaString NAME = LuaString.of("SAVED_DATA");
    /** A document must be a map, and the data may be a list. */
    private static final String DATA_NAME = "data";

    private static final LuaString DATA = LuaString.of(DATA_NAME);

    private final LuaState state;
    private final Entities entities;
    private final @Nullable Object encode;
    private final @Nullable Object decode;

    SavedData(LuaState state, Entities entities) {
        this.state = state;
        this.entities = entities;
        encode = state.library("bjson").get("tobytes");
        decode = state.library("bjson").get("frombytes");
        state.registry().set("saved data codec", state.newTable().add(encode).add(decode));
    }

    /** The stored form of a plain value. */
    public static Blob stored(Object data, Allowance allowance) {
        return new Blob(BinaryJson.encode(Map.of(DATA_NAME, data), false, allowance));
    }

    /** Call it within a run. */
    void restore(Entity entity, String component, LuaTable environment) {
        Blob stored = entity.state().savedData().get(component);
        Object document = stored == null ? null : state.call(decode, ByteArrays.of(state, stored.toBytes()));
        environment.set(NAME, document instanceof LuaTable table ? table.get(DATA) : state.newTable());
    }

    /** Whether {@link #capture} has anything to do. A component that never got its data has not. */
    boolean isDue(Entity entity, Scripted.Component component) {
        Object data = component.environment().get(NAME);
        return (data instanceof LuaTable table && table.isEmpty())
                ? entity.state().savedData().containsKey(component.name())
                : data != null;
    }

    /** Call it within a run. If it fails, the entity keeps what it had. */
    void capture(Entity entity, Scripted.Component component) {
        LuaTable document = state.newTable().set(DATA, component.environment().get(NAME));
        byte[] bytes = (byte[]) Objects.requireNonNull(Values.fromLua(state, state.call(encode, document, false)));
        Map<String, Blob> all = new HashMap<>(entity.state().savedData());
        Blob old = all.put(component.name(), new Blob(bytes));
        if (bytes.length > MAX_BYTES
                || entities.savedBytes() + bytes.length - (old == null ? 0 : old.size()) > MAX_WORLD_BYTES) {
            throw new LuaError("the SAVED_DATA of entity " + entity.id() + " takes " + bytes.length
                    + " bytes; the limits are " + (MAX_BYTES >> 20) + " MiB for a component and "
                    + (MAX_WORLD_BYTES >> 20) + " MiB for a world");
        }
        entity.setSavedData(all);
    }
}

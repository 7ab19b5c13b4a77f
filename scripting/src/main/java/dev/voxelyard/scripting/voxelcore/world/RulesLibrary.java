package dev.voxelyard.scripting.voxelcore.world;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.world.Records;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaChunk;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.voxelcore.runtime.CoreScripts;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The {@code rules} library; its defaults and listeners are in {@code rules.lua}. A rule's value is a record of the kind
 * {@code rule}: a version byte, a type byte, and then a boolean's byte, a double, or a string's bytes.
 */
public final class RulesLibrary {
    private static final LuaChunk SCRIPT = CoreScripts.compile("rules");
    private static final String KIND = "rule";
    private static final byte VERSION = 1;
    private static final int MAX_RULES = 1_000;
    private static final int MAX_NAME = 200;
    private static final int MAX_TEXT_BYTES = 4_096;
    private static final int READ_FUEL = 60;

    /** The change set remembers each name that was touched, so touching must not be cheap. */
    private static final int WRITE_FUEL = 20_000;

    private final LuaState state;
    private final Records records;

    public RulesLibrary(ScriptContext context) {
        state = context.state();
        records = context.world().records();
        state.library("rules").define("get", call -> call.push(call.isNil(1) ? null : value(call.text(1))));
        List<String> stored = records.withPrefix(KIND, "").keySet().stream()
                .map(RecordKey::name)
                .toList();
        context.install(SCRIPT, state.function("set", this::store), state.newList(stored));
    }

    /** A rule's value as Lua has it; null if it has none. */
    public @Nullable Object value(String name) {
        state.spend(READ_FUEL);
        Blob blob = stored(new RecordKey(KIND, name));
        if (blob == null) {
            return null;
        }
        byte[] bytes = blob.toBytes();
        return switch (bytes[0] == VERSION ? bytes[1] : 0) {
            case 'b' -> bytes[2] != 0;
            case 'n' -> ByteBuffer.wrap(bytes).getDouble(2);
            case 's' -> state.string(bytes, 2, bytes.length);
            default ->
                throw new LuaError("the rule '" + name + "' is stored in a format that this version does not know");
        };
    }

    /** Sets a rule to a plain value in the records of a world that is not open. False if no rule can be so. */
    public static boolean restore(Records records, String name, Object plain) {
        Object value = plain instanceof Number number ? Double.valueOf(number.doubleValue()) : plain;
        if (!isName(name) || records.withPrefix(KIND, "").size() >= MAX_RULES) {
            return false;
        }
        try {
            records.put(
                    new RecordKey(KIND, name),
                    new Blob(encode(value instanceof String text ? LuaString.of(text) : value)));
            return true;
        } catch (LuaError refused) {
            return false;
        }
    }

    private static boolean isName(String name) {
        return name.length() <= MAX_NAME && name.chars().noneMatch(Character::isISOControl);
    }

    private @Nullable Blob stored(RecordKey key) {
        if (records.isDamaged(key)) {
            throw new LuaError("the stored rule '" + key.name() + "' is damaged");
        }
        return records.get(key);
    }

    private void store(LuaCall call) {
        String name = call.text(1);
        if (!isName(name)) {
            throw new LuaError("a rule's name has at most " + MAX_NAME + " characters, and no control characters");
        }
        RecordKey key = new RecordKey(KIND, name);
        Blob old = stored(key);
        Blob value = call.isNil(2) ? null : new Blob(encode(call.value(2)));
        if (Objects.equals(old, value)) {
            return;
        }
        state.spend(WRITE_FUEL);
        if (old == null && records.withPrefix(KIND, "").size() >= MAX_RULES) {
            throw new LuaError("a world has at most " + MAX_RULES + " rules");
        }
        records.put(key, value);
    }

    private static byte[] encode(@Nullable Object value) {
        if (value instanceof Boolean flag) {
            return header('b', 1).put((byte) (flag ? 1 : 0)).array();
        }
        if (value instanceof Double number) {
            return header('n', Double.BYTES).putDouble(number).array();
        }
        if (value instanceof LuaString text && text.length() <= MAX_TEXT_BYTES) {
            return header('s', text.length()).put(text.toByteArray()).array();
        }
        throw new LuaError("a rule's value is a boolean, a number, or a string of up to " + MAX_TEXT_BYTES + " bytes");
    }

    private static ByteBuffer header(char type, int size) {
        return ByteBuffer.allocate(2 + size).put(VERSION).put((byte) type);
    }
}

package dev.voxelyard.scripting.utility;

import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.LuaType;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The base functions that differ in VoxelCore: {@code ipairs} honours {@code __ipairs}, and a {@code Bytearray} can be
 * walked with {@code pairs} and has the type {@code cdata}.
 */
final class BaseFunctions {
    private static final LuaString IPAIRS = LuaString.of("__ipairs");
    private static final LuaString PAIRS = LuaString.of("__pairs");
    private static final LuaString CDATA = LuaString.of("cdata");
    private static final Map<LuaType, LuaString> TYPE_NAMES = Arrays.stream(LuaType.values())
            .collect(Collectors.toUnmodifiableMap(type -> type, type -> LuaString.of(type.toString())));

    private BaseFunctions() {}

    static void install(LuaState state) {
        // The iterators stay the sandbox's own, which a for loop steps without a call.
        LuaTable globals = state.globals();
        Object nextElement = state.call(globals.get("ipairs"), globals);
        Object next = state.call(globals.get("pairs"), globals);
        globals.define("ipairs", call -> {
            if (!delegated(call, IPAIRS)) {
                call.push(nextElement).push(call.table(1)).push(0);
            }
        });
        globals.define("pairs", call -> {
            if (call.type(1) != LuaType.USERDATA || !delegated(call, PAIRS)) {
                call.push(next).push(call.table(1)).pushNil();
            }
        });
        globals.define("type", call -> {
            call.require(1);
            LuaType type = call.type(1);
            boolean isBytes = type == LuaType.USERDATA && call.value(1) instanceof ByteArray;
            call.push(isBytes ? CDATA : TYPE_NAMES.get(type));
        });
    }

    private static boolean delegated(LuaCall call, LuaString event) {
        LuaTable metatable = call.state().metatableOf(call.value(1));
        Object handler = metatable == null ? null : metatable.get(event);
        if (handler != null) {
            call.pushAll(call.state().callAll(handler, call.value(1)));
        }
        return handler != null;
    }
}

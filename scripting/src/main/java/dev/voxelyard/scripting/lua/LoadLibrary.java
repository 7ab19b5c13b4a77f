package dev.voxelyard.scripting.lua;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** {@code load}, {@code loadstring}, {@code getfenv} and {@code setfenv}. */
final class LoadLibrary {
    private static final int MAX_NAME_BYTES = 59;
    private static final int MAX_QUOTED_BYTES = 48;

    private LoadLibrary() {}

    static void install(LuaState state) {
        state.globals()
                .define("load", LoadLibrary::load)
                .define("loadstring", LoadLibrary::load)
                .define("getfenv", LoadLibrary::getEnvironment)
                .define("setfenv", LoadLibrary::setEnvironment);
    }

    private static void load(LuaCall call) {
        LuaState state = call.state();
        boolean isText = call.type(1) == LuaType.STRING || call.type(1) == LuaType.NUMBER;
        LuaFunction reader = isText ? null : call.function(1);
        LuaString defaultName = isText ? call.string(1) : LuaString.of("=(load)");
        LuaString name = call.isNil(2) ? defaultName : call.string(2);
        boolean allowsText = call.text(3, "t").contains("t");
        LuaTable environment = call.ref(4) instanceof LuaTable table ? table : state.globals();
        try {
            LuaString source = reader == null ? call.string(1) : read(call, reader);
            if (!allowsText || (source.length() > 0 && source.byteAt(0) == 0x1B)) {
                call.pushNil().push("attempt to load chunk with wrong mode");
                return;
            }
            Prototype.Origin origin = new Prototype.Origin(shortName(name), name);
            call.push(state.load(origin, source.bytes, environment));
        } catch (LuaError error) {
            if (error.isFatal()) {
                throw error;
            }
            state.spend(Fuel.ERROR);
            Tracebacks.locate(error, state.machine.current);
            call.pushNil().push(error.value());
        }
    }

    private static LuaString read(LuaCall call, LuaFunction reader) {
        LuaBuffer source = call.buffer();
        for (Object piece = call.state().call(reader);
                piece != null;
                piece = call.state().call(reader)) {
            if (!(piece instanceof LuaString || piece instanceof Double)) {
                throw new LuaError("reader function must return a string");
            }
            LuaString text = Conversions.plainString(call.state(), piece);
            if (text.length() == 0) {
                break;
            }
            source.append(text);
        }
        return source.toLuaString();
    }

    /** The name for messages: {@code =name} and {@code @file} stand for themselves, and anything else is quoted. */
    private static String shortName(LuaString name) {
        int length = name.length();
        int first = length == 0 ? 0 : name.byteAt(0);
        if (first == '=' || (first == '@' && length - 1 <= MAX_NAME_BYTES)) {
            return text(name, 1, Math.min(length, MAX_NAME_BYTES + 1));
        }
        if (first == '@') {
            return "..." + text(name, length - MAX_NAME_BYTES + 3, length);
        }
        int end = 0;
        while (end < Math.min(length, MAX_QUOTED_BYTES) && name.byteAt(end) >= ' ') {
            end++;
        }
        return end == length
                ? "[string \"" + name + "\"]"
                : "[string \"" + text(name, 0, Math.min(end, MAX_QUOTED_BYTES - 3)) + "...\"]";
    }

    private static String text(LuaString string, int start, int end) {
        return new String(string.bytes, start, end - start, StandardCharsets.UTF_8);
    }

    private static void getEnvironment(LuaCall call) {
        call.push(
                functionArgument(call, call.isNil(1)) instanceof LuaClosure closure
                        ? closure.globals
                        : call.state().globals());
    }

    private static void setEnvironment(LuaCall call) {
        LuaTable environment = call.table(2);
        if (!(functionArgument(call, false) instanceof LuaClosure closure)) {
            throw new LuaError("'setfenv' cannot change environment of given object");
        }
        closure.globals = environment;
        call.push(closure);
    }

    /** The function that the first argument is, or that runs at the level which it names. */
    private static @Nullable Object functionArgument(LuaCall call, boolean useCaller) {
        if (call.ref(1) instanceof LuaFunction function) {
            return function;
        }
        int depth = Tracebacks.depthOfLevel(call.stack, useCaller ? 1 : call.integer(1));
        if (depth < 0) {
            throw call.argumentError(1, "invalid level");
        }
        return call.stack.refs[call.stack.frameAt(depth).function];
    }
}

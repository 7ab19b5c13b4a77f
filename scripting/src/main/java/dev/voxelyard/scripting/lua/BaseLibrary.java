package dev.voxelyard.scripting.lua;

import dev.voxelyard.scripting.lua.number.NumberParser;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The global functions, but for those that load code and set environments. */
final class BaseLibrary {
    /** The most values that one call may spread on the stack, as in LuaJIT. */
    private static final int MAX_UNPACKED = 8000;

    private static final int MAX_PRINTED_BYTES = 64 << 10;
    private static final int PRINT_FUEL = 1000;
    private static final List<LuaString> TYPE_NAMES = Arrays.stream(LuaType.values())
            .map(type -> LuaString.of(type.toString()))
            .toList();

    private BaseLibrary() {}

    static void install(LuaState state) {
        LuaTable globals = state.globals();
        state.loaded().set("_G", globals);
        state.library("package").set("loaded", state.loaded());
        globals.set("_G", globals).set("_VERSION", "Lua 5.1").set("next", state.iteration.next);
        globals.define("assert", BaseLibrary::assertTrue);
        globals.define("collectgarbage", BaseLibrary::collectGarbage);
        globals.define("error", BaseLibrary::error);
        globals.define("gcinfo", call -> call.push(state.chargedBytes() / 1024));
        globals.define("getmetatable", BaseLibrary::getMetatable);
        globals.define(
                "ipairs",
                call -> call.push(state.iteration.nextElement)
                        .push(call.table(1))
                        .push(0));
        globals.define("newproxy", BaseLibrary::newProxy);
        globals.define(
                "pairs",
                call -> call.push(state.iteration.next).push(call.table(1)).pushNil());
        globals.define("pcall", BaseLibrary::protectedCall);
        globals.define("print", BaseLibrary::print);
        globals.define("rawequal", BaseLibrary::rawEqual);
        globals.define("rawget", BaseLibrary::rawGet);
        globals.define("rawset", BaseLibrary::rawSet);
        globals.define("select", BaseLibrary::select);
        globals.define("setmetatable", BaseLibrary::setMetatable);
        globals.define("tonumber", BaseLibrary::toNumber);
        globals.define("tostring", BaseLibrary::toText);
        globals.define("type", BaseLibrary::type);
        globals.define("unpack", BaseLibrary::unpack);
        globals.define("xpcall", BaseLibrary::handledCall);
    }

    private static void assertTrue(LuaCall call) {
        call.require(1);
        if (call.isTrue(1)) {
            pushArguments(call, 1);
        } else if (call.isNil(2)) {
            throw new LuaError("assertion failed!");
        } else {
            throw raise(call, call.value(2), 1);
        }
    }

    private static void pushArguments(LuaCall call, int first) {
        call.state().spend(call.count());
        for (int index = first; index <= call.count(); index++) {
            call.pushArgument(index);
        }
    }

    private static void error(LuaCall call) {
        throw raise(call, call.value(1), call.integer(2, 1));
    }

    private static LuaError raise(LuaCall call, @Nullable Object value, int level) {
        if (level <= 0 || !(value instanceof LuaString || value instanceof Double)) {
            return LuaError.withValue(value);
        }
        int depth = Tracebacks.depthOfLevel(call.stack, level);
        Frame blamed = call.stack.frameAt(Math.max(0, depth));
        LuaString message = Conversions.plainString(call.state(), value);
        LuaError error = LuaError.withValue(call.buffer()
                .append(Tracebacks.position(blamed))
                .append(message)
                .toLuaString());
        if (blamed.kind == Frame.LUA) {
            error.locate(blamed.closure().chunkName(), blamed.line());
        }
        return error;
    }

    private static void protectedCall(LuaCall call) {
        call.require(1);
        ((Frame) call).becomeCaller(Frame.PCALL, call.base);
    }

    private static void handledCall(LuaCall call) {
        LuaFunction handler = call.function(2);
        Slots.copy(call.stack.refs, call.stack.numbers, call.base, call.base + 1);
        call.stack.refs[call.base] = handler;
        ((Frame) call).becomeCaller(Frame.XPCALL, call.base + 1);
    }

    private static void collectGarbage(LuaCall call) {
        String option = call.text(1, "collect");
        switch (option) {
            case "count" -> call.push(call.state().chargedBytes() / 1024.0);
            case "collect" -> {
                call.state().liveBytes();
                call.push(0);
            }
            case "step", "isrunning" -> call.push(true);
            case "stop", "restart" -> call.push(0);
            case "setpause", "setstepmul" -> call.push(200);
            default -> throw call.argumentError(1, "invalid option '" + option + "'");
        }
    }

    private static void getMetatable(LuaCall call) {
        call.require(1);
        Object shown = Conversions.field(call.state(), call.ref(1), Event.METATABLE);
        call.push(shown != null ? shown : call.state().metatableOf(call.ref(1)));
    }

    private static void setMetatable(LuaCall call) {
        LuaTable table = call.table(1);
        if (call.count() < 2 || !(call.isNil(2) || call.ref(2) instanceof LuaTable)) {
            throw call.argumentError(2, "nil or table expected");
        }
        if (call.state().metamethod(table, Event.METATABLE) != null) {
            throw new LuaError("cannot change a protected metatable");
        }
        call.push(table.setMetatable((LuaTable) call.ref(2)));
    }

    private static void newProxy(LuaCall call) {
        LuaTable metatable = null;
        if (call.ref(1) == Slots.TRUE) {
            metatable = call.state().newTable();
        } else if (call.isTrue(1)) {
            // Host userdata is of other classes, so a script cannot forge an object with a host's metatable.
            metatable = call.ref(1) instanceof Proxy proxy ? proxy.metatable() : null;
            if (metatable == null) {
                throw call.argumentError(1, "boolean or proxy expected");
            }
        }
        call.state().charge(32);
        call.push(new Proxy(metatable));
    }

    private static final class Proxy extends LuaUserdata {
        Proxy(@Nullable LuaTable metatable) {
            super(metatable);
        }
    }

    private static void print(LuaCall call) {
        LuaBuffer line = call.buffer();
        for (int index = 1; index <= call.count(); index++) {
            if (index > 1) {
                line.appendByte('\t');
            }
            line.append(call.state().toLuaString(call.value(index)));
        }
        call.state().spend(PRINT_FUEL + (long) line.length());
        call.state().print(line.toLuaString().abbreviate(MAX_PRINTED_BYTES));
    }

    private static void rawEqual(LuaCall call) {
        call.require(1);
        call.require(2);
        call.push(Slots.rawEqual(call.ref(1), call.rawNumber(1), call.ref(2), call.rawNumber(2), call.meter));
    }

    private static void rawGet(LuaCall call) {
        LuaTable table = call.table(1);
        call.require(2);
        double[] number = call.meter.scratch;
        call.pushSlot(table.read(call.ref(2), call.rawNumber(2), number, 0), number[0]);
    }

    private static void rawSet(LuaCall call) {
        LuaTable table = call.table(1);
        call.require(2);
        call.require(3);
        table.write(call.ref(2), call.rawNumber(2), call.ref(3), call.rawNumber(3));
        call.push(table);
    }

    private static void select(LuaCall call) {
        if (call.ref(1) instanceof LuaString selector && selector.length() > 0 && selector.byteAt(0) == '#') {
            call.push(call.count() - 1);
            return;
        }
        int index = call.integer(1);
        int first = index < 0 ? call.count() + index : Math.min(index, call.count());
        if (first < 1) {
            throw call.argumentError(1, "index out of range");
        }
        pushArguments(call, first + 1);
    }

    private static void toNumber(LuaCall call) {
        int radix = call.integer(2, 10);
        if (radix == 10) {
            call.require(1);
            call.push(call.state().toNumber(call.value(1)));
            return;
        }
        LuaString digits = call.string(1);
        if (radix < 2 || radix > 36) {
            throw call.argumentError(2, "base out of range");
        }
        call.state().spend(Fuel.toParse(digits.length()));
        call.push(NumberParser.parseInteger(digits.bytes, radix));
    }

    private static void toText(LuaCall call) {
        call.require(1);
        Object value = call.value(1);
        Object handler = Conversions.field(call.state(), value, Event.TOSTRING);
        if (handler == null || value instanceof LuaString) {
            call.push(Conversions.plainString(call.state(), value));
        } else {
            call.push(handler).push(value);
            ((Frame) call).becomeCaller(Frame.FORWARD, call.top - 2);
        }
    }

    @SuppressWarnings("EnumOrdinal") // The names are listed from the enum itself.
    private static void type(LuaCall call) {
        call.require(1);
        call.push(TYPE_NAMES.get(call.type(1).ordinal()));
    }

    private static void unpack(LuaCall call) {
        LuaTable table = call.table(1);
        int first = call.integer(2, 1);
        long count = (long) call.integer(3, table.length()) - first + 1;
        if (count > MAX_UNPACKED) {
            throw new LuaError("too many results to unpack");
        }
        call.state().spend(count);
        for (int offset = 0; offset < count; offset++) {
            call.pushElement(table, first + offset);
        }
    }
}

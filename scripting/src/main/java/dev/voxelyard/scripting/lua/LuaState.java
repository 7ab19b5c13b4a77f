package dev.voxelyard.scripting.lua;

import dev.voxelyard.scripting.lua.number.NumberParser;
import dev.voxelyard.scripting.lua.number.NumberText;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One Lua universe, with its own globals, heap limit and fuel. {@code Sandbox.newState} makes one with the standard
 * libraries.
 *
 * <p>One thread at a time may use a state, with the usual handover between threads; only {@link #interrupt} may be
 * called at any time. Tables, functions, userdata and coroutines must not pass from one state to another.
 */
public final class LuaState {
    /** Values that Java holds for scripts, such as handlers. They count as live, and stay in weak tables. */
    @FunctionalInterface
    public interface Roots {
        void visitValues(Consumer<@Nullable Object> visitor);
    }

    final Meter meter;
    final Iteration iteration;
    final Machine machine;
    final LuaTable stringMetatable;
    private final LuaTable globals;
    private final LuaTable registry;
    private final LuaTable loaded;
    private final List<Roots> roots = new ArrayList<>();
    private final LuaString[] singleBytes = new LuaString[256];
    private Consumer<String> printSink = line -> {};
    private int walks;
    private int addresses;

    /** A state with only the base functions, {@code coroutine} and {@code debug}. */
    public LuaState(LuaLimits limits) {
        meter = new Meter(this, limits.heapBytes());
        iteration = new Iteration(meter);
        machine = new Machine(this, meter, limits.nesting());
        stringMetatable = new LuaTable(meter, 0, 0);
        globals = new LuaTable(meter, 0, 0);
        registry = new LuaTable(meter, 0, 0);
        loaded = new LuaTable(meter, 0, 0);
        BaseLibrary.install(this);
        LoadLibrary.install(this);
        CoroutineLibrary.install(this);
        DebugLibrary.install(this);
    }

    public LuaTable globals() {
        return globals;
    }

    /** A table for the host's own use, which no script can reach. What it holds counts as live. */
    public LuaTable registry() {
        return registry;
    }

    /** The table {@code package.loaded}. */
    public LuaTable loaded() {
        return loaded;
    }

    public void addRoots(Roots source) {
        roots.add(source);
    }

    public void removeRoots(Roots source) {
        roots.remove(source);
    }

    /** Sets where the lines of {@code print} go; at first, nowhere. */
    public void onPrint(Consumer<String> sink) {
        printSink = sink;
    }

    void print(String line) {
        printSink.accept(line);
    }

    /** The global table of this name. If there is none, it is made, and entered in {@code package.loaded} too. */
    public LuaTable library(String name) {
        if (globals.get(name) instanceof LuaTable existing) {
            return existing;
        }
        LuaTable library = newTable();
        globals.set(name, library);
        loaded.set(name, library);
        return library;
    }

    public LuaTable newTable() {
        return newTable(0, 0);
    }

    public LuaTable newTable(int elements, int fields) {
        return new LuaTable(meter, elements, fields);
    }

    public LuaTable newList(Collection<? extends @Nullable Object> values) {
        LuaTable list = newTable(values.size(), 0);
        int index = 1;
        for (Object value : values) {
            list.set(index++, value);
        }
        return list;
    }

    /** A list of numbers, such as a vector. */
    public LuaTable newNumbers(double... values) {
        LuaTable list = newTable(values.length, 0);
        for (int index = 0; index < values.length; index++) {
            list.setNumber(index + 1, values[index]);
        }
        return list;
    }

    /** An empty environment that falls back on another for the names that it lacks. */
    public LuaTable newEnvironment(LuaTable parent) {
        return newTable().setMetatable(newTable().set(Event.INDEX.key(), parent));
    }

    /** A host function as a value. List the Lua values that its body captures, so that they count as live. */
    public LuaFunction function(String name, HostFunction body, @Nullable Object... captured) {
        return new HostClosure(meter, name, body, captured);
    }

    /** Text as UTF-8. */
    public LuaString string(String text) {
        return LuaString.encode(text, meter);
    }

    public LuaString string(byte[] bytes) {
        return string(bytes, 0, bytes.length);
    }

    /** A copy of the bytes from {@code start} up to {@code end}. */
    public LuaString string(byte[] bytes, int start, int end) {
        if (end - start == 1) {
            int value = bytes[start] & 0xFF;
            if (singleBytes[value] == null) {
                singleBytes[value] = new LuaString(new byte[] {bytes[start]}, 0);
            }
            return singleBytes[value];
        }
        meter.charge(LuaString.OVERHEAD_BYTES + (long) (end - start));
        return new LuaString(Arrays.copyOfRange(bytes, start, end), 0);
    }

    public LuaString substring(LuaString string, int start, int end) {
        return end - start == string.length() ? string : string(string.bytes, start, end);
    }

    /** A chunk as a function whose globals are in an environment. */
    public LuaFunction load(LuaChunk chunk, LuaTable environment) {
        meter.charge(LuaClosure.BYTES + chunk.byteSize);
        return new LuaClosure(chunk.main, new Upvalue[0], environment);
    }

    /**
     * Compiles and loads source that a script chose, at the cost of the running budget.
     *
     * @throws LuaError of the kind {@code SYNTAX}
     */
    public LuaFunction load(String name, byte[] source, LuaTable environment) {
        return load(new Prototype.Origin(name, LuaString.of("@" + name)), source, environment);
    }

    public LuaFunction load(String name, String source, LuaTable environment) {
        return load(name, source.getBytes(StandardCharsets.UTF_8), environment);
    }

    LuaFunction load(Prototype.Origin origin, byte[] source, LuaTable environment) {
        return new LuaClosure(
                LuaChunk.compile(origin, source, meter::spend, meter::charge).main, new Upvalue[0], environment);
    }

    /**
     * Calls a function in protected mode. The outermost run sets the budget, and reports every Lua error in its
     * outcome. A run inside a host function draws on that same budget, and lets a {@linkplain LuaError#isFatal fatal}
     * error pass as an exception. A {@link HostAbort} passes through both.
     */
    public Outcome run(Budget budget, @Nullable Object function, @Nullable Object... arguments) {
        boolean outermost = !meter.isRunning();
        if (outermost) {
            meter.begin(budget);
        }
        long before = meter.fuelSpent();
        try {
            List<@Nullable Object> values = Arrays.asList(machine.callFromJava(function, arguments));
            return new Outcome(values, null, meter.fuelSpent() - before);
        } catch (LuaError error) {
            if (error.isFatal() && !outermost) {
                throw error;
            }
            Tracebacks.locate(error, machine.current);
            Tracebacks.attach(error, machine.current.stack);
            return new Outcome(Collections.emptyList(), error, meter.fuelSpent() - before);
        } finally {
            if (outermost) {
                meter.end();
                machine.main.stack.reset();
            }
        }
    }

    /** Calls a function and returns its results; errors are thrown. Outside a run, it has a handler's budget. */
    public List<@Nullable Object> callAll(@Nullable Object function, @Nullable Object... arguments) {
        return meter.isRunning()
                ? Arrays.asList(machine.callFromJava(function, arguments))
                : run(Budget.HANDLER, function, arguments).orThrow();
    }

    /** Like {@link #callAll}, for the first result alone. */
    public @Nullable Object call(@Nullable Object function, @Nullable Object... arguments) {
        List<@Nullable Object> results = callAll(function, arguments);
        return results.isEmpty() ? null : results.get(0);
    }

    /** Whether a run is under way, so that the caller is inside a host function. */
    public boolean isRunning() {
        return meter.isRunning();
    }

    /** The fuel that the run under way has spent so far, with all that is nested in it. */
    public long fuelSpent() {
        return meter.fuelSpent();
    }

    /** Pays for a host function's work, in the units of {@link Fuel}. */
    public void spend(long fuel) {
        meter.spend(Math.max(0, Math.min(fuel, Long.MAX_VALUE / 1024)));
    }

    /** Call before allocating bytes for a script. It spends fuel too, and fails if the heap has no room. */
    public void charge(long bytes) {
        meter.charge(Math.max(0, bytes));
    }

    /** Ends the current run and refuses later ones, until {@link #clearInterrupt}. Any thread may call it. */
    public void interrupt() {
        meter.setInterrupted(true);
    }

    public void clearInterrupt() {
        meter.setInterrupted(false);
    }

    /** The size of the live values, found by a walk that takes time in proportion. */
    public long liveBytes() {
        return meter.collect();
    }

    /** An upper estimate of {@link #liveBytes} that costs nothing: it includes the garbage since the last walk. */
    public long chargedBytes() {
        return meter.chargedBytes();
    }

    /** From now on, what either state holds counts towards the limit of both. They must belong to one thread. */
    public void shareHeapWith(LuaState other) {
        meter.shareWith(other.meter);
    }

    /** Sets who is asked, as the state grows, whether the process has room for that many bytes of it in all. */
    public void drawOn(LongPredicate room) {
        meter.drawOn(room);
    }

    HeapWalk walkHeap() {
        walks = walks % Integer.MAX_VALUE + 1;
        HeapWalk walk = new HeapWalk(walks);
        List.of(globals, registry, loaded, stringMetatable, machine.current, iteration.next, iteration.nextElement)
                .forEach(walk::visit);
        roots.forEach(source -> source.visitValues(walk::visit));
        walk.finish();
        return walk;
    }

    public @Nullable LuaTable metatableOf(@Nullable Object value) {
        if (value instanceof LuaTable table) {
            return table.metatable;
        }
        if (value instanceof LuaUserdata userdata) {
            return userdata.metatable();
        }
        return value instanceof LuaString ? stringMetatable : null;
    }

    /** The reference half of a field of a value's metatable. */
    @Nullable
    Object metamethod(@Nullable Object value, Event event) {
        LuaTable metatable = metatableOf(value);
        return metatable == null ? null : metatable.fieldRef(event.key());
    }

    /** {@code target[key]}, with metamethods. */
    public @Nullable Object index(@Nullable Object target, @Nullable Object key) {
        return Conversions.index(this, target, key);
    }

    /** {@code left < right}, with metamethods. */
    public boolean lessThan(@Nullable Object left, @Nullable Object right) {
        return Conversions.lessThan(this, left, right);
    }

    /** What {@code tostring} gives. */
    public LuaString toLuaString(@Nullable Object value) {
        return Conversions.toLuaString(this, value);
    }

    /** A number, or a string that spells one, as a number; null for anything else. */
    public @Nullable Double toNumber(@Nullable Object value) {
        if (value instanceof LuaString string) {
            meter.spend(Fuel.toParse(string.length()));
            return NumberParser.parse(string.bytes);
        }
        return value instanceof Number number ? Double.valueOf(number.doubleValue()) : null;
    }

    /** A stand-in for the address of a table, function, userdata or coroutine; {@code NULL} for other values. */
    public String addressOf(@Nullable Object value) {
        if (!(value instanceof HeapObject object)) {
            return "NULL";
        }
        if (object.address == 0) {
            object.address = ++addresses;
        }
        return "0x" + HexFormat.of().toHexDigits(object.address);
    }

    LuaString numberToString(double number) {
        meter.spend(Fuel.toFormat(number));
        return string(NumberText.format(number));
    }
}

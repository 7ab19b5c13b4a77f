package dev.voxelyard.scripting.lua;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A running call of a host function: its arguments, counted from 1, and its results. Readers check and convert as
 * Lua's own library does, and throw its "bad argument" errors. Numbers pass both ways without boxing.
 */
public abstract sealed class LuaCall permits Frame {
    final CallStack stack;
    final Meter meter;
    /** The slot of the first argument, or of a Lua function's first register. */
    int base;
    /** The number of arguments; for a Lua function, of those that {@code ...} holds. */
    int count;
    /** The first free slot. A host function's results lie between its arguments and this. */
    int top;

    @Nullable
    LuaBuffer buffer;

    LuaCall(CallStack stack) {
        this.stack = stack;
        this.meter = stack.meter;
    }

    public final LuaState state() {
        return stack.state;
    }

    /** The number of arguments. */
    public final int count() {
        return count;
    }

    final @Nullable Object ref(int index) {
        return index <= count ? stack.refs[base + index - 1] : null;
    }

    final double rawNumber(int index) {
        return index <= count ? stack.numbers[base + index - 1] : 0;
    }

    public final LuaType type(int index) {
        return LuaType.of(ref(index));
    }

    /** Whether an argument is nil or missing. */
    public final boolean isNil(int index) {
        return ref(index) == null;
    }

    /** Whether an argument is neither nil, missing nor false. */
    public final boolean isTrue(int index) {
        return Slots.isTrue(ref(index));
    }

    /** An argument of any type, boxed; null if it is nil or missing. */
    public final @Nullable Object value(int index) {
        return Slots.box(ref(index), rawNumber(index));
    }

    /** The arguments from an index on, boxed. */
    public final @Nullable Object[] valuesFrom(int index) {
        return stack.boxed(base + index - 1, Math.max(0, count - index + 1));
    }

    /** Fails if an argument is missing; nil will do. */
    public final void require(int index) {
        if (index > count) {
            throw argumentError(index, "value expected");
        }
    }

    public final double number(int index) {
        return ref(index) == Slots.NUMBER ? stack.numbers[base + index - 1] : convertedNumber(index);
    }

    private double convertedNumber(int index) {
        Double number = state().toNumber(ref(index));
        if (number == null) {
            throw typeError(index, "number");
        }
        return number;
    }

    public final double number(int index, double ifNil) {
        return isNil(index) ? ifNil : number(index);
    }

    /** A number cut towards zero, and clamped to the range of an int. */
    public final int integer(int index) {
        return (int) number(index);
    }

    public final int integer(int index, int ifNil) {
        return isNil(index) ? ifNil : integer(index);
    }

    /** A string, or a number as one. */
    public final LuaString string(int index) {
        Object ref = ref(index);
        if (ref instanceof LuaString string) {
            return string;
        }
        if (ref != Slots.NUMBER) {
            throw typeError(index, "string");
        }
        return state().numberToString(rawNumber(index));
    }

    /** A string read as UTF-8. */
    public final String text(int index) {
        LuaString string = string(index);
        meter.spend(4 + string.length() / 4);
        return string.toString();
    }

    public final String text(int index, String ifNil) {
        return isNil(index) ? ifNil : text(index);
    }

    public final LuaTable table(int index) {
        if (ref(index) instanceof LuaTable table) {
            return table;
        }
        throw typeError(index, "table");
    }

    public final LuaFunction function(int index) {
        if (ref(index) instanceof LuaFunction function) {
            return function;
        }
        throw typeError(index, "function");
    }

    /** Userdata of a class, which an error calls {@code typeName}. */
    public final <T extends LuaUserdata> T userdata(int index, Class<T> type, String typeName) {
        Object ref = ref(index);
        if (!type.isInstance(ref)) {
            throw typeError(index, typeName);
        }
        return type.cast(ref);
    }

    /** Adds a result. */
    public final LuaCall push(double number) {
        stack.ensure(top + 1);
        Slots.setNumber(stack.refs, stack.numbers, top++, number);
        return this;
    }

    public final LuaCall push(int number) {
        return push((double) number);
    }

    public final LuaCall push(long number) {
        return push((double) number);
    }

    public final LuaCall push(boolean flag) {
        return pushSlot(Slots.of(flag), 0);
    }

    /** Adds a result of any type that {@link LuaType} lists. */
    public final LuaCall push(@Nullable Object value) {
        return pushSlot(Slots.refOf(value, meter), Slots.numberOf(value));
    }

    public final LuaCall pushNil() {
        return pushSlot(null, 0);
    }

    public final LuaCall pushAll(List<? extends @Nullable Object> values) {
        meter.spend(values.size());
        for (Object value : values) {
            push(value);
        }
        return this;
    }

    /** Adds an argument as a result, without boxing. */
    public final LuaCall pushArgument(int index) {
        return pushSlot(ref(index), rawNumber(index));
    }

    /** Adds an element of a table as a result, without boxing. */
    public final LuaCall pushElement(LuaTable table, int index) {
        stack.ensure(top + 1);
        Slots.setRef(stack.refs, top, table.read(Slots.NUMBER, index, stack.numbers, top));
        top++;
        return this;
    }

    /** Stores an argument as an element of a table, without boxing. */
    public final void storeArgument(int index, LuaTable table, int key) {
        table.write(Slots.NUMBER, key, ref(index), rawNumber(index));
    }

    final LuaCall pushSlot(@Nullable Object ref, double number) {
        stack.ensure(top + 1);
        stack.set(top++, ref, number);
        return this;
    }

    /** A new buffer. The last one that a call took counts as live until the call returns, also while it calls Lua. */
    public final LuaBuffer buffer() {
        buffer = new LuaBuffer(meter);
        return buffer;
    }

    /** The nearest function written in Lua among the callers, looking through {@code pcall}; null if there is none. */
    public final @Nullable LuaFunction caller() {
        Frame frame = stack.nearestLuaFrame();
        return frame == null ? null : frame.closure();
    }

    /** The error "bad argument #1 to 'name' (reason)", to be thrown. */
    public final LuaError argumentError(int index, String reason) {
        VariableName name = VariableName.ofFunction(stack, stack.depth);
        boolean isMethod = name != null && name.kind().equals("method");
        String function = name == null ? "?" : name.name();
        if (isMethod && index == 1) {
            return new LuaError("calling '" + function + "' on bad self (" + reason + ")");
        }
        return new LuaError(
                "bad argument #" + (isMethod ? index - 1 : index) + " to '" + function + "' (" + reason + ")");
    }

    /** The error "bad argument #1 to 'name' (table expected, got nil)", to be thrown. */
    public final LuaError typeError(int index, String expected) {
        return argumentError(index, expected + " expected, got " + (index > count ? "no value" : type(index)));
    }
}

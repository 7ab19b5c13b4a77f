package dev.voxelyard.scripting.lua;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A Lua table, which belongs to the state that made it and charges that state as it grows. Access here is raw;
 * {@link LuaState#index} honours metatables. Values are as {@link LuaType} describes them.
 */
public final class LuaTable extends TableStorage {
    /** A key and its value. */
    public record Entry(Object key, Object value) {}

    LuaTable(Meter meter, int arrayCapacity, int hashCapacity) {
        super(meter, arrayCapacity, hashCapacity);
    }

    /** What {@code #} gives. */
    public int length() {
        return length;
    }

    public @Nullable LuaTable metatable() {
        return metatable;
    }

    public LuaTable setMetatable(@Nullable LuaTable value) {
        metatable = value;
        return this;
    }

    public @Nullable Object get(int index) {
        return get(Slots.NUMBER, index);
    }

    public @Nullable Object get(@Nullable Object key) {
        return get(key instanceof String text ? LuaString.of(text) : Slots.refOf(key, meter), Slots.numberOf(key));
    }

    private @Nullable Object get(@Nullable Object key, double keyNumber) {
        meter.spend(2);
        double[] number = meter.scratch;
        Object ref = read(key, keyNumber, number, 0);
        return Slots.box(ref, number[0]);
    }

    /** The number at an index, without boxing; {@code otherwise} if something else is there. */
    public double getNumber(int index, double otherwise) {
        return read(Slots.NUMBER, index, meter.scratch, 0) == Slots.NUMBER ? meter.scratch[0] : otherwise;
    }

    public LuaTable setNumber(int index, double value) {
        write(Slots.NUMBER, index, Slots.NUMBER, value);
        return this;
    }

    public LuaTable set(int index, @Nullable Object value) {
        meter.spend(2);
        write(Slots.NUMBER, index, Slots.refOf(value, meter), Slots.numberOf(value));
        return this;
    }

    public LuaTable set(@Nullable Object key, @Nullable Object value) {
        meter.spend(2);
        write(Slots.refOf(key, meter), Slots.numberOf(key), Slots.refOf(value, meter), Slots.numberOf(value));
        return this;
    }

    /** Appends a value. */
    public LuaTable add(@Nullable Object value) {
        return set(length + 1, value);
    }

    /** Sets a field to a host function. */
    public LuaTable define(String name, HostFunction function) {
        return set(name, new HostClosure(meter, name, function));
    }

    /** Copies {@code count} elements of a table, which may be this one, from index {@code from} to index {@code to}. */
    public void copyElements(LuaTable source, int from, int to, long count) {
        if (count <= 0) {
            return;
        }
        boolean withinArray = Math.min(from, to) > 0 && Math.max(from, to) + count - 1 <= length;
        if (withinArray && source.equals(this)) {
            meter.spend(1 + count / 2);
            System.arraycopy(array, from, array, to, (int) count);
            if (numbers.length != 0) {
                System.arraycopy(numbers, from, numbers, to, (int) count);
            }
            trim();
            return;
        }
        boolean backwards = source.equals(this) && to > from && to < from + count;
        for (long step = 0; step < count; step++) {
            meter.spend(4);
            double offset = (double) (backwards ? count - 1 - step : step);
            Object value = source.read(Slots.NUMBER, from + offset, meter.scratch, 0);
            write(Slots.NUMBER, to + offset, value, meter.scratch[0]);
        }
    }

    public boolean isEmpty() {
        return advance(NO_ENTRY) == NO_ENTRY;
    }

    /** The entry after a key, or the first for nil, as Lua's {@code next} gives it; null after the last. */
    public @Nullable Entry next(@Nullable Object key) {
        int cursor = advance(cursorOf(Slots.refOf(key, meter), Slots.numberOf(key)));
        return cursor == NO_ENTRY ? null : entryAt(cursor);
    }

    /** The entries as they are now, in the order of {@code pairs}. */
    public List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (int cursor = advance(NO_ENTRY); cursor != NO_ENTRY; cursor = advance(cursor)) {
            entries.add(entryAt(cursor));
        }
        return entries;
    }

    private Entry entryAt(int cursor) {
        meter.spend(8);
        @Nullable Object[] refs = new Object[2];
        double[] values = new double[2];
        readAt(cursor, refs, values, 0);
        return new Entry(
                Objects.requireNonNull(Slots.box(refs[0], values[0])),
                Objects.requireNonNull(Slots.box(refs[1], values[1])));
    }
}

package dev.voxelyard.scripting.lua;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How a table stores its entries, as slots. {@link LuaTable} is the face that hosts see.
 *
 * <p>The keys from 0 to {@code length} are in the array part, at their own index, and may have holes. Key
 * {@code length} is present unless it is 0, and key {@code length + 1} is absent from both parts, so {@code length} is
 * always a border. The rest of the array is null.
 */
abstract class TableStorage extends HeapObject {
    /** The cursor before the first entry, and the one after the last. */
    static final int NO_ENTRY = -1;

    private static final int TABLE_BYTES = 56;
    /** Cursors below this are array indexes; from it on, they are entries of the hash part. */
    private static final int FIRST_HASH_CURSOR = 1 << 30;

    private static final @Nullable Object[] NO_REFS = {};
    private static final double[] NO_NUMBERS = {};

    private static final LuaString INDEX = Event.INDEX.key();

    final Meter meter;

    @Nullable
    LuaTable metatable;
    /** The value of the field {@code __index} if that is a table, kept at hand for when this is a metatable. */
    @Nullable
    LuaTable indexTable;

    @Nullable
    Object[] array = NO_REFS;
    /** Empty until the array part holds a number, and then as long as it. */
    double[] numbers = NO_NUMBERS;

    int length;

    @Nullable
    HashPart hash;

    TableStorage(Meter meter, int arrayCapacity, int hashCapacity) {
        this.meter = meter;
        meter.charge(TABLE_BYTES);
        if (arrayCapacity > 0) {
            resizeArray(arrayCapacity + 1L);
        }
        if (hashCapacity > 0) {
            hash = HashPart.allocate(hashCapacity, meter);
        }
    }

    /** Returns the reference half of a value; if it is a number, that goes to {@code out[slot]}. */
    final @Nullable Object read(@Nullable Object key, double keyNumber, double[] out, int slot) {
        if (key == Slots.NUMBER) {
            int index = (int) keyNumber;
            if (index == keyNumber && index >= 0 && index <= length && index < array.length) {
                Object value = array[index];
                if (value == Slots.NUMBER) {
                    out[slot] = numbers[index];
                }
                return value;
            }
        }
        HashPart part = hash;
        meter.owe(Fuel.HASH_LOOKUP);
        return part == null ? null : readEntry(part, part.find(key, keyNumber, meter), out, slot);
    }

    final @Nullable Object readField(LuaString key, int keyHash, double[] out, int slot) {
        HashPart part = hash;
        return part == null ? null : readEntry(part, part.findString(key, keyHash, meter), out, slot);
    }

    private static @Nullable Object readEntry(HashPart part, int entry, double[] out, int slot) {
        if (entry < 0) {
            return null;
        }
        Object value = part.value(entry);
        if (value == Slots.NUMBER) {
            out[slot] = part.number(entry);
        }
        return value;
    }

    /** The reference half of a field. */
    final @Nullable Object fieldRef(LuaString key) {
        HashPart part = hash;
        if (part == null) {
            return null;
        }
        int entry = part.findString(key, key.hashCode(), meter);
        return entry < 0 ? null : part.value(entry);
    }

    final void write(@Nullable Object key, double keyNumber, @Nullable Object value, double number) {
        if (key == Slots.NUMBER) {
            int index = (int) keyNumber;
            if (index == keyNumber && index >= 0 && index <= length + 1) {
                writeElement(index, value, number);
                return;
            }
        }
        writeEntry(key, keyNumber, value, number);
    }

    private void writeElement(int index, @Nullable Object value, double number) {
        if (value == null) {
            if (index < array.length) {
                array[index] = null;
                trim();
            }
        } else if (index >= array.length) {
            makeRoomInArray();
            write(Slots.NUMBER, index, value, number);
        } else if (index > length && hash != null) {
            appendAndAdopt(hash, value, number);
        } else {
            store(index, value, number);
            length = Math.max(length, index);
        }
    }

    final void store(int index, @Nullable Object value, double number) {
        if (value == Slots.NUMBER) {
            if (numbers.length == 0) {
                numbers = new double[array.length];
            }
            numbers[index] = number;
        }
        Slots.setRef(array, index, value);
    }

    /** Appends a value, and moves the keys that now follow it out of the hash part. */
    private void appendAndAdopt(HashPart part, Object value, double number) {
        int first = length + 1;
        int last = first;
        for (int entry = part.findNumber(last + 1);
                entry >= 0 && part.value(entry) != null;
                entry = part.findNumber(last + 1)) {
            last++;
        }
        meter.spend(2 + (long) Fuel.HASH_INSERT * (last - first));
        if (last >= array.length) {
            resizeArray(Math.max(last + 1L, 2L * array.length));
            write(Slots.NUMBER, first, value, number);
            return;
        }
        for (int index = first; index <= last; index++) {
            int entry = part.findNumber(index);
            if (entry >= 0) {
                store(index, part.value(entry), part.number(entry));
                part.forget(entry);
            }
        }
        store(first, value, number);
        length = last;
    }

    final void trim() {
        int before = length;
        while (length > 0 && array[length] == null) {
            length--;
        }
        meter.owe((before - length) / 4);
    }

    /** Grows a full array part, unless it is mostly holes, as that of a queue is: then its entries go to the hash. */
    private void makeRoomInArray() {
        int live = 0;
        for (int index = 1; index <= length; index++) {
            if (array[index] != null) {
                live++;
            }
        }
        if (length < 64 || live > length / 4) {
            resizeArray(Math.max(5, 2L * array.length - 1));
            return;
        }
        meter.spend(length + (long) Fuel.HASH_INSERT * live);
        HashPart part = hash == null ? HashPart.allocate(2 * live, meter) : hash.rebuilt(2 * live, meter);
        int kept = 0;
        while (array[kept + 1] != null) {
            kept++;
        }
        for (int index = kept + 1; index <= length; index++) {
            if (array[index] != null) {
                part.add(Slots.NUMBER, index, array[index], numberAt(index));
            }
        }
        hash = part;
        length = kept;
        array = Arrays.copyOf(array, kept + 1);
        numbers = numbers.length == 0 ? numbers : Arrays.copyOf(numbers, kept + 1);
    }

    final void resizeArray(long size) {
        // The numbers may come later, but charging for them now means that storing cannot fail.
        meter.charge(32 + 12 * (size - array.length));
        array = Arrays.copyOf(array, (int) size);
        if (numbers.length != 0) {
            numbers = Arrays.copyOf(numbers, (int) size);
        }
    }

    final double numberAt(int index) {
        return numbers.length == 0 ? 0 : numbers[index];
    }

    private void writeEntry(@Nullable Object key, double keyNumber, @Nullable Object value, double number) {
        HashPart part = hash;
        int entry = part == null ? -1 : part.find(key, keyNumber, meter);
        if (part != null && entry >= 0) {
            part.setValue(entry, value, number);
        } else {
            addEntry(key, keyNumber, value, number);
        }
        if (key instanceof LuaString name && name.hashCode() == INDEX.hashCode() && name.equals(INDEX)) {
            indexTable = value instanceof LuaTable table ? table : null;
        }
    }

    private void addEntry(@Nullable Object key, double keyNumber, @Nullable Object value, double number) {
        if (key == null) {
            throw new LuaError("table index is nil");
        }
        if (key == Slots.NUMBER && Double.isNaN(keyNumber)) {
            throw new LuaError("table index is NaN");
        }
        if (value == null) {
            return;
        }
        meter.spend(Fuel.HASH_INSERT);
        if (hash == null) {
            hash = HashPart.allocate(4, meter);
        } else if (hash.isFull()) {
            hash = hash.rebuilt(1, meter);
        }
        hash.add(key, keyNumber, value, number);
    }

    /** Stores the list items of a constructor, from key {@code first} on. Holes among them stay in the array part. */
    final void writeList(int first, @Nullable Object[] refs, double[] values, int from, int count) {
        meter.spend(count);
        if (hash != null && hash.hasNumberKeys()) {
            for (int item = 0; item < count; item++) {
                write(Slots.NUMBER, first + item, refs[from + item], values[from + item]);
            }
            return;
        }
        if (first + count > array.length) {
            resizeArray(Math.max((long) first + count, 3L * array.length / 2));
        }
        for (int item = 0; item < count; item++) {
            store(first + item, refs[from + item], values[from + item]);
        }
        length = Math.max(length, first + count - 1);
        trim();
    }

    /** The cursor of the entry after a cursor, or {@link #NO_ENTRY}. */
    final int advance(int cursor) {
        int next = cursor + 1;
        if (next < FIRST_HASH_CURSOR) {
            for (int end = Math.min(length + 1, array.length); next < end; next++) {
                if (array[next] != null) {
                    meter.spend(next - cursor);
                    return next;
                }
            }
            meter.spend(next - cursor);
            next = FIRST_HASH_CURSOR;
        }
        HashPart part = hash;
        if (part == null) {
            return NO_ENTRY;
        }
        int start = next - FIRST_HASH_CURSOR;
        int entry = start;
        while (entry < part.used() && part.value(entry) == null) {
            entry++;
        }
        meter.spend(1 + (entry - start) / 4);
        return entry < part.used() ? FIRST_HASH_CURSOR + entry : NO_ENTRY;
    }

    /** The cursor of a key that a traversal has returned, though it may have been removed since. */
    final int cursorOf(@Nullable Object key, double keyNumber) {
        if (key == null) {
            return NO_ENTRY;
        }
        int index = (int) keyNumber;
        boolean fitsArray = key == Slots.NUMBER && index == keyNumber && index >= 0 && index < array.length;
        int entry = hash == null || (fitsArray && index <= length) ? -1 : hash.find(key, keyNumber, meter);
        if (entry >= 0) {
            return FIRST_HASH_CURSOR + entry;
        }
        if (fitsArray) {
            return index;
        }
        throw new LuaError("invalid key to 'next'");
    }

    /** Copies the key and the value at a cursor to two slots in a row. */
    final void readAt(int cursor, @Nullable Object[] refs, double[] out, int slot) {
        HashPart part = hash;
        if (part == null || cursor < FIRST_HASH_CURSOR) {
            Slots.setNumber(refs, out, slot, cursor);
            Slots.setRef(refs, slot + 1, array[cursor]);
            out[slot + 1] = numberAt(cursor);
        } else {
            int entry = cursor - FIRST_HASH_CURSOR;
            Slots.setRef(refs, slot, part.key(entry));
            out[slot] = part.keyNumber(entry);
            Slots.setRef(refs, slot + 1, part.value(entry));
            out[slot + 1] = part.number(entry);
        }
    }

    @Override
    final long trace(HeapWalk walk) {
        walk.visit(metatable);
        String mode = metatable == null ? "" : metatable.weakness();
        boolean weakValues = mode.contains("v");
        for (Object value : array) {
            walk.visitHeld(value, weakValues);
        }
        long bytes = TABLE_BYTES + (array.length == 0 ? 0 : 32) + 4L * array.length + 8L * numbers.length;
        if (hash != null) {
            bytes += hash.trace(walk, mode.contains("k"), weakValues);
        }
        if (!mode.isEmpty() || (hash != null && hash.hasDroppableKeys())) {
            walk.clearLater(this);
        }
        return bytes;
    }

    /** The start of this metatable's {@code __mode}. It spends no fuel, since a walk must not be cut short. */
    final String weakness() {
        return fieldRef(Event.MODE.key()) instanceof LuaString mode ? mode.abbreviate(8) : "";
    }

    final void clearDead(HeapWalk walk) {
        if (walk.isDead(indexTable)) {
            indexTable = null;
        }
        for (int index = 0; index < array.length; index++) {
            if (walk.isDead(array[index])) {
                array[index] = null;
            }
        }
        trim();
        if (hash != null) {
            hash.clearDead(walk);
        }
    }
}

package dev.voxelyard.scripting.lua;

import org.jspecify.annotations.Nullable;

/**
 * The entries of a table that are not in its array part, in the order of insertion.
 *
 * <p>Entry {@code e} has its key at {@code entries[2e]} and its value at {@code entries[2e + 1]}. The index is probed
 * linearly, is at most half full, and holds {@code e + 1}. A removed entry keeps its key until the part is rebuilt, so
 * that a traversal can go on from it.
 */
final class HashPart {
    private static final Object FORGOTTEN_KEY = new Object();
    private static final double[] NO_NUMBERS = {};

    private final @Nullable Object[] entries;
    private final int[] index;
    private double[] keyNumbers = NO_NUMBERS;
    private double[] numbers = NO_NUMBERS;
    private int used;

    private HashPart(int capacity) {
        entries = new Object[2 * capacity];
        index = new int[2 * capacity];
    }

    /** An empty part with room for at least this many entries. */
    static HashPart allocate(int count, Meter meter) {
        int capacity = count <= 2 ? 2 : Integer.highestOneBit(count - 1) << 1;
        // The arrays of numbers come later or never, but charging for them now means that adding cannot fail.
        meter.charge(96 + 32L * capacity);
        return new HashPart(capacity);
    }

    int used() {
        return used;
    }

    boolean isFull() {
        return 2 * used == index.length;
    }

    boolean hasNumberKeys() {
        return keyNumbers.length != 0;
    }

    @Nullable
    Object key(int entry) {
        return entries[2 * entry];
    }

    double keyNumber(int entry) {
        return keyNumbers.length == 0 ? 0 : keyNumbers[entry];
    }

    @Nullable
    Object value(int entry) {
        return entries[2 * entry + 1];
    }

    double number(int entry) {
        return numbers.length == 0 ? 0 : numbers[entry];
    }

    /** The entry with this key, or -1. */
    int find(@Nullable Object key, double keyNumber, Meter meter) {
        if (key instanceof LuaString string) {
            return findString(string, meter);
        }
        if (key == Slots.NUMBER) {
            return findNumber(keyNumber);
        }
        int mask = index.length - 1;
        for (int probe = System.identityHashCode(key); ; probe++) {
            int entry = index[probe & mask] - 1;
            if (entry < 0 || entries[2 * entry] == key) {
                return entry;
            }
        }
    }

    @SuppressWarnings("ReferenceEquality") // Identity is the fast path before the bytes are compared.
    int findString(LuaString key, Meter meter) {
        int hash = key.hashCode();
        int mask = index.length - 1;
        for (int probe = hash; ; probe++) {
            int entry = index[probe & mask] - 1;
            if (entry < 0) {
                return entry;
            }
            Object candidate = entries[2 * entry];
            if (candidate == key) {
                return entry;
            }
            if (candidate instanceof LuaString other && other.hashCode() == hash && other.sameBytes(key, meter)) {
                // Strings are not interned. Taking over the caller's copy makes its next look-up an identity check.
                entries[2 * entry] = key;
                return entry;
            }
        }
    }

    int findNumber(double key) {
        if (keyNumbers.length == 0) {
            return -1;
        }
        int mask = index.length - 1;
        for (int probe = Hashing.of(key); ; probe++) {
            int entry = index[probe & mask] - 1;
            if (entry < 0 || (keyNumbers[entry] == key && entries[2 * entry] == Slots.NUMBER)) {
                return entry;
            }
        }
    }

    void setValue(int entry, @Nullable Object value, double number) {
        if (value == Slots.NUMBER) {
            if (numbers.length == 0) {
                numbers = new double[index.length / 2];
            }
            numbers[entry] = number;
        }
        Slots.setRef(entries, 2 * entry + 1, value);
    }

    /** Adds a key that is absent to a part that is not full. */
    void add(@Nullable Object key, double keyNumber, @Nullable Object value, double number) {
        int entry = used++;
        int probe;
        if (key == Slots.NUMBER) {
            if (keyNumbers.length == 0) {
                keyNumbers = new double[index.length / 2];
            }
            keyNumbers[entry] = keyNumber + 0.0;
            probe = Hashing.of(keyNumber);
        } else {
            probe = key instanceof LuaString string ? string.hashCode() : System.identityHashCode(key);
        }
        int mask = index.length - 1;
        while (index[probe & mask] != 0) {
            probe++;
        }
        index[probe & mask] = entry + 1;
        entries[2 * entry] = key;
        setValue(entry, value, number);
    }

    /** Removes an entry along with its key. */
    void forget(int entry) {
        entries[2 * entry] = FORGOTTEN_KEY;
        entries[2 * entry + 1] = null;
    }

    /** A copy without removed entries, with room for {@code extra} more, and to spare. */
    HashPart rebuilt(int extra, Meter meter) {
        int live = 0;
        for (int entry = 0; entry < used; entry++) {
            if (value(entry) != null) {
                live++;
            }
        }
        meter.spend(used + 4L * live);
        HashPart copy = allocate(live + live / 2 + extra, meter);
        for (int entry = 0; entry < used; entry++) {
            if (value(entry) != null) {
                copy.add(key(entry), keyNumber(entry), value(entry), number(entry));
            }
        }
        return copy;
    }

    /** Returns the size in bytes. */
    long trace(HeapWalk walk, boolean weakKeys, boolean weakValues) {
        for (int entry = 0; entry < used; entry++) {
            walk.visitHeld(key(entry), weakKeys || value(entry) == null);
            walk.visitHeld(value(entry), weakValues);
        }
        return 96 + 8L * (index.length + keyNumbers.length + numbers.length);
    }

    boolean hasRemovedObjectKeys() {
        for (int entry = 0; entry < used; entry++) {
            if (value(entry) == null && key(entry) instanceof HeapObject) {
                return true;
            }
        }
        return false;
    }

    void clearDead(HeapWalk walk) {
        for (int entry = 0; entry < used; entry++) {
            if (walk.isDead(key(entry))) {
                forget(entry);
            } else if (walk.isDead(value(entry))) {
                setValue(entry, null, 0);
            }
        }
    }
}

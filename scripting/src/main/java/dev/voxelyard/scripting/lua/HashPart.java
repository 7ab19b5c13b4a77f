package dev.voxelyard.scripting.lua;

import org.jspecify.annotations.Nullable;

/**
 * The entries of a table that are not in its array part, in the order of insertion.
 *
 * <p>Entry {@code e} has its key at {@code entries[2e]} and its value at {@code entries[2e + 1]}. The index is probed
 * linearly, is at most half full, and holds {@code e + 1} under the high bits of the hash. A removed entry keeps its key until the part is rebuilt, so
 * that a traversal can go on from it.
 */
final class HashPart {
    private static final int LONG_KEY_BYTES = 128;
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
            return findString(string, string.hashCode(), meter);
        }
        if (key == Slots.NUMBER) {
            return findNumber(keyNumber);
        }
        int mask = index.length - 1;
        for (int probe = System.identityHashCode(key); ; probe++) {
            int entry = (index[probe & mask] & mask) - 1;
            if (entry < 0 || entries[2 * entry] == key) {
                return entry;
            }
        }
    }

    int findString(LuaString key, int hash, Meter meter) {
        int mask = index.length - 1;
        int first = index[hash & mask];
        int entry = (first & mask) - 1;
        return first == 0 || entries[2 * entry] == (Object) key ? entry : probeString(key, hash, meter);
    }

    private int probeString(LuaString key, int hash, Meter meter) {
        int mask = index.length - 1;
        for (int probe = hash; ; probe++) {
            int candidate = index[probe & mask];
            int entry = (candidate & mask) - 1;
            if (candidate == 0
                    || (((candidate ^ hash) & ~mask) == 0
                            && (entries[2 * entry] == (Object) key || adoptIfEqual(entry, key, meter)))) {
                return entry;
            }
        }
    }

    /** Strings are not interned. Taking over the caller's copy of a key makes its next look-up an identity check. */
    private boolean adoptIfEqual(int entry, LuaString key, Meter meter) {
        boolean equal = entries[2 * entry] instanceof LuaString other && other.sameBytes(key, meter);
        if (equal) {
            entries[2 * entry] = key;
        }
        return equal;
    }

    int findNumber(double key) {
        if (keyNumbers.length == 0) {
            return -1;
        }
        int mask = index.length - 1;
        for (int probe = Hashing.of(key); ; probe++) {
            int entry = (index[probe & mask] & mask) - 1;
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
        int hash;
        if (key == Slots.NUMBER) {
            if (keyNumbers.length == 0) {
                keyNumbers = new double[index.length / 2];
            }
            keyNumbers[entry] = keyNumber + 0.0;
            hash = Hashing.of(keyNumber);
        } else {
            hash = key instanceof LuaString string ? string.hashCode() : System.identityHashCode(key);
        }
        int mask = index.length - 1;
        int probe = hash;
        while (index[probe & mask] != 0) {
            probe++;
        }
        index[probe & mask] = (hash & ~mask) | (entry + 1);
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
            if (!isDroppable(entry)) {
                walk.visitHeld(key(entry), weakKeys);
            }
            walk.visitHeld(value(entry), weakValues);
        }
        return 96 + 8L * (index.length + keyNumbers.length + numbers.length);
    }

    /** Whether an entry is removed, and its key is worth letting go of if nothing else holds it. */
    private boolean isDroppable(int entry) {
        return value(entry) == null
                && (key(entry) instanceof HeapObject
                        || (key(entry) instanceof LuaString string && string.length() > LONG_KEY_BYTES));
    }

    boolean hasDroppableKeys() {
        for (int entry = 0; entry < used; entry++) {
            if (isDroppable(entry)) {
                return true;
            }
        }
        return false;
    }

    void clearDead(HeapWalk walk) {
        for (int entry = 0; entry < used; entry++) {
            if (isDroppable(entry) ? !walk.hasReached(key(entry)) : walk.isDead(key(entry))) {
                forget(entry);
            } else if (walk.isDead(value(entry))) {
                setValue(entry, null, 0);
            }
        }
    }
}

package dev.voxelyard.scripting.lua;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One walk over all that a state can reach. It measures the live size, and clears dead entries of weak tables. */
final class HeapWalk {
    private static final int FUEL_PER_OBJECT = 6;

    private final int number;
    private final ArrayDeque<HeapObject> waiting = new ArrayDeque<>();
    private final Set<Object> sharedSeen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<TableStorage> weakTables = new ArrayList<>();
    private long bytes;
    private long fuel;

    HeapWalk(int number) {
        this.number = number;
    }

    long bytes() {
        return bytes;
    }

    long fuel() {
        return fuel;
    }

    void visit(@Nullable Object value) {
        fuel++;
        if (value instanceof HeapObject object) {
            if (object.mark != number) {
                object.mark = number;
                waiting.push(object);
            }
        } else if (value instanceof LuaString string && isFirstVisit(string)) {
            fuel += FUEL_PER_OBJECT;
            bytes += LuaString.OVERHEAD_BYTES + (long) string.length();
        }
    }

    private boolean isFirstVisit(LuaString string) {
        if (string.mark == LuaString.SHARED) {
            return sharedSeen.add(string);
        }
        boolean first = string.mark != number;
        string.mark = number;
        return first;
    }

    void visitPrototype(Prototype prototype) {
        if (sharedSeen.add(prototype)) {
            bytes += Prototype.byteSize(prototype.bytecode);
            fuel += 4L * FUEL_PER_OBJECT + prototype.bytecode.localCount();
            visit(prototype.origin.source());
            for (Object constant : prototype.constants) {
                visit(constant);
            }
            for (Prototype child : prototype.children) {
                visitPrototype(child);
            }
        }
    }

    /** Visits what a table holds. Strings are values, so even a weak table keeps them. */
    void visitHeld(@Nullable Object value, boolean weakly) {
        if (weakly && value instanceof HeapObject) {
            fuel += 2;
        } else {
            visit(value);
        }
    }

    void clearLater(TableStorage weakTable) {
        weakTables.add(weakTable);
    }

    boolean isDead(@Nullable Object value) {
        return value instanceof HeapObject object && object.mark != number;
    }

    boolean hasReached(@Nullable Object value) {
        return value instanceof LuaString string
                ? string.mark == number || sharedSeen.contains(string)
                : !isDead(value);
    }

    void finish() {
        for (HeapObject next = waiting.poll(); next != null; next = waiting.poll()) {
            long size = next.trace(this);
            bytes += size;
            fuel += FUEL_PER_OBJECT;
        }
        for (TableStorage table : weakTables) {
            table.clearDead(this);
        }
    }
}

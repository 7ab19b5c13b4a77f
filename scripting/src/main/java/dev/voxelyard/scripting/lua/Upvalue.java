package dev.voxelyard.scripting.lua;

import org.jspecify.annotations.Nullable;

/** A local variable that a closure captured: a slot of a stack while that is in scope, and its own slot after. */
final class Upvalue extends HeapObject {
    static final int BYTES = 48;

    final int slot;
    /** The next open upvalue of the same stack, at a lower slot. */
    @Nullable
    Upvalue below;

    private @Nullable CallStack stack;
    private @Nullable Object ref;
    private double number;

    Upvalue(CallStack stack, int slot, @Nullable Upvalue below) {
        this.stack = stack;
        this.slot = slot;
        this.below = below;
    }

    void read(@Nullable Object[] refs, double[] numbers, int to) {
        CallStack owner = stack;
        numbers[to] = owner == null ? number : owner.numbers[slot];
        Slots.setRef(refs, to, owner == null ? ref : owner.refs[slot]);
    }

    void write(@Nullable Object value, double valueNumber) {
        CallStack owner = stack;
        if (owner != null) {
            owner.set(slot, value, valueNumber);
        } else {
            number = valueNumber;
            if (ref != value) {
                ref = value;
            }
        }
    }

    void close(CallStack owner) {
        ref = owner.refs[slot];
        number = owner.numbers[slot];
        stack = null;
        below = null;
    }

    @Override
    long trace(HeapWalk walk) {
        walk.visit(stack);
        walk.visit(ref);
        return BYTES;
    }
}

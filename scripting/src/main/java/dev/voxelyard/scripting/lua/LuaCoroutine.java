package dev.voxelyard.scripting.lua;

import org.jspecify.annotations.Nullable;

/** A coroutine: a stack on the heap, and no thread. */
public final class LuaCoroutine extends HeapObject {
    enum Status {
        SUSPENDED,
        RUNNING,
        NORMAL,
        DEAD
    }

    final CallStack stack;
    Status status = Status.SUSPENDED;
    /** The coroutine that resumed this one and waits for it. */
    @Nullable
    LuaCoroutine resumer;
    /** How many coroutines wait for this one. */
    int waiting;

    LuaCoroutine(CallStack stack) {
        this.stack = stack;
    }

    @Override
    long trace(HeapWalk walk) {
        walk.visit(stack);
        walk.visit(resumer);
        return 32;
    }
}

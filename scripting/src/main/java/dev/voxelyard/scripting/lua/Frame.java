package dev.voxelyard.scripting.lua;

import dev.voxelyard.scripting.lua.compiler.Op;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One call on a {@link CallStack}. Frames are reused and hold numbers only: the function lies in the stack, below its
 * arguments, and its results replace it there.
 */
final class Frame extends LuaCall {
    /** A function written in Lua. */
    static final int LUA = 0;
    /** A host function that is running. It may turn its frame into one of the kinds below, and return. */
    static final int HOST = 1;

    static final int PCALL = 2;
    /** Like {@link #PCALL}, with the handler in the slot at {@code base}. */
    static final int XPCALL = 3;
    /** Waits in {@code coroutine.resume}. */
    static final int RESUME = 4;
    /** Waits in a function from {@code coroutine.wrap}. */
    static final int WRAP = 5;

    static final int YIELD = 6;
    /** Returns whatever the function that it calls returns. */
    static final int FORWARD = 7;
    /** A call from Java, which no yield can cross. */
    static final int BOUNDARY = 8;
    /** The bottom of a stack. */
    static final int ROOT = 9;

    /** Nothing is pending. */
    static final int NOTHING = 0;
    /** The frame has yet to call the function in {@link #pendingSlot}. */
    static final int START = 1;
    /** A metamethod's result, at {@code top}, goes to {@link #pendingSlot}. */
    static final int STORE = 2;
    /** A metamethod's result decides the current comparison. */
    static final int BRANCH = 3;

    static final int BRANCH_NEGATED = 4;
    /** A metamethod's result goes to {@link #pendingSlot}, and the current concatenation goes on from there. */
    static final int CONCATENATE = 5;

    /** As {@link #wanted}: all results, with {@link CallStack#top} set past the last. */
    static final int ALL = -1;

    static final int BYTES = 64;

    int kind;
    int function;
    int wanted;
    /** The instruction after the one that is running. */
    int pc;
    /** What to do when this frame is next on top. Keeping it here lets a coroutine yield in the middle of anything. */
    int pending;

    int pendingSlot;
    /** Whether a tail call put another function in place of the one that the caller named. */
    boolean replaced;

    Frame(CallStack stack) {
        super(stack);
    }

    LuaClosure closure() {
        return closureIn(stack.refs);
    }

    LuaClosure closureIn(@Nullable Object[] refs) {
        return (LuaClosure) Objects.requireNonNull(refs[function]);
    }

    /** Goes on from the running comparison. */
    void decide(boolean outcome) {
        Step comparison = closure().prototype.steps[pc - 1];
        pc = comparison.branch(this, outcome == Op.jumpsIfTrue(comparison.instruction)).resumeAt - 1;
    }

    int line() {
        return closure().prototype.bytecode.lineAt(Math.max(0, pc - 1));
    }

    /** Has the machine call the function in a slot, with all above it as arguments, once the host function returns. */
    void becomeCaller(int newKind, int calleeSlot) {
        kind = newKind;
        pending = START;
        pendingSlot = calleeSlot;
    }
}

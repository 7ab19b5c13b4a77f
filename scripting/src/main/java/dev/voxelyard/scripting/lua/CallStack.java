package dev.voxelyard.scripting.lua;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The registers and frames of one coroutine, all on the heap. The arrays move when they grow. */
final class CallStack extends HeapObject {
    /** Twice what LuaJIT allows, since frames here may need more registers. */
    private static final int MAX_SLOTS = 131_072;
    /** Lets an error handler run after a stack overflow. */
    private static final int HANDLER_SLOTS = 2048;

    private static final int FIRST_SLOTS = 24;
    private static final int FIRST_FRAMES = 4;
    private static final int IDLE_SLOTS = 512;
    private static final int SLOT_BYTES = 12;
    private static final int OWN_BYTES = 128;

    final LuaState state;
    final Meter meter;

    @Nullable
    Object[] refs = new Object[FIRST_SLOTS];

    double[] numbers = new double[FIRST_SLOTS];
    /** The index of the running frame. */
    int depth;
    /** The end of a list of values in passing: the arguments of a call, or any number of results. */
    int top;
    /** How many calls from Java are open on this stack. */
    int boundaries;

    private int runningHandlers;
    private Frame[] frames;
    private @Nullable Upvalue openUpvalues;

    CallStack(LuaState state, Meter meter) {
        this.state = state;
        this.meter = meter;
        meter.charge(OWN_BYTES + FIRST_SLOTS * SLOT_BYTES);
        frames = new Frame[0];
        growFrames();
        frames[0].kind = Frame.ROOT;
    }

    Frame frame() {
        return frames[depth];
    }

    Frame frameAt(int index) {
        return frames[index];
    }

    @Nullable
    Frame nearestLuaFrame() {
        for (int index = depth; index > 0; index--) {
            if (frames[index].kind == Frame.LUA) {
                return frames[index];
            }
        }
        return null;
    }

    void set(int slot, @Nullable Object ref, double number) {
        numbers[slot] = number;
        Slots.setRef(refs, slot, ref);
    }

    @Nullable
    Object[] boxed(int from, int count) {
        meter.spend(2L * count);
        @Nullable Object[] values = new Object[count];
        for (int index = 0; index < count; index++) {
            values[index] = Slots.box(refs[from + index], numbers[from + index]);
        }
        return values;
    }

    /** Makes the slots below {@code size} exist. */
    void ensure(int size) {
        if (size > refs.length) {
            grow(size);
        }
    }

    private void grow(int size) {
        int limit = MAX_SLOTS + (runningHandlers > 0 ? HANDLER_SLOTS : 0);
        if (size > limit) {
            throw new LuaError("stack overflow");
        }
        int capacity = Math.min(limit, Math.max(size, 2 * refs.length));
        meter.charge((long) SLOT_BYTES * (capacity - refs.length));
        resize(capacity);
    }

    void beginHandler() {
        runningHandlers++;
    }

    /** Takes back the extra room, so that it is there for the handler of the next overflow. */
    void endHandler() {
        if (--runningHandlers == 0 && refs.length > MAX_SLOTS) {
            meter.owe(MAX_SLOTS);
            resize(MAX_SLOTS);
        }
    }

    private void resize(int capacity) {
        refs = Arrays.copyOf(refs, capacity);
        numbers = Arrays.copyOf(numbers, capacity);
    }

    private void growFrames() {
        int old = frames.length;
        int capacity = Math.max(FIRST_FRAMES, old + old / 2);
        meter.charge((long) Frame.BYTES * (capacity - old));
        frames = Arrays.copyOf(frames, capacity);
        for (int index = old; index < capacity; index++) {
            frames[index] = new Frame(this);
        }
    }

    /** Opens a frame that is not a Lua function's. */
    Frame push(int kind, int function, int argumentCount, int wanted) {
        top = function + 1 + argumentCount;
        if (depth + 1 == frames.length) {
            growFrames();
        }
        Frame frame = frames[++depth];
        frame.kind = kind;
        frame.function = function;
        frame.base = function + 1;
        frame.count = argumentCount;
        frame.top = top;
        frame.wanted = wanted;
        frame.pending = Frame.NOTHING;
        frame.replaced = false;
        return frame;
    }

    /** Opens the frame of a Lua function. One with {@code ...} has its registers above all its arguments. */
    Frame enter(Prototype prototype, int function, int argumentCount, int wanted) {
        int first = function + 1;
        int base = prototype.isVararg ? first + argumentCount : first;
        top = first + argumentCount;
        ensure(base + prototype.registers);
        Frame frame = push(Frame.LUA, function, argumentCount, wanted);
        frame.base = base;
        frame.top = base + prototype.registers;
        frame.pc = 0;
        meter.owe(prototype.entryFuel);
        int given = Math.min(argumentCount, prototype.parameters);
        frame.count = argumentCount - given;
        if (base != first) {
            move(first, base, given);
        }
        for (int index = given; index < prototype.parameters; index++) {
            refs[base + index] = null;
        }
        return frame;
    }

    /** Closes the top frame, and puts its results where its function was. */
    void leave(Frame frame, int from, int count) {
        int wanted = frame.wanted;
        if (wanted == 1 && count > 0) {
            Slots.copy(refs, numbers, from, frame.function);
        } else if (wanted != 0) {
            deliver(from, count, frame.function, wanted);
        }
        if (frame.buffer != null) {
            frame.buffer = null;
        }
        depth--;
    }

    /** Copies a list of values, cut or filled with nil to the wanted number. */
    void deliver(int from, int count, int to, int wanted) {
        if (wanted == Frame.ALL) {
            move(from, to, count);
            top = to + count;
            return;
        }
        move(from, to, Math.min(count, wanted));
        for (int index = count; index < wanted; index++) {
            refs[to + index] = null;
        }
    }

    /** Copies slots downwards, or to a place that does not overlap. */
    void move(int from, int to, int count) {
        meter.owe(count);
        for (int index = 0; index < count; index++) {
            Slots.copy(refs, numbers, from + index, to + index);
        }
    }

    /** Drops the frames above a depth, and what they held from a slot on. */
    void unwind(int newDepth, int firstDeadSlot) {
        closeUpvalues(firstDeadSlot);
        int end = Math.min(refs.length, Math.max(top, frame().top));
        Arrays.fill(refs, Math.min(firstDeadSlot, end), end, null);
        while (depth > newDepth) {
            frames[depth--].buffer = null;
        }
    }

    /** Lets go of what an empty stack last held, and of the room that a deep recursion took. */
    void reset() {
        if (refs.length > IDLE_SLOTS) {
            resize(IDLE_SLOTS);
            frames = Arrays.copyOf(frames, Math.min(frames.length, IDLE_SLOTS / 4));
        }
        Arrays.fill(refs, null);
        top = 0;
    }

    Upvalue capture(int slot) {
        Upvalue above = null;
        Upvalue next = openUpvalues;
        while (next != null && next.slot > slot) {
            meter.owe(1);
            above = next;
            next = next.below;
        }
        if (next != null && next.slot == slot) {
            return next;
        }
        Upvalue created = new Upvalue(this, slot, next);
        if (above == null) {
            openUpvalues = created;
        } else {
            above.below = created;
        }
        return created;
    }

    void closeUpvalues(int fromSlot) {
        for (Upvalue open = openUpvalues; open != null && open.slot >= fromSlot; open = openUpvalues) {
            openUpvalues = open.below;
            open.close(this);
        }
    }

    @Override
    long trace(HeapWalk walk) {
        // Slots above the running frame are stale. Clearing them keeps garbage from hiding there, uncounted.
        Frame running = frame();
        int live = Math.min(refs.length, running.kind == Frame.HOST ? running.top : Math.max(top, running.top));
        Arrays.fill(refs, live, refs.length, null);
        for (Object ref : refs) {
            walk.visit(ref);
        }
        for (int index = 0; index <= depth; index++) {
            walk.visit(frames[index].buffer);
        }
        for (Upvalue open = openUpvalues; open != null; open = open.below) {
            walk.visit(open);
        }
        return OWN_BYTES + (long) SLOT_BYTES * refs.length + (long) Frame.BYTES * frames.length;
    }
}

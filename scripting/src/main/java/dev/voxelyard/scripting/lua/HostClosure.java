package dev.voxelyard.scripting.lua;

import org.jspecify.annotations.Nullable;

/** A host function as a Lua value. */
final class HostClosure extends LuaFunction {
    private static final int BYTES = 96;

    final String name;
    final NumberFunction.@Nullable Typed typed;
    private final HostFunction body;
    private final @Nullable Object[] captured;

    HostClosure(Meter meter, String name, HostFunction body, @Nullable Object... captured) {
        meter.charge(BYTES);
        this.name = name;
        this.body = body;
        this.typed = body instanceof NumberFunction function ? function.typed() : null;
        this.captured = captured;
    }

    /** Calls this function, which lies in a slot. Returns false if it left its frame open, for the machine to go on with. */
    boolean call(CallStack stack, int function, int argumentCount, int wanted) {
        Frame frame = stack.push(Frame.HOST, function, argumentCount, wanted);
        stack.meter.hostTakesControl();
        body.invoke(frame);
        if (frame.kind != Frame.HOST) {
            return false;
        }
        int results = function + 1 + argumentCount;
        stack.leave(frame, results, frame.top - results);
        return true;
    }

    @Override
    long trace(HeapWalk walk) {
        for (Object value : captured) {
            walk.visit(value);
        }
        return BYTES;
    }
}

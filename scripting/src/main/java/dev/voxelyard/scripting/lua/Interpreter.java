package dev.voxelyard.scripting.lua;

import org.jspecify.annotations.Nullable;

/**
 * The loop that runs Lua functions, a {@link Step} at a time.
 *
 * <p>It is not one large switch, because HotSpot compiles those badly: it hoists the decoding of every case above the
 * dispatch and spills it, and never inlines into the cases that were still cold at the time. Small methods with decoded
 * operands have neither fault.
 */
final class Interpreter {
    private Interpreter() {}

    /** Runs until the top frame of a stack is not a Lua function's. */
    static void execute(CallStack stack) {
        for (Frame frame = stack.frame(); frame.kind == Frame.LUA; frame = stack.frame()) {
            if (frame.pending != Frame.NOTHING) {
                stack.state.machine.slowPaths.finish(frame);
                continue;
            }
            @Nullable Object[] refs = stack.refs;
            double[] numbers = stack.numbers;
            int base = frame.base;
            Step step = frame.closure().prototype.steps[frame.pc];
            while (step != null) {
                step = step.run(frame, refs, numbers, base);
            }
        }
    }
}

package dev.voxelyard.scripting.lua;

import org.jspecify.annotations.Nullable;

/** Calls and returns. B and C count values plus one; 0 means all up to {@link CallStack#top}. */
final class CallSteps {
    private CallSteps() {}

    static final class Call extends Step {
        Call(long instruction, int pc) {
            super(instruction, pc);
        }

        @Override
        @Nullable
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            CallStack stack = frame.stack;
            frame.pc = resumeAt;
            frame.meter.spend(Fuel.CALL);
            int function = base + a;
            int argumentCount = b == 0 ? stack.top - function - 1 : b - 1;
            Object callee = refs[function];
            if (callee instanceof HostClosure host) {
                return host.call(stack, function, argumentCount, c - 1) && refs == stack.refs ? next : null;
            }
            if (callee instanceof LuaClosure closure) {
                stack.enter(closure.prototype, function, argumentCount, c - 1);
                return null;
            }
            return runSlowly(frame);
        }
    }

    static final class Return extends Step {
        Return(long instruction, int pc) {
            super(instruction, pc);
        }

        @Override
        @Nullable
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            CallStack stack = frame.stack;
            stack.closeUpvalues(base);
            stack.leave(frame, base + a, b == 0 ? stack.top - base - a : b - 1);
            return null;
        }
    }
}

package dev.voxelyard.scripting.lua;

import dev.voxelyard.scripting.lua.compiler.Op;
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
                if (b == 4
                        && c == 2
                        && callTyped(host, refs, numbers, function + 1, function + 2, function + 3, function)) {
                    return next;
                }
                return host.call(stack, function, argumentCount, c - 1) && refs == stack.refs ? next : null;
            }
            if (callee instanceof LuaClosure closure) {
                stack.enter(closure.prototype, function, argumentCount, c - 1);
                return null;
            }
            return runSlowly(frame);
        }
    }

    /**
     * The first of four moves that set up a call of a local function with three locals, for one result. If the callee has
     * a typed entry, this does all five instructions in place. That spares the result's register from holding the function
     * in between, and the collector's write barrier for that costs more than a read of a cell.
     */
    static final class CallOfLocals extends Step {
        private final int first;
        private final int second;
        private final int third;

        /** Set as the steps are linked. */
        Step call = this;

        CallOfLocals(long[] code, int pc) {
            super(code[pc], pc);
            first = Op.b(code[pc + 1]);
            second = Op.b(code[pc + 2]);
            third = Op.b(code[pc + 3]);
        }

        static boolean startsAt(long[] code, int pc) {
            int function = Op.a(code[pc]);
            for (int move = 0; move < 4; move++) {
                long instruction = code[pc + move];
                if (Op.code(instruction) != Op.MOVE
                        || Op.a(instruction) != function + move
                        || Op.b(instruction) >= function) {
                    return false;
                }
            }
            // A function ends with a return, so there is an instruction after the moves.
            long last = code[pc + 4];
            return Op.code(last) == Op.CALL && Op.a(last) == function && Op.b(last) == 4 && Op.c(last) == 2;
        }

        @Override
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            if (refs[base + b] instanceof HostClosure host && host.typed != null) {
                frame.pc = call.resumeAt;
                frame.meter.spend(Fuel.CALL);
                if (callTyped(host, refs, numbers, base + first, base + second, base + third, base + a)) {
                    return call.next;
                }
            }
            Slots.copy(refs, numbers, base + b, base + a);
            return next;
        }
    }

    /** False, with nothing done, unless the function has a typed entry and the three slots hold numbers. */
    private static boolean callTyped(
            HostClosure host, @Nullable Object[] refs, double[] numbers, int first, int second, int third, int result) {
        NumberFunction.Typed typed = host.typed;
        if (typed == null
                || refs[first] != Slots.NUMBER
                || refs[second] != Slots.NUMBER
                || refs[third] != Slots.NUMBER) {
            return false;
        }
        Slots.setNumber(refs, numbers, result, typed.apply(numbers[first], numbers[second], numbers[third]));
        return true;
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

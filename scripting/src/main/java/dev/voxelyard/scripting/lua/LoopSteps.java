package dev.voxelyard.scripting.lua;

import static dev.voxelyard.scripting.lua.Slots.NUMBER;

import org.jspecify.annotations.Nullable;

/**
 * The steps of {@code for}. From register A on, a numeric loop keeps its counter, limit, step and variable, and a
 * generic one its iterator, state, control value and variables.
 */
final class LoopSteps {
    private LoopSteps() {}

    private static boolean isWithinLimit(double value, double limit, double step) {
        return step >= 0 ? value <= limit : value >= limit;
    }

    static final class Prepare extends Step {
        Prepare(long instruction, int pc) {
            super(instruction, pc);
        }

        @Override
        @Nullable
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            int loop = base + a;
            if (refs[loop] != NUMBER || refs[loop + 1] != NUMBER || refs[loop + 2] != NUMBER) {
                return runSlowly(frame);
            }
            Slots.setNumber(refs, numbers, loop + 3, numbers[loop]);
            return branch(frame, !isWithinLimit(numbers[loop], numbers[loop + 1], numbers[loop + 2]));
        }
    }

    static final class Count extends Step {
        Count(long instruction, int pc) {
            super(instruction, pc);
        }

        @Override
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            int loop = base + a;
            double value = numbers[loop] + numbers[loop + 2];
            if (!isWithinLimit(value, numbers[loop + 1], numbers[loop + 2])) {
                return branch(frame, false);
            }
            numbers[loop] = value;
            Slots.setNumber(refs, numbers, loop + 3, value);
            frame.pc = resumeAt;
            frame.meter.spend(target.fuel);
            return target;
        }
    }

    /** Steps {@code pairs} and {@code ipairs} by itself. For other iterators, {@link AfterIterator} follows the call. */
    static final class Iterate extends Step {
        Iterate(long instruction, int pc) {
            super(instruction, pc);
        }

        @Override
        int length() {
            return 2;
        }

        @Override
        @Nullable
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            frame.pc = resumeAt;
            frame.meter.spend(1);
            return frame.state().iteration.tryStep(refs, numbers, base + a, c)
                    ? branch(frame, refs[base + a + 3] != null)
                    : runSlowly(frame);
        }
    }

    /** Its A is the control value. */
    static final class AfterIterator extends Step {
        AfterIterator(long instruction, int pc) {
            super(instruction, pc);
        }

        @Override
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            Slots.copy(refs, numbers, base + a + 1, base + a);
            return branch(frame, refs[base + a] != null);
        }
    }
}

package dev.voxelyard.scripting.lua;

import org.jspecify.annotations.Nullable;

/** Steps that fill registers from other registers, constants and upvalues. */
final class RegisterSteps {
    private RegisterSteps() {}

    static final class Move extends Step {
        Move(long instruction, int pc) {
            super(instruction, pc);
        }

        @Override
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            Slots.copy(refs, numbers, base + b, base + a);
            return next;
        }
    }

    /** Two or three moves to registers in a row. */
    static final class Moves extends Step {
        private final int second;
        /** Negative if there are only two. */
        private final int third;

        Moves(long instruction, int pc, int second, int third) {
            super(instruction, pc);
            this.second = second;
            this.third = third;
        }

        @Override
        int length() {
            return third < 0 ? 2 : 3;
        }

        @Override
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            int to = base + a;
            Slots.copy(refs, numbers, base + b, to);
            Slots.copy(refs, numbers, base + second, to + 1);
            if (third >= 0) {
                Slots.copy(refs, numbers, base + third, to + 2);
            }
            return next;
        }
    }

    static final class Constant extends Step {
        private final @Nullable Object ref;
        private final double number;
        private final int length;

        Constant(long instruction, int pc, Operand value, int length) {
            super(instruction, pc);
            this.ref = value.constant();
            this.number = value.constantNumber();
            this.length = length;
        }

        @Override
        int length() {
            return length;
        }

        @Override
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            numbers[base + a] = number;
            Slots.setRef(refs, base + a, ref);
            return next;
        }
    }

    static final class Nil extends Step {
        Nil(long instruction, int pc) {
            super(instruction, pc);
        }

        @Override
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            for (int slot = base + a + b; slot >= base + a; slot--) {
                refs[slot] = null;
            }
            return next;
        }
    }

    static final class Not extends Step {
        Not(long instruction, int pc) {
            super(instruction, pc);
        }

        @Override
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            Slots.setRef(refs, base + a, Slots.of(!Slots.isTrue(refs[base + b])));
            return next;
        }
    }

    static final class GetUpvalue extends Step {
        GetUpvalue(long instruction, int pc) {
            super(instruction, pc);
        }

        @Override
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            frame.closureIn(refs).upvalues[b].read(refs, numbers, base + a);
            return next;
        }
    }

    static final class SetUpvalue extends Step {
        SetUpvalue(long instruction, int pc) {
            super(instruction, pc);
        }

        @Override
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            frame.closureIn(refs).upvalues[b].write(refs[base + a], numbers[base + a]);
            return next;
        }
    }
}

package dev.voxelyard.scripting.lua;

import org.jspecify.annotations.Nullable;

/** Steps that fill registers from other registers, constants and upvalues. */
final class RegisterSteps {
    private RegisterSteps() {}

    /** Copies a register or a constant. Arguments are mostly a row of these, which the first runs without dispatch. */
    static final class Load extends Step {
        /** Negative for a constant. */
        private final int source;

        private final @Nullable Object ref;
        private final double number;
        private final int length;

        Load(long instruction, int pc, Operand value, int length) {
            super(instruction, pc);
            this.source = value.register();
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
            Step step = this;
            while (step instanceof Load load) {
                if (load.source >= 0) {
                    Slots.copy(refs, numbers, base + load.source, base + load.a);
                } else {
                    numbers[base + load.a] = load.number;
                    Slots.setRef(refs, base + load.a, load.ref);
                }
                step = load.next;
            }
            return step;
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

package dev.voxelyard.scripting.lua;

import static dev.voxelyard.scripting.lua.Slots.NUMBER;

import dev.voxelyard.scripting.lua.compiler.Op;
import org.jspecify.annotations.Nullable;

/** Arithmetic on numbers. */
final class ArithmeticSteps {
    private ArithmeticSteps() {}

    private abstract static class Binary extends Step {
        private final int operation;

        Binary(long instruction, int pc) {
            super(instruction, pc);
            operation = Op.code(instruction);
        }

        final double apply(double left, double right) {
            if (operation <= Op.SUBTRACT) {
                return operation == Op.ADD ? left + right : left - right;
            }
            if (operation == Op.MULTIPLY) {
                return left * right;
            }
            return operation == Op.DIVIDE ? left / right : Operators.modulo(left, right);
        }
    }

    static final class OfRegisters extends Binary {
        OfRegisters(long instruction, int pc) {
            super(instruction, pc);
        }

        @Override
        @Nullable
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            if (refs[base + b] != NUMBER || refs[base + c] != NUMBER) {
                return runSlowly(frame);
            }
            Slots.setNumber(refs, numbers, base + a, apply(numbers[base + b], numbers[base + c]));
            return next;
        }
    }

    static final class ConstantOnRight extends Binary {
        private final double right;

        ConstantOnRight(long instruction, int pc, double right) {
            super(instruction, pc);
            this.right = right;
        }

        @Override
        @Nullable
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            if (refs[base + b] != NUMBER) {
                return runSlowly(frame);
            }
            Slots.setNumber(refs, numbers, base + a, apply(numbers[base + b], right));
            return next;
        }
    }

    static final class OfAny extends Binary {
        private final Operand left;
        private final Operand right;

        OfAny(long instruction, int pc, Operand left, Operand right) {
            super(instruction, pc);
            this.left = left;
            this.right = right;
        }

        @Override
        @Nullable
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            if (left.ref(refs, base) != NUMBER || right.ref(refs, base) != NUMBER) {
                return runSlowly(frame);
            }
            Slots.setNumber(refs, numbers, base + a, apply(left.number(numbers, base), right.number(numbers, base)));
            return next;
        }
    }

    static final class Negate extends Step {
        Negate(long instruction, int pc) {
            super(instruction, pc);
        }

        @Override
        @Nullable
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            if (refs[base + b] != NUMBER) {
                return runSlowly(frame);
            }
            Slots.setNumber(refs, numbers, base + a, -numbers[base + b]);
            return next;
        }
    }
}

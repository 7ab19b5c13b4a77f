package dev.voxelyard.scripting.lua;

import static dev.voxelyard.scripting.lua.Slots.NUMBER;

import dev.voxelyard.scripting.lua.compiler.Op;
import org.jspecify.annotations.Nullable;

/** Jumps, tests and comparisons. */
final class BranchSteps {
    private BranchSteps() {}

    /** Closes the upvalues from register A - 1 on, unless A is 0. */
    static final class Jump extends Step {
        Jump(long instruction, int pc) {
            super(instruction, pc);
        }

        @Override
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            frame.pc = resumeAt;
            frame.meter.spend(target.fuel);
            if (a != 0) {
                frame.stack.closeUpvalues(base + a - 1);
            }
            return target;
        }
    }

    /** Stands for a comparison and the jump after it. */
    private abstract static class Comparison extends Step {
        private final boolean jumpsIfTrue;

        Comparison(long instruction, int pc) {
            super(instruction, pc);
            jumpsIfTrue = Op.jumpsIfTrue(instruction);
        }

        @Override
        final int length() {
            return 2;
        }

        final Step decide(Frame frame, boolean outcome) {
            return branch(frame, outcome == jumpsIfTrue);
        }
    }

    static final class Test extends Comparison {
        Test(long instruction, int pc) {
            super(instruction, pc);
        }

        @Override
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            return decide(frame, Slots.isTrue(refs[base + b]));
        }
    }

    static final class Equal extends Comparison {
        private final Operand left;
        private final Operand right;

        Equal(long instruction, int pc, Operand left, Operand right) {
            super(instruction, pc);
            this.left = left;
            this.right = right;
        }

        @Override
        @Nullable
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            Object first = left.ref(refs, base);
            Object second = right.ref(refs, base);
            if (first == second) {
                return decide(frame, first != NUMBER || left.number(numbers, base) == right.number(numbers, base));
            }
            if (first instanceof LuaString string && second instanceof LuaString other) {
                frame.pc = resumeAt;
                return decide(frame, string.sameBytes(other, frame.meter));
            }
            return first instanceof HeapObject && second instanceof HeapObject
                    ? runSlowly(frame)
                    : decide(frame, false);
        }
    }

    static final class Order extends Comparison {
        private final boolean orEqual;
        private final Operand left;
        private final Operand right;

        Order(long instruction, int pc, Operand left, Operand right) {
            super(instruction, pc);
            this.orEqual = Op.code(instruction) == Op.LESS_OR_EQUAL;
            this.left = left;
            this.right = right;
        }

        @Override
        @Nullable
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            if (left.ref(refs, base) != NUMBER || right.ref(refs, base) != NUMBER) {
                return runSlowly(frame);
            }
            double first = left.number(numbers, base);
            double second = right.number(numbers, base);
            return decide(frame, orEqual ? first <= second : first < second);
        }
    }

    /** For {@code and} and {@code or}: keeps the value and goes on to a jump, or skips that jump. */
    static final class TestAndSet extends Step {
        TestAndSet(long instruction, int pc) {
            super(instruction, pc);
        }

        @Override
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            boolean keeps = Slots.isTrue(refs[base + b]) == (c != 0);
            if (keeps) {
                Slots.copy(refs, numbers, base + b, base + a);
            }
            return branch(frame, !keeps);
        }
    }
}

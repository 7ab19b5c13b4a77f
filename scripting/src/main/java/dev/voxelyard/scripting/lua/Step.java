package dev.voxelyard.scripting.lua;

import dev.voxelyard.scripting.lua.compiler.Op;
import org.jspecify.annotations.Nullable;

/**
 * An instruction, decoded and linked to those that can follow it. A step handles the common case, and leaves the rest
 * to {@link SlowPaths}. It does not change once it is linked, so states share it.
 *
 * <p>Fuel is paid ahead, for a whole straight run of steps, by the branch or call that enters the run. The balance is
 * looked at by calls and unconditional jumps, and every loop has one of those.
 */
class Step {
    static final int BYTES = 88;

    final long instruction;
    final int a;
    final int b;
    final int c;
    /** What {@link Frame#pc} must be while this step does anything that can fail or call. */
    final int resumeAt;
    /** The cost of the straight run from here to the next branch. */
    int fuel;

    Step next = this;
    /** Where a branch goes when it is taken. */
    Step target = this;

    Step(long instruction, int pc) {
        this.instruction = instruction;
        a = Op.a(instruction);
        b = Op.b(instruction);
        c = Op.c(instruction);
        resumeAt = pc + 1;
    }

    /**
     * Does the instruction's work on the registers from {@code base} on.
     *
     * @return the step to run next, or null if the top frame may have changed or the stack may have moved
     */
    @Nullable
    Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
        return runSlowly(frame);
    }

    /** How many instructions this step stands for. Those after the first keep their own steps, for jumps to them. */
    int length() {
        return 1;
    }

    final @Nullable Step runSlowly(Frame frame) {
        frame.pc = resumeAt;
        frame.meter.spend(Fuel.SLOW_INSTRUCTION);
        frame.state().machine.slowPaths.execute(frame, instruction);
        return null;
    }

    final Step branch(Frame frame, boolean taken) {
        Step chosen = taken ? target : next;
        frame.meter.owe(chosen.fuel);
        return chosen;
    }
}

package dev.voxelyard.scripting.lua;

import org.jspecify.annotations.Nullable;

/** What an instruction reads: a register or, if that is negative, a constant. */
record Operand(int register, @Nullable Object constant, double constantNumber) {
    boolean isRegister() {
        return register >= 0;
    }

    @Nullable
    Object ref(@Nullable Object[] refs, int base) {
        return register >= 0 ? refs[base + register] : constant;
    }

    double number(double[] numbers, int base) {
        return register >= 0 ? numbers[base + register] : constantNumber;
    }
}

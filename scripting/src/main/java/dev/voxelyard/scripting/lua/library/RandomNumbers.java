package dev.voxelyard.scripting.lua.library;

import java.util.List;

/**
 * L'Ecuyer's combined Tausworthe generator of period 2^223, seeded as LuaJIT seeds it, so that a script's seed gives
 * the sequence that its author saw.
 */
final class RandomNumbers {
    /** One shift register: how many bits it has, and its two shifts. */
    private record Component(int bits, int feedback, int step) {
        long advance(long state) {
            return ((state << feedback ^ state) >>> (bits - step)) ^ ((state & (-1L << (Long.SIZE - bits))) << step);
        }
    }

    private static final List<Component> COMPONENTS = List.of(
            new Component(63, 31, 18), new Component(58, 19, 28), new Component(55, 24, 7), new Component(47, 21, 8));
    private static final int WARM_UP_STEPS = 10;

    private final long[] states = new long[COMPONENTS.size()];

    RandomNumbers(double seed) {
        seed(seed);
    }

    void seed(double seed) {
        double mixed = seed;
        for (int index = 0; index < states.length; index++) {
            mixed = mixed * Math.PI + Math.E;
            long bits = Double.doubleToRawLongBits(mixed);
            long smallest = 1L << (Long.SIZE - COMPONENTS.get(index).bits());
            states[index] = Long.compareUnsigned(bits, smallest) < 0 ? bits + smallest : bits;
        }
        for (int step = 0; step < WARM_UP_STEPS; step++) {
            next();
        }
    }

    /** A number from 0 up to 1. */
    double next() {
        long combined = 0;
        for (int index = 0; index < states.length; index++) {
            states[index] = COMPONENTS.get(index).advance(states[index]);
            combined ^= states[index];
        }
        return (double) (combined & ((1L << 52) - 1)) * 0x1p-52;
    }
}

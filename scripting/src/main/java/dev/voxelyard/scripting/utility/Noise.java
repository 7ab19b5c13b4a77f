package dev.voxelyard.scripting.utility;

import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.library.Sandbox;
import java.util.Arrays;
import java.util.Objects;

/** {@code math.noise} and {@code math.noise2d}: value noise from -1 to 1, the same in every world. */
final class Noise {
    private static final int PERIOD = 3021;
    private static final int ROW_STRIDE = 317;
    private static final int X_SHIFT_PER_OCTAVE = 37;
    private static final int Y_SHIFT_PER_OCTAVE = 73;
    private static final int FUEL_PER_OCTAVE = 40;

    /** VoxelCore fills its lattice from {@code math.random} before anything has seeded that, which is as with the seed 0. */
    private static final double[] LATTICE = lattice();

    private Noise() {}

    static void install(LuaState state) {
        state.library("math")
                .define("noise", call -> call.push(line(Math.abs(call.number(1)), octaves(call, 2))))
                .define("noise2d", call -> call.push(plane(call.number(1), call.number(2), octaves(call, 3))));
    }

    private static double[] lattice() {
        LuaState scratch = Sandbox.newState();
        scratch.call(scratch.library("math").get("randomseed"), 0);
        Object random = scratch.library("math").get("random");
        double[] lattice = new double[PERIOD];
        Arrays.setAll(lattice, index -> (Double) Objects.requireNonNull(scratch.call(random)) * 2 - 1);
        return lattice;
    }

    private static int octaves(LuaCall call, int index) {
        int octaves = call.integer(index, 1);
        call.state().spend((long) FUEL_PER_OCTAVE * octaves);
        return octaves;
    }

    private static double line(double x, int octaves) {
        double value = 0;
        for (int octave = 0; octave < octaves; octave++) {
            double position = wrap(Math.scalb(x, octave) + X_SHIFT_PER_OCTAVE * (octave + 1.0));
            double cell = Math.floor(position);
            double share = ease(position - cell);
            value = blend(value, at(cell) * (1 - share) + at(cell + 1) * share, octave);
        }
        return value;
    }

    private static double plane(double x, double y, int octaves) {
        double value = 0;
        for (int octave = 0; octave < octaves; octave++) {
            double across = Math.abs(Math.scalb(x, octave) + X_SHIFT_PER_OCTAVE * (octave + 1.0));
            double along = Math.abs(Math.scalb(y, octave) + Y_SHIFT_PER_OCTAVE * (octave + 1.0));
            double corner = Math.floor(across) * ROW_STRIDE + Math.floor(along);
            double share = ease(across - Math.floor(across));
            double near = mix(at(corner), at(corner + ROW_STRIDE), share);
            double far = mix(at(corner + 1), at(corner + 1 + ROW_STRIDE), share);
            value = blend(value, mix(near, far, ease(along - Math.floor(along))), octave);
        }
        return value;
    }

    private static double blend(double earlier, double sample, int octave) {
        double weight = Math.scalb(1.0, -octave);
        return earlier * (1 - weight) + sample * weight;
    }

    private static double at(double cell) {
        return LATTICE[Math.floorMod((long) cell, PERIOD)];
    }

    private static double wrap(double position) {
        return position - Math.floor(position / PERIOD) * PERIOD;
    }

    private static double ease(double share) {
        return share * share * (3 - 2 * share);
    }

    private static double mix(double from, double to, double share) {
        return from + (to - from) * share;
    }
}

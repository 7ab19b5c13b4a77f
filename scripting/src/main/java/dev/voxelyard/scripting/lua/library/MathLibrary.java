package dev.voxelyard.scripting.lua.library;

import dev.voxelyard.scripting.lua.HostFunction;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.number.Powers;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoubleUnaryOperator;

/** The {@code math} table. */
final class MathLibrary {
    private static final int TRANSCENDENTAL_FUEL = 16;

    private MathLibrary() {}

    static void install(LuaState state) {
        RandomNumbers random = new RandomNumbers(ThreadLocalRandom.current().nextDouble());
        state.library("math")
                .set("pi", Math.PI)
                .set("huge", Double.POSITIVE_INFINITY)
                .define("abs", call -> call.push(Math.abs(call.number(1))))
                .define("ceil", call -> call.push(Math.ceil(call.number(1))))
                .define("floor", call -> call.push(Math.floor(call.number(1))))
                .define("sqrt", call -> call.push(Math.sqrt(call.number(1))))
                .define("deg", call -> call.push(call.number(1) * (180 / Math.PI)))
                .define("rad", call -> call.push(call.number(1) * (Math.PI / 180)))
                .define("acos", slow(Math::acos))
                .define("asin", slow(Math::asin))
                .define("atan", slow(Math::atan))
                .define("cos", slow(Math::cos))
                .define("sin", slow(Math::sin))
                .define("tan", slow(Math::tan))
                .define("cosh", slow(Math::cosh))
                .define("sinh", slow(Math::sinh))
                .define("tanh", slow(Math::tanh))
                .define("exp", slow(Math::exp))
                .define("log10", slow(Math::log10))
                .define("atan2", call -> pushSlow(call, Math.atan2(call.number(1), call.number(2))))
                .define("pow", call -> pushSlow(call, Powers.pow(call.number(1), call.number(2))))
                .define("ldexp", call -> call.push(Math.scalb(call.number(1), call.integer(2))))
                .define("fmod", MathLibrary::remainder)
                .define("log", MathLibrary::logarithm)
                .define("frexp", MathLibrary::splitExponent)
                .define("modf", MathLibrary::splitFraction)
                .define("min", call -> extreme(call, false))
                .define("max", call -> extreme(call, true))
                .define("random", call -> random(call, random.next()))
                .define("randomseed", call -> {
                    state.spend(TRANSCENDENTAL_FUEL);
                    random.seed(call.number(1));
                });
    }

    private static HostFunction slow(DoubleUnaryOperator function) {
        return call -> pushSlow(call, function.applyAsDouble(call.number(1)));
    }

    private static void pushSlow(LuaCall call, double result) {
        call.state().spend(TRANSCENDENTAL_FUEL);
        call.push(result);
    }

    private static void remainder(LuaCall call) {
        double dividend = call.number(1);
        double divisor = call.number(2);
        call.state().spend((long) Math.getExponent(dividend) - Math.getExponent(divisor));
        pushSlow(call, dividend % divisor);
    }

    private static void logarithm(LuaCall call) {
        double number = call.number(1);
        pushSlow(
                call,
                call.count() < 2 ? Math.log(number) : binaryLogarithm(number) * (1 / binaryLogarithm(call.number(2))));
    }

    /** Exact for powers of two. */
    private static double binaryLogarithm(double number) {
        int exponent = number >= 0.5 && number < 2 ? 0 : Math.getExponent(number);
        return exponent + Math.log(Math.scalb(number, -exponent)) / Math.log(2);
    }

    private static void splitExponent(LuaCall call) {
        double number = call.number(1);
        int exponent = 0;
        if (number != 0 && Double.isFinite(number)) {
            exponent = 1
                    + (Math.abs(number) < Double.MIN_NORMAL
                            ? Math.getExponent(number * 0x1p64) - 64
                            : Math.getExponent(number));
        }
        call.push(Math.scalb(number, -exponent)).push(exponent);
    }

    private static void splitFraction(LuaCall call) {
        double number = call.number(1);
        double whole = number < 0 ? Math.ceil(number) : Math.floor(number);
        call.push(whole).push(Math.copySign(Double.isInfinite(number) ? 0 : number - whole, number));
    }

    private static void extreme(LuaCall call, boolean largest) {
        call.state().spend(call.count());
        double best = call.number(1);
        for (int index = 2; index <= call.count(); index++) {
            double next = call.number(index);
            best = (largest ? best > next : best < next) ? best : next;
        }
        call.push(best);
    }

    private static void random(LuaCall call, double fraction) {
        if (call.count() == 0) {
            call.push(fraction);
        } else if (call.count() == 1) {
            call.push(Math.floor(fraction * call.number(1)) + 1);
        } else {
            double low = call.number(1);
            call.push(Math.floor(fraction * (call.number(2) - low + 1)) + low);
        }
    }
}

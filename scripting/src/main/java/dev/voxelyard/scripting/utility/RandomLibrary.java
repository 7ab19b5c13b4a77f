package dev.voxelyard.scripting.utility;

import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;

/** {@code random}, and {@code math.normal_random}. None of them draws on the sequence of {@code math.random}. */
final class RandomLibrary {
    /** VoxelCore's seeded generators use one number of every four. */
    private static final int SKIPPED_DRAWS = 3;

    private static final int FUEL_PER_DRAW = 8;
    private static final int FUEL_PER_UUID = 300;

    private RandomLibrary() {}

    static void install(LuaState state) {
        LuaTable methods = state.newTable()
                .define("random", RandomLibrary::seededRandom)
                .define("bytes", RandomLibrary::seededBytes)
                .define("seed", call -> {
                    state.spend(MersenneTwister.WORDS);
                    self(call).seed((int) (long) call.number(2));
                });
        LuaTable type = state.newTable().set("__index", methods);
        type.setMetatable(state.newTable().define("__call", call -> {
            state.charge(MersenneTwister.BYTES);
            state.spend(MersenneTwister.WORDS);
            call.push(new MersenneTwister(type, (int)
                    (long) call.number(2, ThreadLocalRandom.current().nextInt())));
        }));
        state.library("random")
                .set("Random", type)
                .define("random", RandomLibrary::random)
                .define("bytes", call -> {
                    ByteArray bytes = new ByteArray(state, call.integer(1), call.integer(1));
                    state.spend(bytes.length());
                    ThreadLocalRandom.current().nextBytes(bytes.storage());
                    call.push(bytes);
                })
                .define("uuid", call -> {
                    state.spend(FUEL_PER_UUID);
                    call.push(UUID.randomUUID().toString());
                });
        state.library("math")
                .define(
                        "normal_random",
                        call -> call.push(ThreadLocalRandom.current().nextGaussian()));
    }

    private static void random(LuaCall call) {
        if (call.count() == 0) {
            call.push(ThreadLocalRandom.current().nextDouble());
            return;
        }
        long low = call.count() == 1 ? 1 : (long) call.number(1);
        long high = Math.min((long) call.number(call.count() == 1 ? 1 : 2), Long.MAX_VALUE - 1);
        if (low > high) {
            throw new LuaError("the interval is empty");
        }
        call.push(ThreadLocalRandom.current().nextLong(low, high + 1));
    }

    private static void seededRandom(LuaCall call) {
        call.state().spend(FUEL_PER_DRAW);
        double share = draw(self(call));
        if (call.isTrue(3)) {
            call.push(Math.floor(share * (call.number(3) - call.number(2) + 1) + call.number(2)));
        } else {
            call.push(call.isTrue(2) ? Math.floor(share * call.number(2) + 1) : share);
        }
    }

    private static void seededBytes(LuaCall call) {
        MersenneTwister generator = self(call);
        ByteArray bytes = new ByteArray(call.state(), call.integer(2), call.integer(2));
        call.state().spend((long) FUEL_PER_DRAW * bytes.length());
        for (int offset = 0; offset < bytes.length(); offset++) {
            bytes.set(offset, draw(generator) * 255 + 1);
        }
        call.push(bytes);
    }

    private static double draw(MersenneTwister generator) {
        double share = (generator.next() >>> 1) / (double) Integer.MAX_VALUE;
        for (int skipped = 0; skipped < SKIPPED_DRAWS; skipped++) {
            generator.next();
        }
        return share;
    }

    private static MersenneTwister self(LuaCall call) {
        return call.userdata(1, MersenneTwister.class, "Random");
    }
}

package dev.voxelyard.scripting.voxelcore.world;

import dev.voxelyard.scripting.lua.HostFunction;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaChunk;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaFunction;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.Outcome;
import dev.voxelyard.scripting.voxelcore.runtime.CoreScripts;
import dev.voxelyard.scripting.voxelcore.runtime.Extension;
import dev.voxelyard.scripting.voxelcore.runtime.Handlers;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import dev.voxelyard.scripting.voxelcore.runtime.TickPhase;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The {@code time} library, and the work that scripts put off: posted functions, coroutines and schedules. */
public final class TimeLibrary implements Extension {
    /** How many functions may wait, and how many the posted ones may post in turn before the queue has run empty. */
    private static final int MAX_POSTED = 100_000;

    private static final LuaChunk SCRIPT = CoreScripts.compile("time");

    private final Handlers handlers;
    private final Deque<LuaFunction> posted = new ArrayDeque<>();
    private final LuaTable coroutines;
    private final @Nullable Object takeDue;
    private boolean draining;
    private int chained;

    public TimeLibrary(ScriptContext context) {
        LuaState state = context.state();
        handlers = context.handlers();
        coroutines = state.newTable();
        state.addRoots(posted::forEach);
        state.registry().set("coroutines", coroutines);
        LongSupplier clock = context.setup().nanoClock();
        long start = clock.getAsLong();
        HostFunction uptime = call -> call.push((clock.getAsLong() - start) / 1e9);
        state.library("time")
                .define("uptime", uptime)
                .define("precise_time", uptime)
                .define("delta", call -> call.push(TickPhase.SECONDS))
                .define("utc_time", call -> call.push(Instant.now().getEpochSecond()))
                .define("local_time", call -> call.push(Instant.now().getEpochSecond()))
                .define("precise_utc_time", call -> call.push(System.currentTimeMillis() / 1e3))
                .define("utc_offset", call -> call.push(0))
                .define("post_runnable", this::post);
        takeDue = context.install(SCRIPT, coroutines);
    }

    @Override
    public void tick(TickPhase phase, LongSet activeColumns) {
        if (phase == TickPhase.WORLD) {
            runSchedules();
        } else if (phase == TickPhase.RUNNABLES) {
            runPosted();
            resumeCoroutines();
        }
    }

    private void post(LuaCall call) {
        LuaFunction function = call.function(1);
        if (posted.size() >= MAX_POSTED) {
            throw new LuaError(MAX_POSTED + " posted functions are waiting already");
        }
        if (draining && chained >= MAX_POSTED) {
            throw new LuaError("a chain of posted functions has not ended after " + MAX_POSTED + " of them");
        }
        chained += draining ? 1 : 0;
        posted.add(function);
    }

    /** As in VoxelCore, a function that a posted one posts runs in the same tick, if there is time left. */
    private void runPosted() {
        draining = true;
        while (!posted.isEmpty() && handlers.hasAllowance()) {
            handlers.call("time.post_runnable", posted.remove());
        }
        draining = false;
        if (posted.isEmpty()) {
            chained = 0;
        }
    }

    private void resumeCoroutines() {
        for (LuaTable.Entry entry : coroutines.entries()) {
            String event = entry.key() instanceof LuaString name && name.length() < 100
                    ? "the coroutine " + name
                    : "a coroutine";
            Outcome outcome = handlers.attempt(event, entry.value());
            boolean ended = outcome != null && (outcome.error() != null || coroutines.equals(outcome.first()));
            if (ended && entry.value().equals(coroutines.get(entry.key()))) {
                coroutines.set(entry.key(), null);
            }
        }
    }

    /** Each callback is a handler of its own, so that a looping one does not take the others with it. */
    private void runSchedules() {
        if (handlers.call("time.schedules", takeDue, TickPhase.SECONDS) instanceof LuaTable due) {
            due.entries().forEach(callback -> handlers.call("a schedule", callback.value()));
        }
    }
}

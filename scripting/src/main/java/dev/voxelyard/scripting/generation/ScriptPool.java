package dev.voxelyard.scripting.generation;

import dev.voxelyard.content.pack.Place;
import dev.voxelyard.engine.terrain.GeneratorFailure;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.voxelcore.runtime.LogLine;
import dev.voxelyard.scripting.voxelcore.runtime.SourceLine;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A few states of one generator's script, made as threads come to need them. It logs and reports their failures. */
final class ScriptPool {
    private static final int MAX_STATES = 4;
    private static final int MAX_STRIKES = 3;

    private final GeneratorSetup setup;
    private final Blueprint blueprint;
    private final @Nullable Place file;
    private final Semaphore turns = new Semaphore(MAX_STATES, true);
    private final Deque<GeneratorScript> idle = new ConcurrentLinkedDeque<>();
    private final Set<GeneratorScript> all = ConcurrentHashMap.newKeySet();
    private final AtomicInteger strikes = new AtomicInteger();
    private volatile @Nullable String refusal;

    /** With no file, every call gives an empty list. */
    ScriptPool(GeneratorSetup setup, Blueprint blueprint, @Nullable Place file) {
        this.setup = setup;
        this.blueprint = blueprint;
        this.file = file;
    }

    /**
     * Lends a state.
     *
     * @throws GeneratorFailure if the script fails
     */
    <T> List<T> call(Function<GeneratorScript, List<T>> work) {
        if (file == null) {
            return List.of();
        }
        turns.acquireUninterruptibly();
        try {
            return lend(file, work);
        } finally {
            turns.release();
        }
    }

    long heapBytes() {
        return all.stream().mapToLong(GeneratorScript::heapBytes).sum();
    }

    void close() {
        refusal = "its world has closed";
        all.forEach(GeneratorScript::interrupt);
    }

    private <T> List<T> lend(Place source, Function<GeneratorScript, List<T>> work) {
        String reason = refusal;
        if (reason != null) {
            throw new GeneratorFailure(setup.world().generator(), reason);
        }
        GeneratorScript pooled = idle.poll();
        GeneratorScript script = pooled != null ? pooled : new GeneratorScript(setup, blueprint, source);
        all.add(script);
        boolean loaded = pooled != null;
        boolean sound = false;
        try {
            if (!loaded) {
                script.load();
                loaded = true;
            }
            List<T> result = work.apply(script);
            sound = true;
            return result;
        } catch (LuaError error) {
            throw failed(error, source, loaded);
        } finally {
            // A call that failed may have left the script's own tables half changed.
            if (sound) {
                idle.push(script);
            } else {
                all.remove(script);
            }
        }
    }

    private GeneratorFailure failed(LuaError error, Place source, boolean loaded) {
        SourceLine line = SourceLine.of(error);
        String message = error.getMessage();
        if (line.pack().isEmpty()) {
            line = new SourceLine(source.pack(), source.file(), 0);
            message = source.pack() + ":" + source.file() + ": " + message;
        }
        if (error.kind() != LuaError.Kind.INTERRUPTED) {
            setup.log()
                    .accept(new LogLine(
                            LogLine.Level.ERROR,
                            line,
                            message + " (in the generator)",
                            error.traceback(),
                            error.kind()));
            if (!loaded) {
                refusal = message;
            } else if ((error.isFatal() || error.kind() == LuaError.Kind.MEMORY)
                    && strikes.incrementAndGet() == MAX_STRIKES) {
                String off = "it is switched off, having run out of time or memory " + MAX_STRIKES
                        + " times, until the world's packs reload or the world reopens";
                refusal = off;
                setup.log()
                        .accept(new LogLine(
                                LogLine.Level.SWITCHED_OFF, line, "The generator makes no columns: " + off, ""));
            }
        }
        return new GeneratorFailure(setup.world().generator(), message);
    }
}

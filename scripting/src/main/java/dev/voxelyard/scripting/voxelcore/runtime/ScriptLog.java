package dev.voxelyard.scripting.voxelcore.runtime;

import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes a world's script log, and tells which script each line comes from. */
public final class ScriptLog {
    private static final int FUEL_PER_LINE = 500;
    private static final int MAX_ONCE = 1_000;

    private final LuaState state;
    private final Consumer<LogLine> sink;
    private final @Nullable Object traceback;
    private final Set<String> said = new HashSet<>();
    private @Nullable Consumer<String> capture;

    ScriptLog(LuaState state, Consumer<LogLine> sink) {
        this.state = state;
        this.sink = sink;
        this.traceback = state.library("debug").get("traceback");
        state.registry().set("traceback", traceback);
        state.onPrint(line -> write(LogLine.Level.INFO, line));
    }

    /** Logs a line as coming from the script that is running, if one is. */
    public void write(LogLine.Level level, String message) {
        state.spend(FUEL_PER_LINE + message.length());
        write(new LogLine(level, caller(), message, ""));
    }

    /** Logs a warning, unless these scripts have had the same one. */
    public void warnOnce(String message) {
        if (said.size() < MAX_ONCE && said.add(message)) {
            write(LogLine.Level.WARNING, message);
        }
    }

    /** Runs some work, and shows a listener every line that is logged meanwhile. */
    public <T extends @Nullable Object> T capturing(Consumer<String> listener, Supplier<T> work) {
        Consumer<String> outer = capture;
        capture = outer == null ? listener : outer.andThen(listener);
        try {
            return work.get();
        } finally {
            capture = outer;
        }
    }

    void failure(LuaError error, String message) {
        state.spend(FUEL_PER_LINE + message.length() + error.traceback().length());
        write(new LogLine(LogLine.Level.ERROR, SourceLine.of(error), message, error.traceback(), error.kind()));
    }

    void write(LogLine line) {
        sink.accept(line);
        if (capture != null) {
            capture.accept(line.message());
        }
    }

    private SourceLine caller() {
        return state.isRunning()
                ? SourceLine.nearestInPack(SourceLine.UNKNOWN, String.valueOf(state.call(traceback)))
                : SourceLine.UNKNOWN;
    }
}

package dev.voxelyard.service.scripts;

import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.voxelcore.runtime.LogLine;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Counts how scripts fail, over all worlds. The script log of each world has the details. */
@Component
final class ScriptMeters {
    private final Counter outOfTime;
    private final Counter outOfMemory;
    private final Counter errors;
    private final Counter switchedOff;

    ScriptMeters(MeterRegistry registry) {
        outOfTime = overruns("time").register(registry);
        outOfMemory = overruns("memory").register(registry);
        errors = Counter.builder("voxelyard.scripts.errors")
                .description("Errors that packs' scripts logged, overruns included")
                .register(registry);
        switchedOff = Counter.builder("voxelyard.scripts.switched.off")
                .description("Handlers and generators that were switched off for failing")
                .register(registry);
    }

    void count(LogLine line) {
        if (line.level() == LogLine.Level.ERROR) {
            errors.increment();
        } else if (line.level() == LogLine.Level.SWITCHED_OFF) {
            switchedOff.increment();
        }
        countOverrun(line.cause());
    }

    /** Counts nothing for a failure that no budget caused. */
    void countOverrun(LuaError.@Nullable Kind cause) {
        if (cause == LuaError.Kind.EXHAUSTED) {
            outOfTime.increment();
        } else if (cause == LuaError.Kind.MEMORY) {
            outOfMemory.increment();
        }
    }

    private static Counter.Builder overruns(String budget) {
        return Counter.builder("voxelyard.scripts.overruns")
                .description("Scripts that were stopped or skipped because a budget was spent")
                .tag("budget", budget);
    }
}

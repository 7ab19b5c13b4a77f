package dev.voxelyard.scripting.voxelcore.runtime;

import dev.voxelyard.scripting.lua.Budget;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaFunction;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Runs scripts' functions under the guards: protected, budgeted and logged.
 *
 * <p>An outermost handler has a budget of its own, and the handlers that it causes draw on that. The outermost handlers
 * of one operation, or of one phase of a tick, also share an allowance; once it is spent, the rest are skipped.
 */
public final class Handlers {
    /** What the host's own work for one handler costs. */
    private static final int FUEL_PER_HANDLER = 60;

    private static final int MAX_NAME_BYTES = 200;

    private final LuaState state;
    private final ScriptLimits limits;
    private final Budget handlerBudget;
    private final ScriptLog log;
    private final ChangeCost changeCost;
    private final Strikes strikes = new Strikes();

    private long allowance;
    private boolean toldOfSkipping;
    private int depth;

    /** The nested handler that burnt most of the running budget. */
    private Strikes.@Nullable Suspect culprit;

    private @Nullable String abortReason;

    Handlers(LuaState state, ScriptLimits limits, ScriptLog log, ChangeCost changeCost) {
        this.state = state;
        this.limits = limits;
        this.handlerBudget = limits.handler();
        this.log = log;
        this.changeCost = changeCost;
        allow(limits.chunk());
    }

    /**
     * Calls a handler, from the host or from within a script. A failure is logged, and what it wrote stays.
     *
     * @param event what the log calls the occasion
     * @return its first result; null if it failed or was not run
     */
    public @Nullable Object call(Object event, @Nullable Object function, @Nullable Object... arguments) {
        Outcome outcome = attempt(event, function, arguments);
        return outcome == null ? null : outcome.first();
    }

    /** As {@link #call}, and tells how it ended; null if it was not run. */
    public @Nullable Outcome attempt(Object event, @Nullable Object function, @Nullable Object... arguments) {
        if (strikes.isSwitchedOff(event, function)) {
            return null;
        }
        if (state.isRunning()) {
            return nested(event, function, arguments);
        }
        if (!hasAllowance()) {
            tellOfSkipping(event, function);
            return null;
        }
        Outcome outcome = outermost(handlerBudget, function, arguments);
        allowance -= FUEL_PER_HANDLER + Math.min(outcome.fuelSpent(), handlerBudget.fuel());
        LuaError error = outcome.error();
        if (error != null) {
            failed(event, function, error);
        }
        return outcome;
    }

    /** Runs a function under a chunk's budget. Its failure is the caller's to report; see {@link #describe}. */
    public Outcome runChunk(LuaFunction function) {
        return outermost(limits.chunk(), function);
    }

    /** The message of the error that ended the last outermost run. */
    public String describe(LuaError error) {
        return error.getMessage() + (error.isFatal() && abortReason != null ? ": " + abortReason : "");
    }

    /** Whether a further outermost handler would run. A loop over much work can stop early by this. */
    public boolean hasAllowance() {
        return allowance > 0;
    }

    /** Starts the allowance of one phase of a tick. */
    public void phaseStarts() {
        allow(handlerBudget);
    }

    /** Starts the allowance of the next operation. */
    public void operationEnded() {
        changeCost.operationEnded();
        allow(limits.chunk());
    }

    static String nameOf(Object event) {
        if (event instanceof LuaString name) {
            return name.length() > MAX_NAME_BYTES ? "an event" : name.toString();
        }
        return event instanceof String name ? name : "an event";
    }

    private void allow(Budget budget) {
        allowance = budget.fuel();
        toldOfSkipping = false;
    }

    private Outcome outermost(Budget budget, @Nullable Object function, @Nullable Object... arguments) {
        culprit = null;
        abortReason = null;
        changeCost.scriptStarts();
        return state.run(budget, function, arguments);
    }

    private Outcome nested(Object event, @Nullable Object function, @Nullable Object[] arguments) {
        if (depth >= limits.chain()) {
            // An ordinary error would end only the last link, and every link above it would start the chain again.
            abortReason = "a chain of events or block updates is more than " + limits.chain() + " deep";
            state.spend(Long.MAX_VALUE);
        }
        state.spend(FUEL_PER_HANDLER);
        long before = state.fuelSpent();
        Outcome outcome;
        depth++;
        try {
            outcome = state.run(handlerBudget, function, arguments);
        } catch (LuaError fatal) {
            if (culprit == null && state.fuelSpent() - before > before) {
                culprit = Strikes.Suspect.of(event, function);
            }
            throw fatal;
        } finally {
            depth--;
        }
        LuaError error = outcome.error();
        if (error != null) {
            failed(event, function, error);
        }
        return outcome;
    }

    private void failed(Object event, @Nullable Object function, LuaError error) {
        if (error.kind() == LuaError.Kind.INTERRUPTED) {
            allowance = 0;
            toldOfSkipping = true;
            return;
        }
        Strikes.Suspect suspect = error.isFatal() && culprit != null ? culprit : Strikes.Suspect.of(event, function);
        log.failure(error, describe(error) + " (in " + suspect.event() + ")");
        if ((error.isFatal() || error.kind() == LuaError.Kind.MEMORY) && strikes.add(suspect)) {
            log.write(new LogLine(
                    LogLine.Level.SWITCHED_OFF,
                    SourceLine.of(error),
                    "The handler of " + suspect.event() + " is switched off: it ran out of time or memory "
                            + Strikes.LIMIT
                            + " times. It runs again once the world's packs reload or the world reopens",
                    ""));
        }
    }

    private void tellOfSkipping(Object event, @Nullable Object function) {
        if (!toldOfSkipping) {
            toldOfSkipping = true;
            Strikes.Suspect skipped = Strikes.Suspect.of(event, function);
            log.write(new LogLine(
                    LogLine.Level.ERROR,
                    SourceLine.of(skipped.chunkName(), 0),
                    "The handlers of one edit or tick exceeded their budget together; the rest were skipped, from "
                            + skipped.event() + " on",
                    "",
                    LuaError.Kind.EXHAUSTED));
        }
    }
}

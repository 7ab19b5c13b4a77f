package dev.voxelyard.client.items;

import dev.voxelyard.client.link.Calls;
import dev.voxelyard.client.settings.Action;
import dev.voxelyard.client.walk.Aim;
import dev.voxelyard.client.walk.Driver;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Uses, breaks and picks as the joined player. The server finds the target and applies the rules. A button that is held
 * goes on placing or breaking, but never uses a door or a chest twice.
 */
public final class Hands {
    private static final double REPEAT_SECONDS = 0.25;
    private static final Set<String> REPEATED_USES = Set.of("placed", "none");

    private final Calls calls;
    private final Driver driver;
    private final Consumer<String> notices;
    private @Nullable Action held;
    private int unanswered;
    private double untilRepeat;
    /** Of the block that is being broken; 0 while there is none. */
    private double breakSeconds;

    private double breakRemaining;

    public Hands(Calls calls, Driver driver, Consumer<String> notices) {
        this.calls = calls;
        this.driver = driver;
        this.notices = notices;
    }

    /** Takes {@code USE}, {@code BREAK} or {@code PICK}. */
    public void press(Action action, Aim aim) {
        release();
        held = action == Action.PICK ? null : action;
        perform(action, aim, true);
    }

    public void release(Action action) {
        if (held == action) {
            release();
        }
    }

    public void release() {
        if (held == Action.BREAK && (breakSeconds > 0 || unanswered > 0)) {
            calls.send("player.break", Map.of("stop", true));
        }
        held = null;
        breakSeconds = 0;
    }

    /** The socket has ended, and with it the actions that had no answer. */
    public void lost() {
        release();
        unanswered = 0;
    }

    public void advance(double seconds, Aim aim) {
        untilRepeat -= seconds;
        breakRemaining -= seconds;
        if (held != null && unanswered == 0 && untilRepeat <= 0) {
            perform(held, aim, false);
        }
    }

    /** How far the breaking of a block has come, from 0 to 1. */
    public OptionalDouble progress() {
        return breakSeconds > 0 ? OptionalDouble.of(1 - breakRemaining / breakSeconds) : OptionalDouble.empty();
    }

    private void perform(Action action, Aim aim, boolean first) {
        String method = action == Action.USE
                ? "player.use"
                : action == Action.PICK ? "player.pick" : aim.entity() == null ? "player.break" : "player.attack";
        // A click at the sky is no mistake to be told of.
        boolean explain = first && aim.block() != null;
        driver.flush();
        unanswered++;
        calls.call(method, Map.of(), reply -> answered(action, reply, explain), refusal -> {
            unanswered--;
            release(action);
            notices.accept(refusal.detail());
        });
    }

    private void answered(Action action, JsonNode reply, boolean explain) {
        unanswered--;
        String result = reply.path("result").asString("");
        boolean breaking = result.equals("breaking") && held == Action.BREAK;
        breakSeconds = breaking ? reply.path("seconds").asDouble(0) : 0;
        breakRemaining = reply.path("remaining").asDouble(0);
        untilRepeat = breaking ? Math.min(REPEAT_SECONDS, breakRemaining) : REPEAT_SECONDS;
        if (action == Action.USE && !REPEATED_USES.contains(result)) {
            release(action);
        }
        if (explain && reply.hasNonNull("reason")) {
            notices.accept(reply.path("reason").asString());
        }
    }
}

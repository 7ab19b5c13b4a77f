package dev.voxelyard.scripting.voxelcore.runtime;

import dev.voxelyard.scripting.lua.LuaFunction;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Switches off handlers that keep running out of time or memory. */
final class Strikes {
    static final int LIMIT = 3;

    /** A handler that has behaved for this long starts afresh. */
    private static final Duration FORGIVEN_AFTER = Duration.ofMinutes(10);

    /** Scripts choose the names of events and chunks, so the number of suspects needs a bound. */
    private static final int MAX_SUSPECTS = 1_000;

    private final Map<Suspect, Tally> tallies = new HashMap<>();
    private final Set<Suspect> switchedOff = new HashSet<>();

    boolean isSwitchedOff(Object event, @Nullable Object function) {
        return !switchedOff.isEmpty() && switchedOff.contains(Suspect.of(event, function));
    }

    /** Counts a strike; true if it is the one that switches the handler off. */
    boolean add(Suspect suspect) {
        if (tallies.size() >= MAX_SUSPECTS && !tallies.containsKey(suspect)) {
            return false;
        }
        long now = System.nanoTime();
        Tally last = tallies.get(suspect);
        int count = last == null || now - last.time > FORGIVEN_AFTER.toNanos() ? 1 : last.count + 1;
        tallies.put(suspect, new Tally(count, now));
        return count >= LIMIT && switchedOff.add(suspect);
    }

    /** A handler is known by its event and its file, so that making a new closure each time does not hide it. */
    record Suspect(String event, String chunkName) {
        static Suspect of(Object event, @Nullable Object function) {
            String chunkName = function instanceof LuaFunction known ? known.chunkName() : null;
            return new Suspect(Handlers.nameOf(event), chunkName == null ? "" : chunkName);
        }
    }

    private record Tally(int count, long time) {}
}

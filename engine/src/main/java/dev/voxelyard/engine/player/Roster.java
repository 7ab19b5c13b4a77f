package dev.voxelyard.engine.player;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The players in memory, in the order of their ids, with what it takes to undo the open operation's changes. */
final class Roster {
    private final SortedMap<Long, Player> byId = new TreeMap<>();
    private final SortedMap<Long, Player> present = new TreeMap<>();
    private final Map<Long, Optional<Player>> before = new LinkedHashMap<>();

    Roster(List<Player> stored) {
        stored.forEach(player -> assign(player.id(), player));
    }

    @Nullable
    Player find(long id) {
        return byId.get(id);
    }

    int size() {
        return byId.size();
    }

    List<Player> all() {
        return List.copyOf(byId.values());
    }

    List<Player> present() {
        return present.isEmpty() ? List.of() : List.copyOf(present.values());
    }

    /** Sets a player, or with null removes it. */
    void set(long id, @Nullable Player player) {
        before.putIfAbsent(id, Optional.ofNullable(byId.get(id)));
        assign(id, player);
    }

    /** Ends the open operation, and gives the ids that it touched. */
    List<Long> settle(boolean kept) {
        if (!kept) {
            before.forEach((id, old) -> assign(id, old.orElse(null)));
        }
        List<Long> touched = List.copyOf(before.keySet());
        before.clear();
        return touched;
    }

    private void assign(long id, @Nullable Player player) {
        byId.compute(id, (same, old) -> player);
        present.compute(id, (same, old) -> player != null && player.present() ? player : null);
    }
}

package dev.voxelyard.service.view;

import dev.voxelyard.engine.entity.EntityState;
import dev.voxelyard.protocol.view.EntityFrames;
import dev.voxelyard.protocol.view.ViewArea;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The entities that one client holds, and those of which it is owed news. A slow reader is owed each only once. */
final class EntityFeed {
    /** A frame ends with the entry that takes it past this. */
    private static final int FRAME_BYTES = 64 << 10;

    private final Long2ObjectMap<EntityState> held = new Long2ObjectOpenHashMap<>();
    private final LongLinkedOpenHashSet stale = new LongLinkedOpenHashSet();
    private @Nullable ViewArea reviewed;

    /** Forgets what the client holds. */
    void clear() {
        held.clear();
        stale.clear();
        reviewed = null;
    }

    /** Takes note of a pass's changes; after a move of the view, of every entity. */
    void note(Set<Long> changed, SceneEntities entities, ViewArea area) {
        for (long id : changed) {
            note(id, entities, area);
        }
        if (!area.equals(reviewed)) {
            reviewed = area;
            entities.ids().forEach((long id) -> note(id, entities, area));
        }
    }

    void send(SceneEntities entities, ViewArea area, Window window) {
        while (!stale.isEmpty() && window.isOpen()) {
            List<byte[]> entries = new ArrayList<>();
            for (int bytes = 0; bytes < FRAME_BYTES && !stale.isEmpty(); ) {
                byte[] entry = entry(stale.removeFirstLong(), entities, area);
                bytes += entry.length;
                if (entry.length > 0) {
                    entries.add(entry);
                }
            }
            if (!entries.isEmpty()) {
                window.send(EntityFrames.frame(entities.millis(), entries));
            }
        }
    }

    private void note(long id, SceneEntities entities, ViewArea area) {
        if (held.containsKey(id) || visible(id, entities, area) != null) {
            stale.add(id);
        } else {
            stale.remove(id);
        }
    }

    private byte[] entry(long id, SceneEntities entities, ViewArea area) {
        EntityState state = visible(id, entities, area);
        if (state == null) {
            return held.remove(id) == null ? new byte[0] : EntityFrames.vanish(id);
        }
        return entities.entry(id, held.put(id, state));
    }

    private static @Nullable EntityState visible(long id, SceneEntities entities, ViewArea area) {
        EntityState state = entities.state(id);
        return state != null && area.contains(state.column()) ? state : null;
    }
}

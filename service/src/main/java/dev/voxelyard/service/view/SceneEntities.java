package dev.voxelyard.service.view;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.entity.Entities;
import dev.voxelyard.engine.entity.EntitiesChanged;
import dev.voxelyard.engine.entity.EntityState;
import dev.voxelyard.engine.world.Signal;
import dev.voxelyard.protocol.view.EntityFrames;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.host.Claim;
import dev.voxelyard.service.host.MemoryBudget;
import dev.voxelyard.service.host.Operation;
import dev.voxelyard.service.host.Origin;
import dev.voxelyard.service.host.WorldHost;
import dev.voxelyard.service.host.WorldWatcher;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A scene's mirror of its world's entities. The world's threads add news, of which only the latest for each entity is
 * kept; all else belongs to the scene's executor.
 */
final class SceneEntities implements WorldWatcher {
    /** An entity's present state is the world's, which counts it. This is for the one before, and its entry. */
    private static final long BYTES_PER_ENTITY = 1024;

    private final Runnable wake;
    private final Claim claim;
    private final Long2ObjectMap<Known> known = new Long2ObjectLinkedOpenHashMap<>();
    private long millis;

    /** Empty for an entity that is gone. Both are guarded by this object. */
    private Map<Long, Optional<EntityState>> news = new LinkedHashMap<>();

    private long newsMillis;

    SceneEntities(MemoryBudget budget, Runnable wake) {
        this.claim = new Claim(budget);
        this.wake = wake;
    }

    /** The first states come as a signal too, which puts them in order with the changes. */
    void watch(WorldHost host) {
        // If either fails, the world has closed, and the scene hears of that.
        var unusedWatch = host.watch(this);
        var unusedStates = host.submit(new Operation<>(Origin.internal("watcher"), LongSet.of(), world -> {
            Entities.of(world).announceAll();
            return true;
        }));
    }

    @Override
    public void signalled(List<Signal> signals) {
        for (Signal signal : signals) {
            if (signal instanceof EntitiesChanged changed) {
                add(changed);
                wake.run();
            }
        }
    }

    @Override
    public void committed(ChangeSet changes, BlockTable blocks) {}

    @Override
    public void closed(ApiException reason) {}

    /** Applies the news, and gives the ids that it was about. */
    Set<Long> takeChanges() {
        Map<Long, Optional<EntityState>> taken;
        synchronized (this) {
            taken = news;
            news = new LinkedHashMap<>();
            millis = newsMillis;
        }
        int before = known.size();
        taken.forEach((id, state) -> {
            Known old = known.remove(id.longValue());
            state.ifPresent(now -> known.put(id.longValue(), new Known(old == null ? null : old.state, now)));
        });
        claim.count(BYTES_PER_ENTITY * (known.size() - before));
        return taken.keySet();
    }

    void release() {
        claim.close();
    }

    long millis() {
        return millis;
    }

    LongSet ids() {
        return known.keySet();
    }

    @Nullable
    EntityState state(long id) {
        Known entity = known.get(id);
        return entity == null ? null : entity.state;
    }

    /** The entry from a state to an entity's present one. Viewers that keep up all get the same array. */
    @SuppressWarnings("ReferenceEquality") // States are shared, and comparing them costs as much as encoding.
    byte[] entry(long id, @Nullable EntityState held) {
        Known entity = known.get(id);
        if (held != entity.previous) {
            return EntityFrames.change(held, entity.state);
        }
        if (entity.entry == null) {
            entity.entry = EntityFrames.change(held, entity.state);
        }
        return entity.entry;
    }

    private synchronized void add(EntitiesChanged changed) {
        newsMillis = changed.millis();
        changed.states().forEach(state -> news.put(state.id(), Optional.of(state)));
        changed.gone().forEach(id -> news.put(id, Optional.empty()));
    }

    private static final class Known {
        final @Nullable EntityState previous;
        final EntityState state;
        byte @Nullable [] entry;

        Known(@Nullable EntityState previous, EntityState state) {
            this.previous = previous;
            this.state = state;
        }
    }
}

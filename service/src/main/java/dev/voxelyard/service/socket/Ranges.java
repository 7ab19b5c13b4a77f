package dev.voxelyard.service.socket;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** A connection's ranges, for news that goes only to those nearby. Any thread may call it. */
public final class Ranges {
    private final Map<Object, Range> byOwner = new HashMap<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile List<Range> all = List.of();

    Ranges() {}

    /** Sets the one range of an owner, or with null removes it. */
    public void set(Object owner, @Nullable Range range) {
        synchronized (this) {
            Range old = range == null ? byOwner.remove(owner) : byOwner.put(owner, range);
            if (Objects.equals(old, range)) {
                return;
            }
            all = List.copyOf(byOwner.values());
        }
        listeners.forEach(Runnable::run);
    }

    public List<Range> all() {
        return all;
    }

    /** The listener must be quick. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }
}

package dev.voxelyard.engine.world;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.RecordChange;
import dev.voxelyard.engine.change.RecordKey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A world's {@link RecordKey records}. Every write joins the open change set. A record whose stored form could not be
 * read is <em>damaged</em>: lists leave it out, and to read or write it throws {@link DamagedRecordException}.
 */
public final class Records {
    private final NavigableMap<RecordKey, Blob> values = new TreeMap<>();
    private final Map<RecordKey, Optional<Blob>> before = new LinkedHashMap<>();
    private final Set<RecordKey> damaged = new HashSet<>();
    private long bytes;

    /** Empty ones. */
    public Records() {}

    public @Nullable Blob get(RecordKey key) {
        if (isDamaged(key)) {
            throw new DamagedRecordException(key);
        }
        return values.get(key);
    }

    public boolean isDamaged(RecordKey key) {
        return !damaged.isEmpty() && damaged.contains(key);
    }

    /** Closes a record until it is {@link #restore restored}. */
    public void markDamaged(RecordKey key) {
        damaged.add(key);
    }

    /** A live, read-only view. */
    public Map<RecordKey, Blob> all() {
        return Collections.unmodifiableMap(values);
    }

    /** A live, read-only view of the records of one kind whose names start with a prefix, in name order. */
    public SortedMap<RecordKey, Blob> withPrefix(String kind, String prefix) {
        return Collections.unmodifiableSortedMap(
                values.subMap(new RecordKey(kind, prefix), new RecordKey(kind, prefix + "\uFFFF\uFFFF")));
    }

    /** Sets a record, or with null removes it. */
    public void put(RecordKey key, @Nullable Blob value) {
        before.putIfAbsent(key, Optional.ofNullable(get(key)));
        restore(key, value);
    }

    /** Sets a record to a stored value, outside any change set. */
    public void restore(RecordKey key, @Nullable Blob value) {
        damaged.remove(key);
        Blob old = value == null ? values.remove(key) : values.put(key, value);
        bytes += cost(key, value) - cost(key, old);
    }

    /** An estimate of the heap that all records hold. */
    public long heapBytes() {
        return bytes;
    }

    boolean isTouched() {
        return !before.isEmpty();
    }

    List<RecordChange> changes() {
        List<RecordChange> changes = new ArrayList<>();
        before.forEach((key, old) -> {
            if (!Objects.equals(old.orElse(null), values.get(key))) {
                changes.add(new RecordChange(key, old.orElse(null), values.get(key)));
            }
        });
        return Collections.unmodifiableList(changes);
    }

    void undo() {
        before.forEach((key, old) -> restore(key, old.orElse(null)));
        forget();
    }

    void forget() {
        before.clear();
    }

    /** An estimate of the heap that one record holds. */
    public static long cost(RecordKey key, @Nullable Blob value) {
        return value == null ? 0 : 128 + 2L * key.name().length() + value.size();
    }
}

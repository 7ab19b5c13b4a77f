package dev.voxelyard.engine.history;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.function.BiPredicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link UndoPlan} knows of one kind of value that cells hold beside their block.
 *
 * <p>A change set lists only the values that it touched. Replacing a block drops its value, so where a block was
 * replaced and nothing is listed, there was none before or after. Elsewhere nothing is known, which is null here.
 */
final class PlannedParts<T> {
    private final Span<T> none = new Span<>(null, null);
    private final Long2ObjectMap<Span<T>> spans = new Long2ObjectOpenHashMap<>();
    private final BiPredicate<@Nullable T, @Nullable T> same;
    private final ToLongFunction<T> weight;
    private long heapBytes;

    PlannedParts(BiPredicate<@Nullable T, @Nullable T> same, ToLongFunction<T> weight) {
        this.same = same;
        this.weight = weight;
    }

    /** The net change at a cell. */
    @Nullable
    Span<T> at(long pos, boolean replaced) {
        return known(spans.get(pos), replaced);
    }

    @Nullable
    Span<T> known(@Nullable Span<T> listed, boolean replaced) {
        return listed == null && replaced ? none : listed;
    }

    /** Whether a change starts from the value that an earlier one left. */
    boolean continues(@Nullable Span<T> earlier, @Nullable Span<T> later) {
        return earlier == null || later == null || same.test(earlier.after(), later.before());
    }

    void join(long pos, @Nullable Span<T> earlier, @Nullable Span<T> later) {
        if (earlier != null) {
            Span<T> joined = later == null ? earlier : new Span<>(earlier.before(), later.after());
            heapBytes += weigh(joined) - weigh(spans.put(pos, joined));
        }
    }

    boolean changes(@Nullable Span<T> span) {
        return span != null && !same.test(span.before(), span.after());
    }

    /** Whether a cell still holds what a change left. */
    boolean stands(@Nullable Span<T> span, @Nullable T present) {
        return span == null || same.test(span.after(), present);
    }

    long heapBytes() {
        return heapBytes;
    }

    private long weigh(@Nullable Span<T> span) {
        if (span == null) {
            return 0;
        }
        T before = span.before();
        T after = span.after();
        return 64 + (before == null ? 0 : weight.applyAsLong(before)) + (after == null ? 0 : weight.applyAsLong(after));
    }

    /** A value before and after; null where there is none. */
    record Span<T>(@Nullable T before, @Nullable T after) {}
}

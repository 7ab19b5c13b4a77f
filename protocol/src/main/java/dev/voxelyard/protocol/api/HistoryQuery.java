package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.CellBox;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Picks change sets, to list or to undo. It is immutable: each method gives a narrower copy. */
public record HistoryQuery(
        @Nullable CellBox box,
        @Nullable String actor,
        @Nullable Long since,
        @Nullable Long until,
        @Nullable Instant after,
        @Nullable Instant before) {
    public static final HistoryQuery ALL = new HistoryQuery(null, null, null, null, null, null);

    /** Those that touch a box. A rollback undoes only their cells within it. */
    public HistoryQuery within(CellBox cells) {
        return new HistoryQuery(cells, actor, since, until, after, before);
    }

    /** Those of one actor, such as a token's name. */
    public HistoryQuery by(String name) {
        return new HistoryQuery(box, name, since, until, after, before);
    }

    /** Those after a revision, which is not included. */
    public HistoryQuery sinceRevision(long revision) {
        return new HistoryQuery(box, actor, revision, until, after, before);
    }

    /** Those up to a revision, which is included. */
    public HistoryQuery untilRevision(long revision) {
        return new HistoryQuery(box, actor, since, revision, after, before);
    }

    public HistoryQuery laterThan(Instant time) {
        return new HistoryQuery(box, actor, since, until, time, before);
    }

    public HistoryQuery earlierThan(Instant time) {
        return new HistoryQuery(box, actor, since, until, after, time);
    }
}

package dev.voxelyard.service.history;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.WorldStore;
import dev.voxelyard.persistence.history.HistoryEntry;
import dev.voxelyard.persistence.history.HistoryFilter;
import dev.voxelyard.persistence.history.HistoryStore;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.api.Page;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.api.Revisions;
import dev.voxelyard.service.worlds.WorldCall;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Turns a caller's filters into a search of the journal, and lists what it finds. */
@Component
final class HistorySearch {
    private final HistoryStore history;
    private final JournalWork work;
    private final Limits limits;

    HistorySearch(HistoryStore history, JournalWork work, Limits limits) {
        this.history = history;
        this.work = work;
        this.limits = limits;
    }

    CompletableFuture<HistoryPage> list(WorldCall call, Selection selection, Paging paging) {
        CellBox box = box(call, selection);
        long listedFrom = Math.max(1, paging.afterNumber(Long.MAX_VALUE));
        return work.afterCommitted(call, current -> {
            HistoryFilter filter = filter(call, selection, box, current);
            List<HistoryEntry> found = history.list(
                    filter.between(filter.since(), Math.min(filter.until(), listedFrom - 1)), paging.fetchSize());
            WorldStore store = call.host().store();
            if (selection.since() != null) {
                Revisions.requireKeptSince(store, filter.since());
            }
            Page<HistoryPage.HistoryItem> page =
                    paging.page(found, entry -> Long.toString(entry.revision())).map(HistoryPage.HistoryItem::of);
            return new HistoryPage(page.items(), page.next(), store.kept().oldest());
        });
    }

    /** The selection's box, which may be of any size; null if it has none. */
    @Nullable
    CellBox box(WorldCall call, Selection selection) {
        Pos from = selection.from();
        Pos to = selection.to();
        if (from == null && to == null) {
            return null;
        }
        if (from == null || to == null) {
            throw new ApiException(ErrorCode.MALFORMED, "A box needs both 'from' and 'to'.");
        }
        limits.checkPosition(from);
        limits.checkPosition(to);
        Height height = call.host().height();
        return CellBox.of(nearHeight(from, height), nearHeight(to, height));
    }

    /** It may ask the database. */
    HistoryFilter filter(WorldCall call, Selection selection, @Nullable CellBox box, long current) {
        long world = call.host().stored().id();
        long since = Objects.requireNonNullElse(selection.since(), 0L);
        long until = Objects.requireNonNullElse(selection.until(), current);
        Revisions.requireReached("since", since, current);
        Revisions.requireReached("until", until, current);
        Instant after = selection.after();
        if (after != null) {
            since = Math.max(since, history.revisionAt(world, after, current));
        }
        Instant before = selection.before();
        if (before != null) {
            until = before.isAfter(Instant.EPOCH) ? history.revisionAt(world, before.minusNanos(1), until) : 0;
        }
        return new HistoryFilter(world, since, until, selection.actor(), box);
    }

    /** A box may reach any way above and below the world. One layer of that selects the same, and cannot overflow. */
    private static Pos nearHeight(Pos corner, Height height) {
        return new Pos(corner.x(), Math.max(height.minY() - 1, Math.min(height.maxY() + 1, corner.y())), corner.z());
    }
}

package dev.voxelyard.service.history;

import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.history.Undo;
import dev.voxelyard.engine.history.UndoPlan;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.store.WorldStore;
import dev.voxelyard.persistence.history.HistoryFilter;
import dev.voxelyard.persistence.history.HistoryStore;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.api.Revisions;
import dev.voxelyard.service.host.MemoryBudget;
import dev.voxelyard.service.worlds.WorldCall;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Undoes change sets. They are folded into a plan off the writer, which then only compares and writes cells. */
@Component
final class Rollbacks {
    private final HistoryStore history;
    private final HistorySearch search;
    private final JournalWork work;
    private final Limits limits;
    private final MemoryBudget budget;

    Rollbacks(HistoryStore history, HistorySearch search, JournalWork work, Limits limits, MemoryBudget budget) {
        this.history = history;
        this.search = search;
        this.work = work;
        this.limits = limits;
        this.budget = budget;
    }

    CompletableFuture<Reply<RolledBack>> run(WorldCall call, HistoryRequests.RollBack request) {
        Charge charge = new Charge();
        return call.<Undo.Summary, RolledBack>writeInSteps(200, () -> {
                    requireOneKind(request);
                    CellBox box = search.box(call, request);
                    return work.afterCommitted(call, current -> {
                        UndoPlan plan = plan(call, request, filter(call, request, box, current), charge);
                        return write(call, plan, Boolean.TRUE.equals(request.dryRun()));
                    });
                })
                .whenComplete((reply, failure) -> charge.set(0));
    }

    private static void requireOneKind(HistoryRequests.RollBack request) {
        if (request.revision() == null && request.since() == null && request.after() == null) {
            throw new ApiException(
                    ErrorCode.MALFORMED,
                    "A rollback needs 'revision', 'since' or 'after', to say how far back it goes.");
        }
        if (request.revision() != null
                && Stream.of(request.actor(), request.since(), request.until(), request.after(), request.before())
                        .anyMatch(Objects::nonNull)) {
            throw new ApiException(
                    ErrorCode.MALFORMED, "'revision' names one change set, so it takes no filter but 'from' and 'to'.");
        }
    }

    private HistoryFilter filter(
            WorldCall call, HistoryRequests.RollBack request, @Nullable CellBox box, long current) {
        Long revision = request.revision();
        if (revision == null) {
            return search.filter(call, request, box, current);
        }
        Revisions.requireReached("revision", revision, current);
        if (revision == 0) {
            throw new ApiException(
                    ErrorCode.REVISION_UNKNOWN,
                    "Revision 0 is the world before any change. To go back to it, give \"since\": 0.");
        }
        return new HistoryFilter(call.host().stored().id(), revision - 1, revision, null, box);
    }

    private UndoPlan plan(WorldCall call, HistoryRequests.RollBack request, HistoryFilter filter, Charge charge) {
        requireKept(call, request, filter);
        UndoPlan plan = new UndoPlan(call.blocks(), filter.box());
        history.forEach(filter, plan.reach(), changes -> {
            plan.add(changes);
            // Whatever one operation did can be undone, also if its side effects took it past the limits.
            if (plan.changeSets() > 1) {
                limits.check(Limit.CELLS, plan.cells(), "Back to revision " + changes.revision() + ", the rollback");
                limits.check(
                        Limit.COLUMNS, plan.columnCount(), "Back to revision " + changes.revision() + ", the rollback");
            }
            charge.grew(plan, changes);
        });
        requireKept(call, request, filter);
        charge.set(plan.heapBytes());
        return plan;
    }

    /** A rollback that cannot reach all that it was asked for does nothing. */
    private void requireKept(WorldCall call, HistoryRequests.RollBack request, HistoryFilter filter) {
        WorldStore store = call.host().store();
        Revisions.requireKeptSince(store, filter.since());
        Instant after = request.after();
        if (after != null
                && request.since() == null
                && history.prunedUntil(filter.world()).filter(after::isBefore).isPresent()) {
            throw Revisions.gone("The history no longer reaches back to " + after, store.kept());
        }
    }

    private static WorldCall.Write<Undo.Summary, RolledBack> write(WorldCall call, UndoPlan plan, boolean dryRun) {
        return new WorldCall.Write<>(
                plan.columnsToLoad(),
                world -> {
                    Undo undo = new Undo(plan, world);
                    Undo.Summary summary = undo.summary();
                    CellBox bounds = summary.bounds();
                    if (bounds != null) {
                        call.origin().confinement().require(bounds);
                    }
                    if (!dryRun) {
                        undo.apply();
                    }
                    return summary;
                },
                outcome -> RolledBack.of(outcome, dryRun));
    }

    /** A plan's share of the memory budget. */
    private final class Charge {
        /** Weighing a plan looks at all of it, so that waits until this much has gone in. */
        private static final long WEIGHING_STEP = 1 << 20;

        private final AtomicLong bytes = new AtomicLong();
        private long unweighed;

        void grew(UndoPlan plan, ChangeSet added) {
            if (unweighed > WEIGHING_STEP) {
                unweighed = 0;
                set(plan.heapBytes());
                budget.requireRoom();
            }
            unweighed += added.heapBytes();
        }

        void set(long now) {
            budget.charge(now - bytes.getAndSet(now));
        }
    }
}

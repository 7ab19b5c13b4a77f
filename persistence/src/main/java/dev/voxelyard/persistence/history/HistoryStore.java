package dev.voxelyard.persistence.history;

import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.persistence.Database;
import dev.voxelyard.persistence.format.ChangeSetFormat;
import dev.voxelyard.persistence.history.Candidates.Candidate;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Searches worlds' journals. Rows may be pruned at any time, oldest first, so a caller that needs all of them checks
 * the journal's start <em>after</em> it has read.
 */
public final class HistoryStore {
    private static final int CANDIDATES_AT_A_TIME = 20_000;
    private static final int BLOB_BYTES_AT_A_TIME = 1 << 20;
    private static final Instant LATEST = Instant.parse("9999-01-01T00:00:00Z");

    /** A bisection over the primary key, which spares each commit an index by time. A pruned row counts as early. */
    private static final String REVISION_AT = """
            WITH RECURSIVE step (low, high) AS (
                SELECT 0::bigint, ?::bigint
                UNION ALL
                SELECT CASE WHEN early THEN middle ELSE low END, CASE WHEN early THEN high ELSE middle - 1 END
                FROM step,
                     LATERAL (SELECT (low + high + 1) / 2 AS middle) AS halved,
                     LATERAL (SELECT NOT EXISTS (
                         SELECT FROM journal WHERE world_id = ? AND revision = middle AND time > ?) AS early) AS probed
                WHERE low < high)
            SELECT max(low) FROM step
            """;

    private final Database database;

    public HistoryStore(Database database) {
        this.database = database;
    }

    /** The newest change sets that pass a filter, newest first. */
    public List<HistoryEntry> list(HistoryFilter filter, int limit) {
        List<HistoryEntry> entries = new ArrayList<>();
        inPages(filter, limit, candidates -> {
            LongSet touching = new LongOpenHashSet();
            CellBox box = filter.box();
            if (box != null) {
                read(
                        filter.world(),
                        candidates.stream().filter(one -> !one.certain()).toList(),
                        box,
                        changes -> {
                            if (changes.touches(box)) {
                                touching.add(changes.revision());
                            }
                        });
            }
            candidates.stream()
                    .filter(one -> one.certain() || touching.contains(one.revision()))
                    .limit(limit - entries.size())
                    .forEach(one -> entries.add(one.entry()));
            return entries.size() < limit;
        });
        return entries;
    }

    /**
     * Gives the change sets that pass a filter, newest first and one at a time. It may give some that only come near
     * the filter's box.
     *
     * @param needed if given, the sections that lie outside it are left out of them
     */
    public void forEach(HistoryFilter filter, @Nullable CellBox needed, Consumer<ChangeSet> action) {
        inPages(filter, CANDIDATES_AT_A_TIME, candidates -> {
            read(filter.world(), candidates, needed, action);
            return true;
        });
    }

    /** The revision that a world had at a time, among those up to {@code latest}. */
    public long revisionAt(long world, Instant time, long latest) {
        Instant storable = time.isBefore(Instant.EPOCH) ? Instant.EPOCH : time.isAfter(LATEST) ? LATEST : time;
        OffsetDateTime moment = storable.truncatedTo(ChronoUnit.MICROS).atOffset(ZoneOffset.UTC);
        return database.separately(sql -> sql.first(REVISION_AT, row -> row.getLong(1), latest, world, moment))
                .orElseThrow();
    }

    /** When the newest of a world's pruned change sets was made, if any has been pruned. */
    public Optional<Instant> prunedUntil(long world) {
        return database.separately(sql -> sql.first(
                "SELECT pruned_time FROM journal_state WHERE world_id = ? AND pruned_time IS NOT NULL",
                row -> row.getTimestamp(1).toInstant(),
                world));
    }

    /** Goes on while {@code page} says so and there are more. */
    private void inPages(HistoryFilter filter, int size, Predicate<List<Candidate>> page) {
        for (long until = filter.until(); until > filter.since(); ) {
            HistoryFilter rest = filter.between(filter.since(), until);
            List<Candidate> candidates = database.separately(sql -> Candidates.find(sql, rest, size));
            if (!page.test(candidates) || candidates.size() < size) {
                return;
            }
            until = candidates.get(size - 1).revision() - 1;
        }
    }

    private void read(long world, List<Candidate> candidates, @Nullable CellBox needed, Consumer<ChangeSet> action) {
        for (int next = 0; next < candidates.size(); ) {
            LongList revisions = new LongArrayList();
            for (long bytes = 0; next < candidates.size() && bytes < BLOB_BYTES_AT_A_TIME; next++) {
                revisions.add(candidates.get(next).revision());
                bytes += candidates.get(next).bytes();
            }
            List<Map.Entry<Long, byte[]>> blobs = database.separately(sql -> sql.list(
                    "SELECT revision, data FROM journal WHERE world_id = ? AND revision = ANY (?) ORDER BY revision DESC",
                    row -> Map.entry(row.getLong(1), row.getBytes(2)),
                    world,
                    revisions.toLongArray()));
            blobs.forEach(blob -> action.accept(ChangeSetFormat.decode(world, blob.getKey(), blob.getValue(), needed)));
        }
    }
}

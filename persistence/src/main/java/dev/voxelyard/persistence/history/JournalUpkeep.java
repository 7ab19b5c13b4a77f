package dev.voxelyard.persistence.history;

import dev.voxelyard.persistence.Database;
import dev.voxelyard.persistence.Sql;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/**
 * Indexes and prunes journals, in short transactions. Each holds the lock of a world's row in {@code journal_state},
 * which no commit needs, so any number of processes may do this at once, whoever owns the world.
 */
public final class JournalUpkeep {
    /** About what a row of {@code journal}, less its blob, or of {@code journal_column} takes with its index entries. */
    private static final int ROW_BYTES = 150;

    private static final int ROWS_AT_A_TIME = 2_000;
    private static final int BLOB_BYTES_AT_A_TIME = 4 << 20;

    private static final String DUE = """
            SELECT world_id, revision FROM world_state AS live LEFT JOIN journal_state USING (world_id)
            WHERE revision > coalesce(indexed_revision, 0) OR bytes > ?
               OR (SELECT time < ? AND revision < live.revision FROM journal
                   WHERE world_id = live.world_id ORDER BY revision LIMIT 1)
            """;

    private static final String NEXT_TO_INDEX = """
            SELECT max(revision), count(*), sum(bytes) FROM (
                SELECT revision, bytes, sum(bytes) OVER (ORDER BY revision) - bytes AS bytes_before
                FROM (SELECT revision, length(data) AS bytes FROM journal
                      WHERE world_id = ? AND revision > ? ORDER BY revision LIMIT ?) AS next) AS measured
            WHERE bytes_before < ? HAVING count(*) > 0
            """;

    /** The newest change set always stays, so the last edit can be undone however large or old it is. */
    private static final String OLDEST = """
            SELECT revision, time, length(data) + ? * (1 + (
                SELECT count(*) FROM journal_column WHERE world_id = journal.world_id AND revision = journal.revision))
            FROM journal
            WHERE world_id = ?
              AND revision <= (SELECT least(checkpoint_revision, revision - 1, ?) FROM world_state WHERE world_id = ?)
            ORDER BY revision LIMIT ?
            """;

    private final Database database;

    public JournalUpkeep(Database database) {
        this.database = database;
    }

    /**
     * Indexes what has been committed so far, and prunes each world's change sets, oldest first, while they are from
     * before a time or together take more than some bytes. Those after the world's checkpoint stay.
     *
     * @param goOn is asked before each step
     */
    public void run(Instant keptFrom, long maxBytes, BooleanSupplier goOn) {
        List<Map.Entry<Long, Long>> due = database.separately(sql -> sql.list(
                DUE, row -> Map.entry(row.getLong(1), row.getLong(2)), maxBytes, keptFrom.atOffset(ZoneOffset.UTC)));
        for (Map.Entry<Long, Long> world : due) {
            inSteps(world.getKey(), goOn, (sql, state) -> index(sql, state, world.getValue()));
            inSteps(world.getKey(), goOn, (sql, state) -> prune(sql, state, keptFrom, maxBytes));
        }
    }

    /** Repeats a step while it says that there is more. A world that is gone, or in other hands, is left alone. */
    private void inSteps(long world, BooleanSupplier goOn, BiPredicate<Sql, State> step) {
        boolean more = true;
        while (more && goOn.getAsBoolean()) {
            more = database.inSeparateTransaction(sql ->
                    lock(sql, world).filter(state -> step.test(sql, state)).isPresent());
        }
    }

    private static Optional<State> lock(Sql sql, long world) {
        sql.update("""
                INSERT INTO journal_state (world_id)
                SELECT id FROM world WHERE id = ? AND NOT EXISTS (SELECT FROM journal_state WHERE world_id = id)
                FOR KEY SHARE ON CONFLICT DO NOTHING
                """, world);
        return sql.first(
                "SELECT indexed_revision, bytes FROM journal_state WHERE world_id = ? FOR UPDATE SKIP LOCKED",
                row -> new State(world, row.getLong(1), row.getLong(2)),
                world);
    }

    /** One step towards a committed revision. */
    private static boolean index(Sql sql, State state, long goal) {
        if (state.indexed() >= goal) {
            return false;
        }
        State next = sql.first(
                        NEXT_TO_INDEX,
                        row -> new State(
                                state.world(),
                                row.getLong(1),
                                state.bytes() + ROW_BYTES * row.getLong(2) + row.getLong(3)),
                        state.world(),
                        state.indexed(),
                        ROWS_AT_A_TIME,
                        BLOB_BYTES_AT_A_TIME)
                .orElse(new State(state.world(), goal, state.bytes()));
        long rows = JournalIndex.add(sql, state.world(), state.indexed(), next.indexed());
        sql.update(
                "UPDATE journal_state SET indexed_revision = ?, bytes = ? WHERE world_id = ?",
                next.indexed(),
                next.bytes() + ROW_BYTES * rows,
                state.world());
        return next.indexed() < goal;
    }

    private static boolean prune(Sql sql, State state, Instant keptFrom, long maxBytes) {
        Predicate<Row> isOld = row -> row.time().isBefore(keptFrom);
        if (state.bytes() <= maxBytes && oldest(sql, state, 1).stream().noneMatch(isOld)) {
            return false;
        }
        List<Row> rows = oldest(sql, state, ROWS_AT_A_TIME);
        long bytes = state.bytes();
        int count = 0;
        while (count < rows.size()
                && state.bytes() - bytes < 16L * BLOB_BYTES_AT_A_TIME
                && (bytes > maxBytes || isOld.test(rows.get(count)))) {
            bytes -= rows.get(count++).bytes();
        }
        if (count == 0) {
            return false;
        }
        Row last = rows.get(count - 1);
        for (String table : List.of("journal", "journal_column")) {
            sql.update(
                    "DELETE FROM " + table + " WHERE world_id = ? AND revision BETWEEN ? AND ?",
                    state.world(),
                    rows.get(0).revision(),
                    last.revision());
        }
        sql.update(
                "UPDATE journal_state SET bytes = ?, pruned_time = ? WHERE world_id = ?",
                bytes,
                last.time().atOffset(ZoneOffset.UTC),
                state.world());
        return true;
    }

    private static List<Row> oldest(Sql sql, State state, int limit) {
        return sql.list(
                OLDEST,
                row -> new Row(row.getLong(1), row.getTimestamp(2).toInstant(), row.getLong(3)),
                ROW_BYTES,
                state.world(),
                state.indexed(),
                state.world(),
                limit);
    }

    /** A world's row. Its bytes are what the change sets up to the revision {@code indexed} take. */
    private record State(long world, long indexed, long bytes) {}

    private record Row(long revision, Instant time, long bytes) {}
}

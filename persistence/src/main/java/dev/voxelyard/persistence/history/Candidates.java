package dev.voxelyard.persistence.history;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.persistence.Sql;
import dev.voxelyard.persistence.format.StoredText;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the change sets that may pass a filter, without reading their blobs. A box is looked up in {@code
 * journal_column}; the newest rows, which that lacks yet, are tested by their bounds.
 *
 * <p>Numbers are written into the statements, so that each is planned for its own range of revisions.
 */
final class Candidates {
    /** A larger box holds most of a world's changes, so going through the journal finds them sooner. */
    private static final int MOST_INDEXED_COLUMNS = 4096;

    private static final int FEW_COLUMNS = 64;
    private static final int SCANNED_FOR_EACH_COLUMN = 16;

    private static final String COLUMNS =
            "revision, time, actor, changed, min_x, min_y, min_z, max_x, max_y, max_z, length(data) AS bytes";

    private Candidates() {}

    /** The newest ones. Fewer than {@code limit} means that there are no more. */
    static List<Candidate> find(Sql sql, HistoryFilter filter, int limit) {
        CellBox box = filter.box();
        if (box == null || box.columnCount() > MOST_INDEXED_COLUMNS) {
            return scan(sql, filter, limit);
        }
        long indexed = sql.first(
                        "SELECT indexed_revision FROM journal_state WHERE world_id = ?",
                        row -> row.getLong(1),
                        filter.world())
                .orElse(0L);
        if (box.columnCount() > FEW_COLUMNS) {
            // Each column gives up to a page of rows. If the box is busy, the newest rows of the journal fill it
            // sooner.
            indexed = Math.min(indexed, filter.until() - SCANNED_FOR_EACH_COLUMN * box.columnCount());
        }
        List<Candidate> found = new ArrayList<>();
        if (filter.until() > indexed) {
            found.addAll(scan(sql, filter.between(Math.max(filter.since(), indexed), filter.until()), limit));
        }
        if (found.size() < limit && indexed > filter.since()) {
            HistoryFilter older = filter.between(filter.since(), Math.min(filter.until(), indexed));
            found.addAll(lookUp(sql, older, box, limit - found.size()));
        }
        return found;
    }

    private static List<Candidate> scan(Sql sql, HistoryFilter filter, int limit) {
        CellBox box = filter.box();
        String query =
                "SELECT %s, %s AS certain FROM journal WHERE %s AND changed > 0 AND %s %s ORDER BY revision DESC LIMIT %s"
                        .formatted(
                                COLUMNS,
                                box == null ? "true" : inside(box),
                                range(filter),
                                box == null ? "true" : overlaps(box),
                                filter.actor() == null ? "" : "AND actor = ?",
                                limit);
        return run(sql, query, filter);
    }

    private static List<Candidate> lookUp(Sql sql, HistoryFilter filter, CellBox box, int limit) {
        String columns =
                "SELECT * FROM generate_series(%s, %s) AS sx, generate_series(%s, %s) AS sz UNION ALL SELECT %s, 0"
                        .formatted(
                                box.minX() >> 4,
                                box.maxX() >> 4,
                                box.minZ() >> 4,
                                box.maxZ() >> 4,
                                JournalIndex.ANYWHERE);
        String byActor =
                "AND (SELECT actor FROM journal WHERE world_id = own.world_id AND revision = own.revision) = ?";
        String query = """
                SELECT %1$s, certain FROM (
                    SELECT revision AS found, bool_or(certain) AS certain
                    FROM (%2$s) AS place, LATERAL (
                        SELECT revision, %3$s AS certain FROM journal_column AS own
                        WHERE own.sx = place.sx AND own.sz = place.sz AND %4$s AND %5$s %6$s
                        ORDER BY revision DESC LIMIT %7$s) AS in_column
                    GROUP BY revision ORDER BY revision DESC LIMIT %7$s) AS newest,
                LATERAL (SELECT * FROM journal WHERE world_id = %8$s AND revision = found LIMIT 1) AS change_set
                ORDER BY revision DESC
                """.formatted(
                        COLUMNS,
                        columns,
                        inside(box),
                        range(filter),
                        overlaps(box),
                        filter.actor() == null ? "" : byActor,
                        limit,
                        filter.world());
        return run(sql, query, filter);
    }

    private static List<Candidate> run(Sql sql, String query, HistoryFilter filter) {
        String actor = filter.actor();
        return actor == null
                ? sql.list(query, Candidates::read)
                : sql.list(query, Candidates::read, StoredText.escape(actor));
    }

    private static String range(HistoryFilter filter) {
        return "world_id = %s AND revision > %s AND revision <= %s"
                .formatted(filter.world(), filter.since(), filter.until());
    }

    private static String overlaps(CellBox box) {
        return "max_x >= %s AND max_y >= %s AND max_z >= %s AND min_x <= %s AND min_y <= %s AND min_z <= %s"
                .formatted(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ());
    }

    private static String inside(CellBox box) {
        return "(min_x >= %s AND min_y >= %s AND min_z >= %s AND max_x <= %s AND max_y <= %s AND max_z <= %s)"
                .formatted(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ());
    }

    static CellBox bounds(ResultSet row) throws SQLException {
        return new CellBox(
                row.getInt("min_x"),
                row.getInt("min_y"),
                row.getInt("min_z"),
                row.getInt("max_x"),
                row.getInt("max_y"),
                row.getInt("max_z"));
    }

    private static Candidate read(ResultSet row) throws SQLException {
        HistoryEntry entry = new HistoryEntry(
                row.getLong("revision"),
                row.getTimestamp("time").toInstant(),
                StoredText.unescape(row.getString("actor")),
                row.getLong("changed"),
                bounds(row));
        return new Candidate(entry, row.getInt("bytes"), row.getBoolean("certain"));
    }

    /**
     * A row that may pass.
     *
     * @param bytes the size of its blob
     * @param certain false if only the blob tells whether it touched the box
     */
    record Candidate(HistoryEntry entry, int bytes, boolean certain) {
        long revision() {
            return entry.revision();
        }
    }
}

package dev.voxelyard.persistence.history;

import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.persistence.RowArrays;
import dev.voxelyard.persistence.Sql;
import dev.voxelyard.persistence.format.ChangeSetFormat;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The {@code journal_column} table, which is filled after the commits so that it costs them no time. */
final class JournalIndex {
    /** The {@code sx} under which a change set stands whose blob cannot be read, so that every search meets it. */
    static final int ANYWHERE = Integer.MAX_VALUE;

    private static final String INSERT =
            "INSERT INTO journal_column (world_id, revision, sx, sz, min_x, min_y, min_z, max_x, max_y, max_z) ";
    private static final String IN_RANGE = " FROM journal WHERE world_id = ? AND revision > ? AND revision <= ? AND ";
    private static final String IN_ONE_COLUMN = "(min_x >> 4 = max_x >> 4 AND min_z >> 4 = max_z >> 4)";

    private JournalIndex() {}

    /** Enters the change sets after one revision and up to another, and gives the number of rows that this took. */
    static int add(Sql sql, long world, long since, long until) {
        int added = sql.update(
                INSERT + "SELECT world_id, revision, min_x >> 4, min_z >> 4, min_x, min_y, min_z, max_x, max_y, max_z"
                        + IN_RANGE + IN_ONE_COLUMN,
                world,
                since,
                until);
        List<Wide> wide = sql.list(
                "SELECT *" + IN_RANGE + "NOT " + IN_ONE_COLUMN,
                row -> new Wide(row.getLong("revision"), boundsByColumn(world, row)),
                world,
                since,
                until);
        for (Wide one : wide) {
            added += insert(sql, world, one);
        }
        return added;
    }

    private static int insert(Sql sql, long world, Wide changes) {
        RowArrays rows = new RowArrays(Collections.nCopies(8, Integer.class).toArray(Class<?>[]::new));
        changes.bounds()
                .forEach((key, box) -> rows.add(
                        ColumnKey.x(key),
                        ColumnKey.z(key),
                        box.minX(),
                        box.minY(),
                        box.minZ(),
                        box.maxX(),
                        box.maxY(),
                        box.maxZ()));
        return sql.update(
                INSERT + "SELECT ?, ?, * FROM unnest(" + String.join(", ", Collections.nCopies(8, "?::integer[]"))
                        + ")",
                rows.parameters(world, changes.revision()));
    }

    private static Map<Long, CellBox> boundsByColumn(long world, ResultSet row) throws SQLException {
        Map<Long, CellBox> bounds = new HashMap<>();
        ChangeSet changes;
        try {
            changes = ChangeSetFormat.scan(
                    world,
                    row.getLong("revision"),
                    row.getBytes("data"),
                    section -> bounds.merge(section.columnKey(), section.bounds(), CellBox::union));
        } catch (StoreException.Damaged e) {
            return Map.of(ColumnKey.of(ANYWHERE, 0), Candidates.bounds(row));
        }
        changes.parts().forEach(part -> bounds.merge(part.columnKey(), CellBox.of(part.pos()), CellBox::union));
        return bounds;
    }

    /** A change set that reaches over several columns. */
    private record Wide(long revision, Map<Long, CellBox> bounds) {}
}

package dev.voxelyard.persistence.world;

import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.persistence.Database;
import dev.voxelyard.persistence.RowArrays;
import dev.voxelyard.persistence.format.ChangeSetFormat;
import dev.voxelyard.persistence.format.StoredText;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code journal} table. */
final class JournalRows {
    private static final int PAGE_STORED_BYTES = 4 << 20;
    private static final int PAGE_HEAP_BYTES = 16 << 20;

    /** A blob's length is known without fetching it, so rows past the page's size cost next to nothing. */
    private static final String PAGE = """
            SELECT revision, data FROM (
                SELECT revision, data, sum(length(data)) OVER (ORDER BY revision) - length(data) AS bytes_before
                FROM (SELECT revision, data FROM journal WHERE world_id = ? AND revision > ? %s ORDER BY revision LIMIT ?) AS next
            ) AS measured
            WHERE bytes_before < ? ORDER BY revision
            """;

    private static final String TOUCHING =
            "AND max_x >= ? AND max_y >= ? AND max_z >= ? AND min_x <= ? AND min_y <= ? AND min_z <= ?";

    private JournalRows() {}

    /** The statement that inserts {@link #rows} if an SQL condition holds. */
    static String insertion(String condition) {
        return """
                INSERT INTO journal (world_id, revision, time, changed, actor, data, min_x, min_y, min_z, max_x, max_y, max_z)
                SELECT ?, revision, timestamptz 'epoch' + micros * interval '1 microsecond', changed, actor, data,
                    min_x, min_y, min_z, max_x, max_y, max_z
                FROM unnest(?::bigint[], ?::bigint[], ?::bigint[], ?::text[], ?::bytea[],
                    ?::integer[], ?::integer[], ?::integer[], ?::integer[], ?::integer[], ?::integer[])
                    AS given (revision, micros, changed, actor, data, min_x, min_y, min_z, max_x, max_y, max_z)
                WHERE
                """ + condition;
    }

    static Object[] rows(long world, List<ChangeSet> changeSets) {
        RowArrays rows = new RowArrays(Long.class, Long.class, Long.class, String.class, byte[].class);
        RowArrays bounds =
                new RowArrays(Integer.class, Integer.class, Integer.class, Integer.class, Integer.class, Integer.class);
        ChangeSetFormat format = new ChangeSetFormat();
        for (ChangeSet changes : changeSets) {
            rows.add(
                    changes.revision(),
                    ChronoUnit.MICROS.between(Instant.EPOCH, changes.time()),
                    changes.changedCells(),
                    StoredText.escape(changes.actor()),
                    format.encode(world, changes));
            CellBox box = changes.bounds();
            if (box == null) {
                bounds.add(null, null, null, null, null, null);
            } else {
                bounds.add(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ());
            }
        }
        return bounds.parameters(rows.parameters(world));
    }

    static List<ChangeSet> read(Database database, long world, long afterRevision, int limit, @Nullable CellBox box) {
        List<Object> parameters = new ArrayList<>(List.of(world, afterRevision));
        if (box != null) {
            Collections.addAll(parameters, box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ());
        }
        Collections.addAll(parameters, limit, PAGE_STORED_BYTES);
        List<Map.Entry<Long, byte[]>> rows = database.separately(sql -> sql.list(
                PAGE.formatted(box == null ? "" : TOUCHING),
                row -> Map.entry(row.getLong(1), row.getBytes(2)),
                parameters.toArray()));

        List<ChangeSet> page = new ArrayList<>();
        long heapBytes = 0;
        for (int i = 0; i < rows.size() && heapBytes < PAGE_HEAP_BYTES; i++) {
            try {
                page.add(ChangeSetFormat.decode(
                        world, rows.get(i).getKey(), rows.get(i).getValue()));
            } catch (StoreException.Damaged e) {
                if (page.isEmpty()) {
                    throw e;
                }
                break;
            }
            heapBytes += page.get(i).heapBytes();
        }
        return page;
    }
}

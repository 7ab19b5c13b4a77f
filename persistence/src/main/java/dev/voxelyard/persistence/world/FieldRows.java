package dev.voxelyard.persistence.world;

import dev.voxelyard.engine.field.Field;
import dev.voxelyard.engine.field.FieldLayout;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.engine.store.StoredFields;
import dev.voxelyard.persistence.RowArrays;
import dev.voxelyard.persistence.Sql;
import dev.voxelyard.persistence.format.FieldsFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes to the {@code block_field} table, and searches it. */
final class FieldRows {
    /** Takes {@link #rows}. */
    static final String INSERT = """
            INSERT INTO block_field (world_id, pos, block, layout_hash, data, fields)
            SELECT ?, pos, block, layout_hash, data, fields::jsonb
            FROM unnest(?::bigint[], ?::integer[], ?::bigint[], ?::bytea[], ?::text[])
                AS given (pos, block, layout_hash, data, fields)
            """;

    private static final Logger LOG = LoggerFactory.getLogger(FieldRows.class);

    private FieldRows() {}

    static Object[] rows(long world, List<StoredFields> fields) {
        RowArrays rows = new RowArrays(Long.class, Integer.class, Long.class, byte[].class, String.class);
        Map<FieldLayout, Long> hashes = new HashMap<>();
        for (StoredFields stored : fields) {
            FieldLayout layout = stored.values().layout();
            rows.add(
                    stored.pos().pack(),
                    stored.block(),
                    hashes.computeIfAbsent(layout, FieldsFormat::layoutHash),
                    FieldsFormat.encode(world, stored),
                    FieldsFormat.project(stored.values(), layout.fields()));
        }
        return rows.parameters(world);
    }

    static void save(Sql sql, long world, List<StoredFields> fields) {
        sql.update(INSERT + """
                ON CONFLICT (world_id, pos) DO UPDATE
                SET block = excluded.block, layout_hash = excluded.layout_hash, data = excluded.data, fields = excluded.fields
                """, rows(world, fields));
    }

    static void drop(Sql sql, long world, List<Long> positions) {
        sql.update(
                "DELETE FROM block_field WHERE world_id = ? AND pos = ANY (?)", world, positions.toArray(Long[]::new));
    }

    /** Damaged rows are passed over and made up for, so that a short page still means the last one. */
    static List<StoredFields> search(
            Sql sql, long world, int block, FieldValues wanted, Field field, long afterPos, int limit) {
        long layoutHash = FieldsFormat.layoutHash(wanted.layout());
        String contained = FieldsFormat.project(wanted, List.of(field));
        List<StoredFields> found = new ArrayList<>();
        long after = afterPos;
        while (found.size() < limit) {
            int missing = limit - found.size();
            List<Map.Entry<Long, byte[]>> rows = sql.list(
                    """
                    SELECT pos, data FROM block_field
                    WHERE world_id = ? AND block = ? AND pos > ? AND (layout_hash <> ? OR fields @> ?::jsonb)
                    ORDER BY pos LIMIT ?
                    """,
                    row -> Map.entry(row.getLong(1), row.getBytes(2)),
                    world,
                    block,
                    after,
                    layoutHash,
                    contained,
                    missing);
            for (Map.Entry<Long, byte[]> row : rows) {
                after = row.getKey();
                Pos pos = Pos.unpack(after);
                try {
                    found.add(new StoredFields(pos, block, FieldsFormat.decode(world, pos, block, row.getValue())));
                } catch (StoreException.Damaged e) {
                    LOG.error("{}. A search leaves it out.", e.getMessage());
                }
            }
            if (rows.size() < missing) {
                break;
            }
        }
        return found;
    }
}

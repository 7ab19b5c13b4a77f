package dev.voxelyard.persistence.world;

import dev.voxelyard.engine.store.Checkpoint;
import dev.voxelyard.persistence.RowArrays;
import dev.voxelyard.persistence.Sql;
import dev.voxelyard.persistence.format.SectionFormat;
import java.util.List;
import java.util.stream.Collectors;

/** Writes to the {@code section} table. */
final class SectionRows {
    /** Takes {@link #rows}. Each row's block numbers travel as text, since arrays of arrays must be rectangular. */
    static final String INSERT = """
            INSERT INTO section (world_id, sx, sy, sz, blocks, data)
            SELECT ?, sx, sy, sz, blocks::integer[], data
            FROM unnest(?::integer[], ?::integer[], ?::integer[], ?::text[], ?::bytea[]) AS given (sx, sy, sz, blocks, data)
            """;

    private SectionRows() {}

    static Object[] rows(long world, List<Checkpoint.DirtySection> sections) {
        RowArrays rows = new RowArrays(Integer.class, Integer.class, Integer.class, String.class, byte[].class);
        SectionFormat format = new SectionFormat();
        for (Checkpoint.DirtySection at : sections) {
            SectionFormat.Encoded encoded = format.encode(world, at.sx(), at.sy(), at.sz(), at.section());
            String blocks = encoded.blocks()
                    .intStream()
                    .sorted()
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(",", "{", "}"));
            rows.add(at.sx(), at.sy(), at.sz(), blocks, encoded.blob().toBytes());
        }
        return rows.parameters(world);
    }

    static void save(Sql sql, long world, List<Checkpoint.DirtySection> sections) {
        sql.update(
                INSERT
                        + "ON CONFLICT (world_id, sx, sz, sy) DO UPDATE SET blocks = excluded.blocks, data = excluded.data",
                rows(world, sections));
    }
}

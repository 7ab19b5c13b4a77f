package dev.voxelyard.persistence.world;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.Checkpoint;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.engine.store.StoredFields;
import dev.voxelyard.engine.store.StoredInventory;
import dev.voxelyard.persistence.Database;
import dev.voxelyard.persistence.Sql;
import dev.voxelyard.persistence.format.FieldsFormat;
import dev.voxelyard.persistence.format.InventoryFormat;
import dev.voxelyard.persistence.format.SectionFormat;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongCollection;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongList;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads a world's stored columns, and remembers which of their sections it found damaged. */
final class ColumnLoader {
    private static final Logger LOG = LoggerFactory.getLogger(ColumnLoader.class);
    private static final int COLUMNS_PER_STATEMENT = 256;

    /**
     * One statement, so that all rows come from the same checkpoint. A row is a stored column, one of its sections (with
     * sy), or the fields (with pos and block) or the inventory (with pos) of one of its cells. OFFSET 0 keeps each column
     * a lookup in an index: with the statistics of a table that has just grown, the planner would read the whole world.
     */
    private static final String LOAD = """
            SELECT wanted.sx, wanted.sz, part.*
            FROM (SELECT ?::bigint AS id) AS this, unnest(?::integer[], ?::integer[]) AS wanted (sx, sz), LATERAL (
                SELECT NULL::integer AS sy, NULL::bigint AS pos, NULL::integer AS block, NULL::bytea AS data
                FROM world_column WHERE world_id = this.id AND sx = wanted.sx AND sz = wanted.sz
                UNION ALL
                SELECT sy, NULL, NULL, data
                FROM section WHERE world_id = this.id AND sx = wanted.sx AND sz = wanted.sz
                UNION ALL
                SELECT NULL, pos, block, data
                FROM block_field WHERE world_id = this.id AND x >> 4 = wanted.sx AND z >> 4 = wanted.sz
                UNION ALL
                SELECT NULL, pos, NULL, data
                FROM block_inventory WHERE world_id = this.id AND x >> 4 = wanted.sx AND z >> 4 = wanted.sz
                OFFSET 0) AS part
            """;

    private final Database database;
    private final long world;
    private final Height height;

    /** By column key, the section heights that were damaged when the column was last read. */
    private final Map<Long, IntSet> damaged = new ConcurrentHashMap<>();

    ColumnLoader(Database database, long world, Height height) {
        this.database = database;
        this.world = world;
        this.height = height;
    }

    List<Column> load(LongCollection columnKeys) {
        long[] keys = new LongLinkedOpenHashSet(columnKeys).toLongArray();
        Long2ObjectMap<Column> columns = new Long2ObjectLinkedOpenHashMap<>();
        for (int start = 0; start < keys.length; start += COLUMNS_PER_STATEMENT) {
            long[] slice = Arrays.copyOfRange(keys, start, Math.min(keys.length, start + COLUMNS_PER_STATEMENT));
            int[] xs = Arrays.stream(slice).mapToInt(ColumnKey::x).toArray();
            int[] zs = Arrays.stream(slice).mapToInt(ColumnKey::z).toArray();
            for (Part part : database.separately(sql -> sql.list(LOAD, Part::new, world, xs, zs))) {
                add(
                        columns.computeIfAbsent(
                                ColumnKey.of(part.sx, part.sz), key -> new Column(part.sx, part.sz, height)),
                        part);
            }
        }
        columns.values().forEach(this::noteDamage);
        return List.copyOf(columns.values());
    }

    private void add(Column column, Part part) {
        if (part.data == null) {
            return;
        }
        Pos pos = part.pos == null ? null : Pos.unpack(part.pos);
        int sy = pos == null ? part.sy : pos.y() >> 4;
        if (sy < height.minSection() || sy > height.maxSection()) {
            LOG.error(
                    "World {} has a row outside its height at sx={} sy={} sz={}, which is not used",
                    world,
                    part.sx,
                    sy,
                    part.sz);
            return;
        }
        try {
            if (pos != null && part.block == null) {
                column.inventories().put(pos.pack(), InventoryFormat.decode(world, pos, part.data));
            } else if (pos != null && part.block != null) {
                column.fields().put(pos.pack(), FieldsFormat.decode(world, pos, part.block, part.data));
            } else if (column.section(sy) != null) {
                column.put(sy, SectionFormat.decode(world, part.sx, sy, part.sz, part.data));
            }
        } catch (StoreException.Damaged e) {
            LOG.error(
                    "{}. The cells from {} are closed until it is restored or deleted.",
                    e.getMessage(),
                    CellBox.ofSection(part.sx, sy, part.sz));
            column.markDamaged(sy);
        }
    }

    private void noteDamage(Column column) {
        IntSet heights = new IntOpenHashSet();
        for (int sy = height.minSection(); sy <= height.maxSection(); sy++) {
            if (column.section(sy) == null) {
                heights.add(sy);
            }
        }
        if (heights.isEmpty()) {
            damaged.remove(column.key());
        } else {
            damaged.put(column.key(), heights);
            column.fields().keySet().removeIf((long pos) -> heights.contains(Pos.unpackY(pos) >> 4));
            column.inventories().keySet().removeIf((long pos) -> heights.contains(Pos.unpackY(pos) >> 4));
        }
    }

    /** Throws {@link StoreException.Damaged} if a checkpoint would write over a damaged section or its cells' rows. */
    void requireUndamaged(Checkpoint checkpoint) {
        if (!damaged.isEmpty()) {
            checkpoint.sections().forEach(at -> requireUndamaged(at.sx(), at.sy(), at.sz()));
            Stream.of(
                            checkpoint.fields().stream().map(StoredFields::pos),
                            checkpoint.droppedFields().longStream().mapToObj(Pos::unpack),
                            checkpoint.inventories().stream().map(StoredInventory::pos),
                            checkpoint.droppedInventories().longStream().mapToObj(Pos::unpack))
                    .flatMap(positions -> positions)
                    .forEach(pos -> requireUndamaged(pos.x() >> 4, pos.y() >> 4, pos.z() >> 4));
        }
    }

    private void requireUndamaged(int sx, int sy, int sz) {
        if (damaged.getOrDefault(ColumnKey.of(sx, sz), IntSet.of()).contains(sy)) {
            throw new StoreException.Damaged(
                    "A checkpoint of world " + world + " would overwrite the damaged section from "
                            + CellBox.ofSection(sx, sy, sz),
                    null);
        }
    }

    LongList holding(IntSet blocks) {
        String query = "SELECT DISTINCT sx, sz FROM section WHERE world_id = ? AND blocks && ?";
        // Sections of air need have no row.
        String withAir = query + """
                 UNION SELECT sx, sz FROM world_column LEFT JOIN section USING (world_id, sx, sz)
                WHERE world_id = ? GROUP BY sx, sz HAVING count(sy) < ?
                """;
        Sql.RowReader<Long> key = row -> ColumnKey.of(row.getInt(1), row.getInt(2));
        List<Long> keys = database.separately(sql -> blocks.contains(Cell.block(Cell.AIR))
                ? sql.list(withAir, key, world, blocks.toIntArray(), world, height.sectionCount())
                : sql.list(query, key, world, blocks.toIntArray()));
        return new LongArrayList(keys);
    }

    /** A row of {@link #LOAD}, kept so that it is decoded after the connection has gone back. */
    private static final class Part {
        final int sx;
        final int sz;
        final int sy;
        final @Nullable Long pos;
        final @Nullable Integer block;
        final byte @Nullable [] data;

        Part(ResultSet row) throws SQLException {
            sx = row.getInt("sx");
            sz = row.getInt("sz");
            sy = row.getInt("sy");
            pos = row.getObject("pos", Long.class);
            block = row.getObject("block", Integer.class);
            data = row.getBytes("data");
        }
    }
}

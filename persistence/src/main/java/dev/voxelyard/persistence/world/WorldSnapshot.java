package dev.voxelyard.persistence.world;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.Checkpoint;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.engine.store.StoredFields;
import dev.voxelyard.engine.store.StoredInventory;
import dev.voxelyard.engine.store.StoredWorld;
import dev.voxelyard.engine.store.WorldHead;
import dev.voxelyard.engine.store.WorldPiece;
import dev.voxelyard.persistence.Database;
import dev.voxelyard.persistence.Sql;
import dev.voxelyard.persistence.format.ChangeSetFormat;
import dev.voxelyard.persistence.format.Envelope;
import dev.voxelyard.persistence.format.FieldsFormat;
import dev.voxelyard.persistence.format.InventoryFormat;
import dev.voxelyard.persistence.format.SectionFormat;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * All of a world as of one commit, read a page at a time in one transaction that takes no lock on a row. A checkpoint
 * is written whole or not at all, so the snapshot holds one checkpoint and the journal that leads on from it.
 */
public final class WorldSnapshot {
    private static final int PAGE_BYTES = 4 << 20;
    private static final String PAGE = """
            SELECT * FROM (
                SELECT *, sum(length(data)) OVER (ORDER BY %2$s) - length(data) AS bytes_before
                FROM (SELECT %2$s, %3$s FROM %1$s WHERE world_id = ? %4$s ORDER BY %2$s LIMIT 1000) AS next
            ) AS measured
            WHERE bytes_before < ? ORDER BY %2$s
            """;

    private final Sql sql;
    private final long world;
    private final WorldHead head;
    private final Set<CellBox> lostSections = new HashSet<>();
    private Consumer<WorldPiece> pieces = piece -> {};
    private Consumer<String> losses = loss -> {};
    private long nextRevision;

    private WorldSnapshot(Sql sql, StoredWorld stored) {
        this.sql = sql;
        this.world = stored.id();
        long checkpoint = sql.first(
                        "SELECT checkpoint_revision FROM world_state WHERE world_id = ?", row -> row.getLong(1), world)
                .orElseThrow();
        this.head = new WorldHead(
                stored.settings(),
                stored.revision(),
                checkpoint,
                ContentRows.blockNames(sql, world),
                ContentRows.packs(sql, world));
    }

    /** Lends a snapshot to {@code reader}, which must not pause for long. Empty if the world is gone. */
    public static <T> Optional<T> take(Database database, long world, Function<WorldSnapshot, T> reader) {
        return database.inSeparateTransaction(sql -> {
            sql.update("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY");
            // The reader may store or zip a large piece between two statements.
            sql.update("SET LOCAL idle_in_transaction_session_timeout = '5min'");
            return PostgresWorldDirectory.find(sql, world).map(stored -> reader.apply(new WorldSnapshot(sql, stored)));
        });
    }

    public WorldHead head() {
        return head;
    }

    /** Gives every piece that can be read, and for each that cannot, a sentence that says what becomes of it. */
    public void read(Consumer<WorldPiece> toPieces, Consumer<String> toLosses) {
        pieces = toPieces;
        losses = toLosses;
        scan("world_column", List.of("sx", "sz"), "''::bytea AS data", row -> {
            WorldPiece column = new WorldPiece.OfColumn(row.getInt("sx"), row.getInt("sz"));
            return data -> pieces.accept(column);
        });
        scan("section", List.of("sx", "sz", "sy"), "data", this::section);
        scan("block_field", List.of("pos"), "block, data", this::fields);
        scan("block_inventory", List.of("pos"), "data", this::inventory);
        scan("world_record", List.of("key_hash"), "kind, name, data", this::record);
        nextRevision = sql.first(
                        "SELECT least(min(revision), ?) FROM journal WHERE world_id = ?",
                        row -> row.getLong(1),
                        head.checkpointRevision() + 1,
                        world)
                .orElseThrow();
        scan("journal", List.of("revision"), "time, data", this::changeSet);
        fillJournalBefore(head.revision() + 1, Instant.now());
    }

    private Consumer<byte[]> section(ResultSet row) throws SQLException {
        int sx = row.getInt("sx");
        int sy = row.getInt("sy");
        int sz = row.getInt("sz");
        return data -> {
            CellBox cells = CellBox.ofSection(sx, sy, sz);
            Supplier<WorldPiece> decoder = () -> new WorldPiece.OfSection(
                    new Checkpoint.DirtySection(sx, sy, sz, SectionFormat.decode(world, sx, sy, sz, data)));
            if (!pass(decoder, () -> "The section from " + cells + " is damaged, and is air in the copy.")) {
                lostSections.add(cells);
            }
        };
    }

    private Consumer<byte[]> fields(ResultSet row) throws SQLException {
        Pos pos = Pos.unpack(row.getLong("pos"));
        int block = row.getInt("block");
        return data -> passPart(
                pos,
                "fields",
                () -> new WorldPiece.OfFields(
                        new StoredFields(pos, block, FieldsFormat.decode(world, pos, block, data))));
    }

    private Consumer<byte[]> inventory(ResultSet row) throws SQLException {
        Pos pos = Pos.unpack(row.getLong("pos"));
        return data -> passPart(
                pos,
                "inventory",
                () -> new WorldPiece.OfInventory(new StoredInventory(pos, InventoryFormat.decode(world, pos, data))));
    }

    private void passPart(Pos pos, String part, Supplier<WorldPiece> decoder) {
        if (!lostSections.contains(CellBox.ofSection(pos.x() >> 4, pos.y() >> 4, pos.z() >> 4))) {
            pass(
                    decoder,
                    () -> "The row with the " + part + " of the block at " + pos + " is damaged, and is left out.");
        }
    }

    private Consumer<byte[]> record(ResultSet row) throws SQLException {
        RecordKey key = RecordRows.key(row);
        // Without its counter, a world would give out ids that are taken.
        boolean staysClosed = key.kind().endsWith("counter");
        return data -> {
            boolean passed = pass(
                    () -> new WorldPiece.OfRecord(
                            key, new Blob(Envelope.ofRecord(world, key).open(data))),
                    () -> "The " + key.kind() + " '" + key.name() + "' is damaged, and "
                            + (staysClosed ? "stays closed in the copy." : "is left out."));
            if (!passed && staysClosed) {
                pieces.accept(new WorldPiece.OfClosedRecord(key));
            }
        };
    }

    private Consumer<byte[]> changeSet(ResultSet row) throws SQLException {
        long revision = row.getLong("revision");
        Instant time = row.getTimestamp("time").toInstant();
        return data -> {
            fillJournalBefore(revision, time);
            if (!pass(
                    () -> new WorldPiece.OfChangeSet(ChangeSetFormat.decode(world, revision, data)),
                    () -> lossOf(revision, "damaged"))) {
                passEmpty(revision, time);
            }
            nextRevision = revision + 1;
        };
    }

    /** A copy's journal has no gaps. */
    private void fillJournalBefore(long revision, Instant time) {
        for (; nextRevision < revision; nextRevision++) {
            losses.accept(lossOf(nextRevision, "missing"));
            passEmpty(nextRevision, time);
        }
    }

    private void passEmpty(long revision, Instant time) {
        pieces.accept(
                new WorldPiece.OfChangeSet(new ChangeSet(revision, time, "damaged", List.of(), List.of(), List.of())));
    }

    private String lossOf(long revision, String fault) {
        return "Revision " + revision + " is " + fault + ", so the copy"
                + (revision > head.checkpointRevision() ? "" : "'s history") + " lacks what it changed.";
    }

    private boolean pass(Supplier<WorldPiece> decoder, Supplier<String> loss) {
        WorldPiece piece;
        try {
            piece = decoder.get();
        } catch (StoreException.Damaged e) {
            losses.accept(loss.get());
            return false;
        }
        pieces.accept(piece);
        return true;
    }

    /** A row's reader gives what to do with its blob, which happens after the statement and its time limit have ended. */
    private void scan(String table, List<String> key, String columns, Sql.RowReader<Consumer<byte[]>> reader) {
        String order = String.join(", ", key);
        String further = "AND (" + order + ") > (" + String.join(", ", Collections.nCopies(key.size(), "?")) + ")";
        List<Object> after = new ArrayList<>();
        List<Runnable> page;
        do {
            List<Object> parameters = new ArrayList<>(List.of(world));
            parameters.addAll(after);
            parameters.add(PAGE_BYTES);
            page = sql.<Runnable>list(
                    PAGE.formatted(table, order, columns, after.isEmpty() ? "" : further),
                    row -> {
                        after.clear();
                        for (String column : key) {
                            after.add(row.getObject(column));
                        }
                        Consumer<byte[]> use = reader.read(row);
                        byte[] data = row.getBytes("data");
                        return () -> use.accept(data);
                    },
                    parameters.toArray());
            page.forEach(Runnable::run);
        } while (!page.isEmpty());
    }
}

package dev.voxelyard.engine.entity;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.world.Records;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;

/**
 * Keeps entities in a world's records: one for each, named by its id, and one for the last id that was given out. Each
 * starts with a version byte. A record that cannot be read is left as it is.
 */
final class EntityRecords {
    private static final String KIND = "entity";
    private static final RecordKey LAST_ID = new RecordKey("entity-counter", "last");
    private static final byte VERSION = 1;
    private static final System.Logger LOG = System.getLogger(EntityRecords.class.getName());

    private final Records records;
    /** An undone spawn does not lower it, since a script may have kept the id. */
    private long lastId;

    EntityRecords(Records records) {
        this.records = records;
    }

    long takeId() {
        Blob stored = records.get(LAST_ID);
        lastId = 1
                + Math.max(
                        lastId,
                        stored == null ? 0 : ByteBuffer.wrap(stored.toBytes()).getLong(1));
        storeLastId(lastId);
        return lastId;
    }

    void storeLastId(long id) {
        records.put(
                LAST_ID,
                new Blob(ByteBuffer.allocate(9).put(VERSION).putLong(id).array()));
    }

    void store(EntityState state) {
        if (!state.definition().saving().entity()) {
            remove(state.id());
            return;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(256);
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeByte(VERSION);
            EntityCodec.write(state, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        records.put(key(state.id()), new Blob(bytes.toByteArray()));
    }

    void remove(long id) {
        if (records.get(key(id)) != null) {
            records.put(key(id), null);
        }
    }

    /** The stored entities with wanted ids whose types a catalog defines. */
    List<EntityState> load(EntityCatalog catalog, LongPredicate wanted) {
        List<EntityState> states = new ArrayList<>();
        records.withPrefix(KIND, "").forEach((key, blob) -> {
            try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(blob.toBytes()))) {
                long id = Long.parseLong(key.name());
                if (in.readByte() != VERSION) {
                    throw new IOException("its format is of a later version");
                }
                if (wanted.test(id)) {
                    EntityCodec.read(id, in, catalog).ifPresent(states::add);
                }
            } catch (IOException | IllegalArgumentException e) {
                LOG.log(
                        System.Logger.Level.WARNING,
                        "Entity {0} cannot be read, and is left as stored: {1}",
                        key.name(),
                        e);
            }
        });
        return states;
    }

    private static RecordKey key(long id) {
        return new RecordKey(KIND, Long.toString(id));
    }
}

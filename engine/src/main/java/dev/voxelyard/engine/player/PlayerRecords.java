package dev.voxelyard.engine.player;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.DamagedRecordException;
import dev.voxelyard.engine.world.Records;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps players in a world's records, named by id: one for what changes with the change set, one for the stance, and
 * while a player is away one for its entity's saved data. A further record holds the highest id so far. Each starts
 * with a version byte, and one that cannot be read is left as it is.
 */
final class PlayerRecords {
    private static final String PLAYER = "player";
    private static final String STANCE = "player-stance";
    private static final String SAVED_DATA = "player-saved-data";
    private static final RecordKey HIGHEST_ID = new RecordKey("counter", "player");
    private static final byte VERSION = 1;
    private static final System.Logger LOG = System.getLogger(PlayerRecords.class.getName());

    private final Records records;

    PlayerRecords(Records records) {
        this.records = records;
    }

    long highestId() {
        Blob stored = records.get(HIGHEST_ID);
        return stored == null ? -1 : ByteBuffer.wrap(stored.toBytes()).getLong(1);
    }

    void useId(long id) {
        long highest = Math.max(id, highestId());
        put(HIGHEST_ID, out -> out.writeLong(highest));
    }

    void store(Player player) {
        Profile profile = player.profile();
        put(key(PLAYER, player.id()), out -> {
            out.writeUTF(player.owner());
            out.writeLong(player.inventory());
            out.writeUTF(profile.name());
            out.writeInt(profile.traits());
            out.writeDouble(profile.reach());
            write(out, profile.spawnPoint());
            out.writeLong(player.entity());
        });
    }

    /** A player's record with an empty owner, and any other record as it is. */
    static Blob withoutOwner(RecordKey key, Blob value) {
        int ownerStart = 1 + Short.BYTES;
        if (!key.kind().equals(PLAYER) || value.size() < ownerStart) {
            return value;
        }
        ByteBuffer old = ByteBuffer.wrap(value.toBytes());
        int ownerEnd = ownerStart + Short.toUnsignedInt(old.getShort(1));
        if (old.get(0) != VERSION || ownerEnd > old.limit()) {
            return value;
        }
        old.position(ownerEnd);
        return new Blob(ByteBuffer.allocate(ownerStart + old.remaining())
                .put(VERSION)
                .putShort((short) 0)
                .put(old)
                .array());
    }

    void storeStance(Player player) {
        Stance stance = player.stance();
        put(key(STANCE, player.id()), out -> {
            write(out, stance.pos());
            write(
                    out,
                    new Vec3(
                            stance.gaze().yaw(),
                            stance.gaze().pitch(),
                            stance.gaze().roll()));
            write(out, stance.velocity());
            out.writeBoolean(stance.grounded());
            out.writeBoolean(stance.sneaking());
            out.writeByte(stance.slot());
        });
    }

    void keepSavedData(long id, Map<String, Blob> byComponent) {
        if (byComponent.isEmpty()) {
            records.put(key(SAVED_DATA, id), null);
            return;
        }
        put(key(SAVED_DATA, id), out -> {
            out.writeInt(byComponent.size());
            for (Map.Entry<String, Blob> entry : byComponent.entrySet()) {
                out.writeUTF(entry.getKey());
                out.writeInt(entry.getValue().size());
                out.write(entry.getValue().toBytes());
            }
        });
    }

    /** Null if the record cannot be read. */
    @Nullable
    Map<String, Blob> savedData(long id) {
        if (records.get(key(SAVED_DATA, id)) == null) {
            return Map.of();
        }
        Map<String, Blob> byComponent = new TreeMap<>();
        try (DataInputStream in = open(key(SAVED_DATA, id))) {
            for (int left = in.readInt(); left > 0; left--) {
                byComponent.put(in.readUTF(), new Blob(in.readNBytes(in.readInt())));
            }
        } catch (IOException e) {
            return null;
        }
        return Collections.unmodifiableMap(byComponent);
    }

    void remove(long id) {
        records.put(key(SAVED_DATA, id), null);
        records.put(key(PLAYER, id), null);
        records.put(key(STANCE, id), null);
    }

    /** A player that has an entity was present when the world closed, and is so again. */
    List<Player> load() {
        List<Player> players = new ArrayList<>();
        for (RecordKey key : records.withPrefix(PLAYER, "").keySet()) {
            try (DataInputStream in = open(key)) {
                long id = Long.parseLong(key.name());
                String owner = in.readUTF();
                long inventory = in.readLong();
                if (records.isDamaged(Inventories.recordOf(inventory)) || records.isDamaged(key(SAVED_DATA, id))) {
                    throw new IOException("its inventory or saved data is damaged");
                }
                Profile profile = new Profile(in.readUTF(), in.readInt(), in.readDouble(), readVector(in));
                long entity = in.readLong();
                players.add(new Player(
                        id,
                        owner,
                        inventory,
                        profile,
                        entity,
                        loadStance(id, profile),
                        Player.STANDARD_SIZE,
                        entity > 0,
                        0));
            } catch (IOException | IllegalArgumentException | DamagedRecordException e) {
                LOG.log(
                        System.Logger.Level.WARNING,
                        "Player {0} cannot be read, and is left as stored: {1}",
                        key.name(),
                        e);
            }
        }
        return players;
    }

    /** One whose damaged stance was given up stands at its spawn point. */
    private Stance loadStance(long id, Profile profile) throws IOException {
        if (records.get(key(STANCE, id)) == null) {
            return Stance.at(profile.spawnPoint());
        }
        try (DataInputStream in = open(key(STANCE, id))) {
            Vec3 pos = readVector(in);
            Gaze gaze = new Gaze(in.readDouble(), in.readDouble(), in.readDouble());
            return new Stance(pos, gaze, readVector(in), in.readBoolean(), in.readBoolean(), in.readByte());
        }
    }

    private DataInputStream open(RecordKey key) throws IOException {
        Blob blob = records.get(key);
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(blob == null ? new byte[0] : blob.toBytes()));
        if (in.readByte() != VERSION) {
            throw new IOException("its format is of a later version");
        }
        return in;
    }

    private void put(RecordKey key, Contents contents) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(128);
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeByte(VERSION);
            contents.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        records.put(key, new Blob(bytes.toByteArray()));
    }

    private static void write(DataOutputStream out, Vec3 vector) throws IOException {
        out.writeDouble(vector.x());
        out.writeDouble(vector.y());
        out.writeDouble(vector.z());
    }

    private static Vec3 readVector(DataInputStream in) throws IOException {
        return new Vec3(in.readDouble(), in.readDouble(), in.readDouble());
    }

    private static RecordKey key(String kind, long id) {
        return new RecordKey(kind, Long.toString(id));
    }

    private interface Contents {
        void writeTo(DataOutputStream out) throws IOException;
    }
}

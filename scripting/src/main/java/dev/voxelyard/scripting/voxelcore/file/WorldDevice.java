package dev.voxelyard.scripting.voxelcore.file;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.world.Records;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files that scripts write. Each is a record of the kind {@code file}, named by its path, and holds the file's
 * bytes as they are. A folder that was made on purpose is an empty record whose name ends in a slash.
 */
public final class WorldDevice implements Device {
    static final Set<String> ENTRY_POINTS = Set.of("world", "config", "export");
    public static final int MAX_FILE_BYTES = 16 << 20;

    private static final String KIND = "file";

    /** Counts against the quota for each file and folder, which bounds their number. */
    private static final int OVERHEAD_BYTES = 2048;

    private static final int FUEL_PER_RECORD = 30;
    private static final long UNKNOWN = -1;

    private final Records records;
    private final LuaState state;
    private final long quota;
    private long used = UNKNOWN;

    WorldDevice(Records records, LuaState state, long quota) {
        this.records = records;
        this.state = state;
        this.quota = quota;
    }

    @Override
    public long length(FilePath path) {
        Blob blob = stored(key(path));
        return blob == null ? -1 : blob.size();
    }

    @Override
    public byte[] read(FilePath path) {
        return Objects.requireNonNull(stored(key(path))).toBytes();
    }

    @Override
    public Stream<String> namesUnder(FilePath folder) {
        String prefix = prefix(folder);
        return records.withPrefix(KIND, prefix).keySet().stream().map(key -> {
            state.spend(FUEL_PER_RECORD);
            return key.name().substring(prefix.length());
        });
    }

    @Override
    public boolean isFolder(FilePath path) {
        return path.isRoot() || !records.withPrefix(KIND, prefix(path)).isEmpty();
    }

    /** Writes a file. The folders above it need not exist yet. */
    void write(FilePath path, byte[] bytes) {
        if (isFolder(path)) {
            throw new LuaError("'" + path + "' is a folder");
        }
        requireFits(bytes.length);
        requireNoFileAt(path.parent());
        put(key(path), bytes);
    }

    /** False if the folder exists. */
    boolean makeFolder(FilePath path) {
        if (isFolder(path)) {
            return false;
        }
        requireNoFileAt(path);
        put(folderKey(path), new byte[0]);
        return true;
    }

    /** Removes a file, or a folder and all in it, and returns how many records that were. */
    int remove(FilePath path) {
        List<RecordKey> keys = length(path) >= 0
                ? List.of(key(path))
                : List.copyOf(records.withPrefix(KIND, prefix(path)).keySet());
        state.spend((long) FUEL_PER_RECORD * keys.size());
        for (RecordKey key : keys) {
            used = used() - cost(records.get(key));
            records.put(key, null);
        }
        if (!keys.isEmpty()) {
            // A folder outlives its last file.
            makeFolder(path.parent());
        }
        return keys.size();
    }

    /** Call when the records may have changed behind its back, as by an undo. */
    void forgetUsage() {
        used = UNKNOWN;
    }

    static void requireFits(long length) {
        if (length > MAX_FILE_BYTES) {
            throw new LuaError("a file holds at most " + (MAX_FILE_BYTES >> 20) + " MiB");
        }
    }

    private void put(RecordKey key, byte[] bytes) {
        Blob old = stored(key);
        long after = used() - cost(old) + OVERHEAD_BYTES + bytes.length;
        if (after > quota && after > used()) {
            throw new LuaError("the world's files would take more than their quota of " + quota + " bytes");
        }
        // The change set remembers each name that was touched, even one that is removed again.
        state.spend(10L * OVERHEAD_BYTES + bytes.length / 4);
        records.put(key, new Blob(bytes));
        used = after;
    }

    private @Nullable Blob stored(RecordKey key) {
        if (records.isDamaged(key)) {
            throw new LuaError("the stored file '" + key.name() + "' is damaged");
        }
        return records.get(key);
    }

    private long used() {
        if (used == UNKNOWN) {
            Collection<Blob> all = records.withPrefix(KIND, "").values();
            state.spend(4L * all.size());
            used = all.stream().mapToLong(WorldDevice::cost).sum();
        }
        return used;
    }

    private void requireNoFileAt(FilePath folder) {
        for (FilePath step = folder; !step.isRoot(); step = step.parent()) {
            state.spend(FUEL_PER_RECORD);
            if (length(step) >= 0) {
                throw new LuaError("'" + step + "' is a file, not a folder");
            }
        }
    }

    private static long cost(@Nullable Blob blob) {
        return blob == null ? 0 : OVERHEAD_BYTES + (long) blob.size();
    }

    /** The record that holds a file. */
    public static RecordKey key(FilePath path) {
        return new RecordKey(KIND, path.toString());
    }

    private static RecordKey folderKey(FilePath path) {
        return new RecordKey(KIND, prefix(path));
    }

    private static String prefix(FilePath folder) {
        return folder.entry() + ":" + folder.inside();
    }
}

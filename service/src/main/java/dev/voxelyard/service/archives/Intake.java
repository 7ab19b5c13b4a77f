package dev.voxelyard.service.archives;

import dev.voxelyard.content.FoundPacks;
import dev.voxelyard.content.files.Folder;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.packs.PackImports;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Reads the files of one upload within the limits, whatever sizes they claim. */
public final class Intake {
    /** A piece is in memory several times over: as sent, unpacked, decoded and sealed again. */
    private static final int PIECES_IN_MEMORY = 4;

    private static final int MAX_TEXT_BYTES = 16 << 20;

    private final Limits limits;
    private long unpacked;

    Intake(Limits limits) {
        this.limits = limits;
    }

    public Limits limits() {
        return limits;
    }

    /** Refuses more bytes than may be in memory as one piece. */
    public void hold(long bytes) {
        if (bytes < 0 || bytes > Math.min(limits.get(Limit.MEMORY_BYTES) / PIECES_IN_MEMORY, 1 << 30)) {
            throw limits.exceeded(
                    Limit.MEMORY_BYTES,
                    "One part of the world unpacks to more than a quarter of the memory for worlds");
        }
    }

    /** Counts bytes that are about to be unpacked in one piece. */
    public void take(long bytes) {
        hold(bytes);
        unpacked += bytes;
        if (unpacked > limits.get(Limit.WORLD_BYTES)) {
            throw limits.exceeded(Limit.WORLD_BYTES, "The zip unpacks to too many bytes");
        }
    }

    public byte[] read(Folder.Entry file) throws IOException {
        take(file.size());
        try (InputStream in = file.opener().open()) {
            byte[] bytes = in.readNBytes((int) file.size() + 1);
            if (bytes.length != file.size()) {
                throw new IOException("it is not of the size that the zip claims");
            }
            return bytes;
        } catch (IOException e) {
            throw new IOException("'" + file.name() + "' cannot be read: " + e.getMessage(), e);
        }
    }

    public String text(Folder.Entry file) throws IOException {
        if (file.size() > MAX_TEXT_BYTES) {
            throw new IOException("'" + file.name() + "' is larger than " + (MAX_TEXT_BYTES >> 20) + " MiB");
        }
        return new String(read(file), StandardCharsets.UTF_8);
    }

    /** The packs in a folder, and what is wrong with those that cannot be used. */
    public FoundPacks packs(Folder folder) throws IOException {
        FoundPacks found = PackImports.find(folder, limits);
        found.packs().forEach(pack -> unpacked += pack.files().heldBytes());
        take(0);
        return found;
    }

    public static Optional<Folder.Entry> file(Folder folder, String name) throws IOException {
        return folder.files().stream().filter(file -> file.name().equals(name)).findFirst();
    }

    public static Optional<Folder> folder(Folder folder, String name) throws IOException {
        return folder.folders().stream()
                .filter(child -> child.name().equals(name))
                .findFirst();
    }
}

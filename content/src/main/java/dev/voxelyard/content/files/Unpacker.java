package dev.voxelyard.content.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** Reads folders into trees. All that one unpacker reads counts against one set of limits. */
public final class Unpacker {
    private final PackLimits limits;
    private long bytes;
    private int files;
    private int folders;

    public Unpacker(PackLimits limits) {
        this.limits = limits;
    }

    /**
     * Reads every file below a folder. The claimed sizes are checked before anything is read, and no file is read past
     * its claim.
     *
     * @param refused told the path of each entry that is left out, and why
     */
    public FileTree unpack(Folder folder, BiConsumer<String, String> refused) throws IOException {
        Map<String, Folder.Entry> entries = new TreeMap<>();
        collect(folder, "", 1, entries, refused);
        Map<String, PackedFile> packed = new TreeMap<>();
        for (Map.Entry<String, Folder.Entry> entry : entries.entrySet()) {
            try (InputStream in = entry.getValue().opener().open()) {
                packed.put(entry.getKey(), PackedFile.read(in, entry.getValue().size()));
            } catch (IOException e) {
                throw new IOException("'" + entry.getKey() + "' cannot be read: " + e.getMessage(), e);
            }
        }
        return new FileTree(packed);
    }

    private void collect(
            Folder folder, String prefix, int depth, Map<String, Folder.Entry> into, BiConsumer<String, String> refused)
            throws IOException {
        if (depth > FileTree.MAX_DEPTH) {
            throw new IOException("Folders are nested more than " + FileTree.MAX_DEPTH + " deep");
        }
        if (++folders > limits.files()) {
            throw LimitExceededException.files(limits);
        }
        folder.refused().forEach((name, reason) -> refused.accept(prefix + name, reason));
        for (Folder.Entry entry : folder.files()) {
            if (++files > limits.files()) {
                throw LimitExceededException.files(limits);
            }
            if (entry.size() < 0 || entry.size() > limits.bytes() - bytes) {
                throw LimitExceededException.bytes(limits);
            }
            bytes += entry.size();
            into.put(FileTree.composed(prefix + entry.name()), entry);
        }
        for (Folder child : folder.folders()) {
            collect(child, prefix + child.name() + "/", depth + 1, into, refused);
        }
    }
}

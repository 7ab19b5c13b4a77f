package dev.voxelyard.content;

import dev.voxelyard.content.files.DiskFolder;
import dev.voxelyard.content.files.FileTree;
import dev.voxelyard.content.files.Folder;
import dev.voxelyard.content.files.PackLimits;
import dev.voxelyard.content.files.Unpacker;
import dev.voxelyard.content.files.Zip;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.content.pack.PackFormat;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.engine.store.PackVersion;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Finds the packs in a folder or zip: at its top or up to three levels down. Folders that only wrap the rest do not
 * count as levels, and nothing inside a pack is taken for another pack.
 */
public final class PackFinder {
    private static final int MAX_LEVELS = 3;
    private static final int MAX_WRAPPERS = 4;

    private final Unpacker unpacker;
    private final Map<String, Pack> packs = new LinkedHashMap<>();
    private final List<Problem> problems = new ArrayList<>();

    private PackFinder(PackLimits limits) {
        unpacker = new Unpacker(limits);
    }

    /** Searches a folder or zip. If it cannot be read or is past the limits, that is the one problem. */
    public static FoundPacks find(Path path, PackLimits limits) {
        String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
        try {
            return Files.isDirectory(path) ? inFolder(DiskFolder.open(path), limits) : inZip(path, name, limits);
        } catch (NoSuchFileException e) {
            return failure(name, "There is no file or folder " + e.getFile());
        } catch (AccessDeniedException e) {
            return failure(name, "There is no permission to read " + e.getFile());
        } catch (IOException e) {
            return failure(name, String.valueOf(e.getMessage()));
        }
    }

    /**
     * Searches a zip, which problems call by the given name.
     *
     * @throws LimitExceededException if it is past the limits
     * @throws IOException if it is damaged, or an entry points outside it
     */
    public static FoundPacks inZip(Path path, String name, PackLimits limits) throws IOException {
        try (Zip zip = Zip.open(path)) {
            return inFolder(zip.root(name.replaceFirst("(?i)\\.zip$", ""), limits), limits);
        }
    }

    public static FoundPacks inFolder(Folder top, PackLimits limits) throws IOException {
        PackFinder finder = new PackFinder(limits);
        Folder start = top;
        for (int i = 0; i < MAX_WRAPPERS && isWrapper(start); i++) {
            start = start.folders().get(0);
        }
        finder.search(start, 0);
        return new FoundPacks(List.copyOf(finder.packs.values()), finder.problems);
    }

    /**
     * Reads back what {@link Pack#toArchive} wrote.
     *
     * @throws IOException if the bytes are not that version of the pack
     */
    public static Pack fromArchive(PackVersion version, byte[] archive) throws IOException {
        FileTree files = FileTree.fromZip(archive);
        PackFormat reader = formatOf(files.asFolder(version.id()))
                .orElseThrow(() -> new IOException("It is damaged, or in a format that this release does not read"));
        try {
            Pack pack = new Pack(reader, reader.manifest(version.id(), files), files);
            if (!pack.packVersion().equals(version)) {
                throw new IOException("Its content does not match its hash");
            }
            return pack;
        } catch (PackException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static boolean isWrapper(Folder folder) throws IOException {
        return folder.files().isEmpty() && folder.folders().size() == 1;
    }

    private static FoundPacks failure(String name, String cause) {
        return new FoundPacks(List.of(), List.of(new Place(name, "", 0).error(cause)));
    }

    private static Optional<PackFormat> formatOf(Folder folder) throws IOException {
        for (PackFormat format : Formats.ALL) {
            if (format.recognises(folder)) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    private void search(Folder folder, int level) throws IOException {
        Optional<PackFormat> format = formatOf(folder);
        if (format.isPresent()) {
            read(format.get(), folder);
        } else if (level < MAX_LEVELS) {
            for (Folder child : folder.folders()) {
                search(child, level + 1);
            }
        }
    }

    private void read(PackFormat format, Folder folder) throws IOException {
        Map<String, String> refused = new TreeMap<>();
        FileTree files = unpacker.unpack(folder, refused::put);
        try {
            Pack pack = new Pack(format, format.manifest(folder.name(), files), files);
            if (packs.putIfAbsent(pack.id(), pack) != null) {
                problems.add(new Place(pack.id(), "", 0)
                        .warning("A second pack with this id, in the folder '" + folder.name() + "', is left out"));
            }
            refused.forEach((path, reason) ->
                    problems.add(new Place(pack.id(), path, 0).warning(reason + ", so it is left out")));
        } catch (PackException e) {
            problems.add(e.problem());
        }
    }
}

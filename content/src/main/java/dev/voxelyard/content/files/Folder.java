package dev.voxelyard.content.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A folder on disk, in a zip or in memory, whose files have not been read yet. Its listings are sorted by name. */
public interface Folder {
    String name();

    List<Folder> folders() throws IOException;

    List<Entry> files() throws IOException;

    /** The entries that are neither listed nor followed, such as links that lead outside; the reasons by name. */
    default Map<String, String> refused() throws IOException {
        return Map.of();
    }

    /** The file of that name in any letter case. */
    default Optional<Entry> file(String name) throws IOException {
        return files().stream()
                .filter(entry -> entry.name().equalsIgnoreCase(name))
                .min(Comparator.comparing(entry -> !entry.name().equals(name)));
    }

    /** A file, with the size that its folder or zip claims. */
    record Entry(String name, long size, Opener opener) {}

    /** Opens a file's bytes. */
    interface Opener {
        InputStream open() throws IOException;
    }
}

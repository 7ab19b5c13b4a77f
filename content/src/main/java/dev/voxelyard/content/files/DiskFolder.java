package dev.voxelyard.content.files;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** A folder on disk. A link is followed only to a file below the folder that was opened. */
public final class DiskFolder implements Folder {
    private final Path root;
    private final Path path;
    private final Map<String, Folder> folders = new TreeMap<>();
    private final Map<String, Entry> files = new TreeMap<>();
    private final Map<String, String> refused = new TreeMap<>();
    private boolean listed;

    private DiskFolder(Path root, Path path) {
        this.root = root;
        this.path = path;
    }

    public static Folder open(Path path) throws IOException {
        Path root = path.toRealPath();
        return new DiskFolder(root, root);
    }

    @Override
    public String name() {
        return nameOf(path);
    }

    @Override
    public List<Folder> folders() throws IOException {
        list();
        return List.copyOf(folders.values());
    }

    @Override
    public List<Entry> files() throws IOException {
        list();
        return List.copyOf(files.values());
    }

    @Override
    public Map<String, String> refused() throws IOException {
        list();
        return Collections.unmodifiableMap(refused);
    }

    private void list() throws IOException {
        if (listed) {
            return;
        }
        try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
            for (Path child : children) {
                String name = nameOf(child);
                if (!Clutter.matches(name)) {
                    add(name, child);
                }
            }
        } catch (DirectoryIteratorException e) {
            throw new IOException(e.getMessage(), e);
        }
        listed = true;
    }

    private void add(String name, Path child) throws IOException {
        if (!FileTree.isPlainName(name)) {
            refused.put(name, "Its name holds a backslash or a control character");
        } else if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
            folders.put(name, new DiskFolder(root, child));
        } else if (!Files.isRegularFile(child)) {
            refused.put(name, "It is neither a file, a folder nor a link to a file");
        } else {
            Path real = child.toRealPath();
            if (real.startsWith(root)) {
                files.put(
                        name,
                        new Entry(name, Files.size(real), () -> Files.newInputStream(real, LinkOption.NOFOLLOW_LINKS)));
            } else {
                refused.put(name, "It is a link that leads outside the folder");
            }
        }
    }

    /** A URI carries a name's own bytes, which {@code Path.toString} garbles where the locale is not UTF-8. */
    private static String nameOf(Path path) {
        String whole = Objects.requireNonNull(path.toUri().getPath());
        int end = whole.endsWith("/") ? whole.length() - 1 : whole.length();
        return whole.substring(whole.lastIndexOf('/', end - 1) + 1, Math.max(end, 1));
    }
}

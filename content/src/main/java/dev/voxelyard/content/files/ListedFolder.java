package dev.voxelyard.content.files;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A folder put together from a flat list of paths, as a zip or a class path gives them. */
public final class ListedFolder implements Folder {
    private final String name;
    private final Map<String, ListedFolder> folders = new TreeMap<>();
    private final Map<String, Entry> files = new TreeMap<>();

    public ListedFolder(String name) {
        this.name = name;
    }

    /**
     * Adds a file, unless it is clutter. Both kinds of slash separate folders.
     *
     * @return whether it was added
     * @throws IOException if the path would leave this folder, or cannot name a file
     */
    public boolean add(String path, long size, Opener opener) throws IOException {
        List<String> names = Arrays.stream(path.split("[/\\\\]", -1))
                .filter(part -> !part.isEmpty() && !part.equals("."))
                .toList();
        if (names.contains("..") || path.matches("(?s)([/\\\\]|[A-Za-z]:[/\\\\]).*")) {
            throw new IOException("The entry '" + path + "' points outside the zip");
        }
        if (names.stream().anyMatch(Clutter::matches)) {
            return false;
        }
        if (names.isEmpty()
                || names.size() > FileTree.MAX_DEPTH
                || !names.stream().allMatch(FileTree::isPlainName)) {
            throw new IOException("An entry's name is empty, too long, too deep or holds a control character: " + path);
        }
        ListedFolder folder = this;
        for (String part : names.subList(0, names.size() - 1)) {
            folder = folder.folders.computeIfAbsent(part, ListedFolder::new);
        }
        String file = names.get(names.size() - 1);
        folder.files.put(file, new Entry(file, size, opener));
        return true;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Folder> folders() {
        return List.copyOf(folders.values());
    }

    @Override
    public List<Entry> files() {
        return List.copyOf(files.values());
    }
}

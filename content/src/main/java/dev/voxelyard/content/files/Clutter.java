package dev.voxelyard.content.files;

import java.util.Set;

/** What tools and operating systems leave in folders. It is never part of a pack, nor of its hash. */
public final class Clutter {
    private static final Set<String> NAMES =
            Set.of(".git", ".hg", ".svn", ".idea", "node_modules", "__MACOSX", ".DS_Store", "Thumbs.db", "desktop.ini");

    private Clutter() {}

    public static boolean matches(String name) {
        return NAMES.contains(name)
                || name.startsWith("._")
                || name.startsWith(".#")
                || name.endsWith("~")
                || (name.startsWith(".") && name.endsWith(".swp"));
    }
}

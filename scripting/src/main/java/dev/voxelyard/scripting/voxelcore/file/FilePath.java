package dev.voxelyard.scripting.voxelcore.file;

import dev.voxelyard.scripting.lua.LuaError;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * A path in the form {@code entry:folder/name}.
 *
 * @param name the part after the entry point, with no empty, {@code .} or {@code ..} steps; empty for its root
 */
public record FilePath(String entry, String name) {
    private static final int MAX_LENGTH = 500;

    /** Reads a script's path, and refuses one that has no entry point or climbs out of it. */
    public static FilePath parse(String text) {
        if (text.length() > MAX_LENGTH || text.chars().anyMatch(Character::isISOControl)) {
            throw new LuaError("a path has at most " + MAX_LENGTH + " characters, and no control characters");
        }
        int colon = text.indexOf(':');
        if (colon < 0) {
            throw new LuaError("the path '" + text + "' has no entry point, such as 'world:'");
        }
        Deque<String> steps = new ArrayDeque<>();
        for (String step : text.substring(colon + 1).split("[/\\\\]", -1)) {
            if (step.equals("..")) {
                if (steps.pollLast() == null) {
                    throw new LuaError("access denied: the path '" + text + "' leaves its entry point");
                }
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return new FilePath(text.substring(0, colon), String.join("/", steps));
    }

    boolean isRoot() {
        return name.isEmpty();
    }

    FilePath parent() {
        return new FilePath(entry, name.substring(0, Math.max(0, name.lastIndexOf('/'))));
    }

    FilePath child(String step) {
        return new FilePath(entry, inside() + step);
    }

    /** What the names of everything in this folder start with. */
    String inside() {
        return isRoot() ? "" : name + "/";
    }

    @Override
    public String toString() {
        return entry + ":" + name;
    }
}

package dev.voxelyard.scripting.openminer;

import dev.voxelyard.content.pack.Pack;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** A mod's texture is named {@code pack/path}, so that mods which use the same file names do not clash. */
final class TextureNames {
    private TextureNames() {}

    /** The name of a file, given from a folder of its mod. */
    static String of(String pack, String folder, String file) {
        return pack + "/" + resolve(folder + "/" + file);
    }

    /** A path within a mod, without its {@code .} and {@code ..} steps. */
    static String resolve(String path) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : path.split("[/\\\\]", -1)) {
            if (step.equals("..")) {
                if (steps.pollLast() == null) {
                    throw new BadDefinition("'" + path + "' leads out of the mod");
                }
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    static Optional<String> pathIn(Pack pack, String name) {
        String prefix = pack.id() + "/";
        return name.startsWith(prefix) ? Optional.of(name.substring(prefix.length())) : Optional.empty();
    }
}

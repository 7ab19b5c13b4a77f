package dev.voxelyard.content.voxelcore;

import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.engine.block.Lighting;
import dev.voxelyard.engine.block.ScriptBinding;
import java.util.Arrays;
import java.util.Optional;

/** The keys and defaults that blocks and items share. */
final class CommonKeys {
    private CommonKeys() {}

    static String caption(String name) {
        return shortName(name).replace('_', ' ');
    }

    static ScriptBinding ownScript(String name, String pack) {
        return new ScriptBinding(pack, shortName(name), 1);
    }

    /** The script that {@code script-name} names, which is in the pack of the file that says so. */
    static Optional<ScriptBinding> namedScript(DefinitionFile file, ContentBuilder content) {
        return file.json().string("script-name").map(name -> {
            if (!hasScript(file.pack(), name)) {
                content.report(file.json()
                        .warning("script-name", "is '" + name + "', but the pack has no scripts/" + name + ".lua"));
            }
            return new ScriptBinding(file.pack().id(), name, 1);
        });
    }

    static boolean hasScript(PackReader pack, String name) {
        return pack.files().contains("scripts/" + name + ".lua");
    }

    /** The light that {@code emission} gives, each colour clamped to its range. */
    static Optional<Lighting> emission(Members json) {
        if (!json.has("emission")) {
            return Optional.empty();
        }
        int[] colours = Arrays.stream(json.numbers("emission", json.list("emission"), 3))
                .mapToInt(level -> (int) Math.max(0, Math.min(15, level)))
                .toArray();
        return Optional.of(new Lighting(colours[0], colours[1], colours[2], false, false));
    }

    private static String shortName(String name) {
        return name.substring(name.indexOf(':') + 1);
    }
}

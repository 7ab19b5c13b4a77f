package dev.voxelyard.content.voxelcore;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** This server's keys for colouring a block's textures. A colour is six hexadecimal digits. */
final class Tints {
    static final String ONE = "voxelyard:tint";

    /** Makes a block's file stand for a block of each colour, which is named after it. */
    static final String MANY = "voxelyard:tints";

    private static final int MAX_BLOCKS = 4096;
    private static final Pattern COLOUR = Pattern.compile("[0-9a-fA-F]{6}");

    private Tints() {}

    static int of(Members json, int absent) {
        return json.string(ONE).map(colour -> parse(json, ONE, colour)).orElse(absent);
    }

    /** The file itself, or one like it for each of its colours. */
    static List<DefinitionFile> expand(DefinitionFile file) {
        Members json = file.json();
        if (!json.has(MANY)) {
            return List.of(file);
        }
        List<String> colours = json.strings(MANY);
        if (colours.size() > MAX_BLOCKS) {
            throw json.error(MANY, "lists " + colours.size() + " colours; the most is " + MAX_BLOCKS);
        }
        Members shared = json.with(MANY, null);
        List<DefinitionFile> files = new ArrayList<>();
        for (String colour : colours) {
            String name = String.format(Locale.ROOT, "%06x", parse(json, MANY, colour));
            // Each block is charged for what it repeats: the file, less its list of colours.
            file.pack().spend(file.path(), Math.max(0, file.pack().files().size(file.path()) - 10L * colours.size()));
            Members own = shared.with(ONE, name).with("caption", json.string("caption", "Colour") + " " + name);
            files.add(new DefinitionFile(file.pack().id() + ":" + name, file.path(), file.pack(), own));
        }
        return files;
    }

    private static int parse(Members json, String key, String colour) {
        if (!COLOUR.matcher(colour).matches()) {
            throw json.error(key, "needs six hexadecimal digits, such as ff8800, not '" + colour + "'");
        }
        return Integer.parseInt(colour, 16);
    }
}

package dev.voxelyard.scripting.openminer;

import dev.voxelyard.content.bake.Retouching;
import dev.voxelyard.content.pack.Pack;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A mod's texture is named {@code pack/path}. An ending says how the file is changed before it is drawn:
 * {@code ~grey-AARRGGBB} multiplies its greys, and {@code ~crop-X-Y-W-H} cuts out a rectangle.
 */
public final class TextureNames {
    private static final Pattern ENDING =
            Pattern.compile("~(?:grey-([0-9a-f]{8})|crop-(\\d{1,5})-(\\d{1,5})-(\\d{1,5})-(\\d{1,5}))$");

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

    static String multiplied(String name, int colour) {
        return colour == -1 ? name : name + "~grey-" + HexFormat.of().toHexDigits(colour);
    }

    public static String cropped(String name, int x, int y, int width, int height) {
        return name + "~crop-" + x + "-" + y + "-" + width + "-" + height;
    }

    static Optional<String> pathIn(Pack pack, String name) {
        String prefix = pack.id() + "/";
        return name.startsWith(prefix)
                ? Optional.of(ENDING.matcher(name.substring(prefix.length())).replaceFirst(""))
                : Optional.empty();
    }

    static byte[] finish(String name, byte[] png) {
        Matcher ending = ENDING.matcher(name);
        if (!ending.find()) {
            return png;
        }
        if (ending.group(1) != null) {
            return Retouching.multiplyGreys(png, HexFormat.fromHexDigits(ending.group(1)));
        }
        int[] box = IntStream.rangeClosed(2, 5)
                .map(group -> Integer.parseInt(ending.group(group)))
                .toArray();
        return Retouching.crop(png, box[0], box[1], box[2], box[3]);
    }
}

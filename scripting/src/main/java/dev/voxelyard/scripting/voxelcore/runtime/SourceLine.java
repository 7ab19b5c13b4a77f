package dev.voxelyard.scripting.voxelcore.runtime;

import dev.voxelyard.scripting.lua.LuaError;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A place in a script.
 *
 * @param pack empty for code that is in no pack
 * @param line 0 if it is not known
 */
public record SourceLine(String pack, String file, int line) {
    public static final SourceLine UNKNOWN = new SourceLine("", "", 0);

    private static final Pattern PACK_FILE = Pattern.compile("(\\w+):(.+)");
    private static final Pattern FRAME = Pattern.compile("\n\t([^\n]+?):(\\d{1,9}): in ");

    /** A line of a chunk, whose name is {@code pack:file} if a pack holds it. */
    public static SourceLine of(String chunkName, int line) {
        Matcher name = PACK_FILE.matcher(chunkName);
        return name.matches()
                ? new SourceLine(name.group(1), name.group(2), line)
                : new SourceLine("", chunkName, line);
    }

    /** Where an error arose; if that is not in a pack, the nearest caller that is. */
    public static SourceLine of(LuaError error) {
        return nearestInPack(of(error.chunkName(), error.line()), error.traceback());
    }

    /** The innermost place of a traceback that is in a pack, unless {@code innermost} is. */
    public static SourceLine nearestInPack(SourceLine innermost, String traceback) {
        SourceLine best = innermost;
        Matcher frames = FRAME.matcher(traceback);
        while (!best.isInPack() && frames.find()) {
            SourceLine caller = of(frames.group(1), Integer.parseInt(frames.group(2)));
            if (caller.isInPack() || best.isCore() || best.file.isEmpty()) {
                best = caller;
            }
        }
        return best;
    }

    private boolean isInPack() {
        return !pack.isEmpty() && !isCore();
    }

    private boolean isCore() {
        return pack.equals(CoreScripts.PACK);
    }
}

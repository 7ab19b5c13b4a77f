package dev.voxelyard.scripting.utility;

import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaString;
import java.util.function.Function;

/** Runs a parser that knows nothing of fuel or memory, having paid for the worst that its text can cost. */
final class Parsing {
    /** What a parser may keep for a value, a key or an element. */
    private static final int BYTES_PER_ITEM = 96;

    private static final int BYTES_PER_CHARACTER = 4;

    private Parsing() {}

    /**
     * Parses the first argument.
     *
     * @param marks characters of which the format needs at least one for each item
     */
    static <T> T parse(LuaCall call, String format, String marks, int fuelPerByte, Function<String, T> parser) {
        LuaString source = call.string(1);
        call.state().spend((long) fuelPerByte * (source.length() + 50));
        long items = 0;
        for (int index = 0; index < source.length(); index++) {
            items += marks.indexOf(source.byteAt(index)) >= 0 ? 1 : 0;
        }
        call.state().charge(items * BYTES_PER_ITEM + (long) source.length() * BYTES_PER_CHARACTER);
        try {
            return parser.apply(source.toString());
        } catch (dev.voxelyard.content.text.SyntaxException e) {
            throw new LuaError(
                    "invalid " + format + (e.line() > 0 ? " at line " + e.line() : "") + ": " + e.getMessage());
        }
    }
}

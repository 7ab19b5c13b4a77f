package dev.voxelyard.scripting.utility;

import dev.voxelyard.scripting.lua.Fuel;
import dev.voxelyard.scripting.lua.LuaBuffer;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.number.NumberText;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Writes the scalars that the text formats share into a charged buffer. Strings are {@linkplain Values#RAW raw}. */
final class TextOutput {
    private static final int SIGNIFICANT_DIGITS = 15;

    /** How control characters without a letter of their own are escaped. */
    enum Controls {
        UNICODE,
        /** As in VoxelCore's JSON, unless a digit follows that would be read as part of the escape. */
        OCTAL
    }

    private final Controls controls;
    private final LuaState state;
    private final LuaBuffer buffer;

    TextOutput(LuaCall call) {
        this(call, Controls.UNICODE);
    }

    TextOutput(LuaCall call, Controls controls) {
        this.controls = controls;
        state = call.state();
        buffer = call.buffer();
    }

    LuaString finish() {
        return buffer.toLuaString();
    }

    TextOutput append(String raw) {
        state.spend(4);
        buffer.append(raw.getBytes(Values.RAW), 0, raw.length());
        return this;
    }

    TextOutput newLine(int indent) {
        return append("\n").append("  ".repeat(indent));
    }

    /** Pays for looking at each character of a string. */
    void inspect(String raw) {
        state.spend(10 + 4L * raw.length());
    }

    /** Anything but a list or a map, as JSON spells it. Bytes become a Base64 string. */
    TextOutput scalar(@Nullable Object value, boolean escapeUnicode) {
        if (value instanceof String text) {
            return quoted(text, escapeUnicode);
        }
        if (value instanceof byte[] bytes) {
            state.charge(3L * bytes.length);
            return append("\"")
                    .append(Base64.getEncoder().encodeToString(bytes))
                    .append("\"");
        }
        return value instanceof Double number ? number(number, SIGNIFICANT_DIGITS) : append(String.valueOf(value));
    }

    /** A number as C's {@code %g} writes it. */
    TextOutput number(double number, int digits) {
        state.spend(Fuel.toFormat(number));
        if (Double.isNaN(number)) {
            return append("nan");
        }
        append(NumberText.isNegative(number) ? "-" : "");
        return append(Double.isInfinite(number) ? "inf" : NumberText.general(Math.abs(number), digits, false));
    }

    /** A string in double quotes, with backslash escapes. */
    TextOutput quoted(String raw, boolean escapeUnicode) {
        inspect(raw);
        String text = escapeUnicode ? new String(raw.getBytes(Values.RAW), StandardCharsets.UTF_8) : raw;
        buffer.appendByte('"');
        for (int index = 0; index < text.length(); index++) {
            char next = text.charAt(index);
            int named = "\n\r\t\f\b\"\\".indexOf(next);
            if (named >= 0) {
                buffer.appendByte('\\').appendByte("nrtfb\"\\".charAt(named));
            } else if (next < ' ' && controls == Controls.OCTAL && !isDigitAt(text, index + 1)) {
                append("\\").append(Integer.toOctalString(next));
            } else if (next < ' ' || (escapeUnicode && next > 0x7F) || (next == 0x7F && controls == Controls.UNICODE)) {
                append("\\u").append(HexFormat.of().toHexDigits(next));
            } else {
                buffer.appendByte(next);
            }
        }
        buffer.appendByte('"');
        return this;
    }

    /** Text with XML's entities. In an attribute, a reader would take a bare tab or line end for a space. */
    TextOutput xmlEscaped(String raw, boolean inAttribute) {
        inspect(raw);
        for (int index = 0; index < raw.length(); index++) {
            char next = raw.charAt(index);
            switch (next) {
                case '&' -> append("&amp;");
                case '<' -> append("&lt;");
                case '>' -> append("&gt;");
                case '"' -> append("&quot;");
                case '\'' -> append("&apos;");
                case '\t', '\n', '\r' -> append(inAttribute ? "&#" + (int) next + ";" : String.valueOf(next));
                default -> buffer.appendByte(next);
            }
        }
        return this;
    }

    private static boolean isDigitAt(String text, int index) {
        return index < text.length() && Character.isDigit(text.charAt(index));
    }
}

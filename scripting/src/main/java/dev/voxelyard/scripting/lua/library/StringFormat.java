package dev.voxelyard.scripting.lua.library;

import dev.voxelyard.scripting.lua.Fuel;
import dev.voxelyard.scripting.lua.LuaBuffer;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.number.NumberText;
import java.util.Locale;

/** {@code string.format}. An instance is one conversion, such as {@code %-5.2f}. */
final class StringFormat {
    private static final String FLAGS = "-+ #0";
    private static final String CONVERSIONS = "aAcdeEfFgGiopqsuxX";
    private static final int MAX_DIGITS = 2;
    private static final int DEFAULT_PRECISION = 6;
    private static final int CONVERSION_FUEL = 24;

    private final LuaString format;
    private final LuaBuffer output;
    private final StringBuilder flags = new StringBuilder();
    private final int width;
    /** Negative if none was given. */
    private final int precision;

    private final int conversion;
    private int position;

    private StringFormat(LuaString format, int start, LuaBuffer output) {
        this.format = format;
        this.output = output;
        position = start + 1;
        for (; FLAGS.indexOf(peek()) >= 0; position++) {
            if (!has((char) peek())) {
                flags.append((char) peek());
            }
        }
        width = readNumber();
        boolean hasPrecision = peek() == '.';
        position += hasPrecision ? 1 : 0;
        precision = hasPrecision ? readNumber() : -1;
        conversion = peek();
        if (CONVERSIONS.indexOf(conversion) < 0) {
            StringBuilder shown = new StringBuilder();
            for (int index = Math.max(start, position - 32); index < position + (conversion >= ' ' ? 1 : 0); index++) {
                shown.append((char) format.byteAt(index));
            }
            throw new LuaError("invalid option '" + shown + "' to 'format'");
        }
        position++;
    }

    static void format(LuaCall call) {
        LuaString format = call.string(1);
        LuaBuffer output = call.buffer();
        call.state().spend(2L * format.length());
        int argument = 1;
        int position = 0;
        while (position < format.length()) {
            int next = format.byteAt(position);
            if (next != '%' || (position + 1 < format.length() && format.byteAt(position + 1) == '%')) {
                output.appendByte(next);
                position += next == '%' ? 2 : 1;
            } else {
                StringFormat conversion = new StringFormat(format, position, output);
                call.require(++argument);
                call.state().spend(CONVERSION_FUEL);
                conversion.write(call, argument);
                position = conversion.position;
            }
        }
        call.push(output.toLuaString());
    }

    private int peek() {
        return position < format.length() ? format.byteAt(position) : 0;
    }

    private int readNumber() {
        int value = 0;
        for (int digits = 0; digits < MAX_DIGITS && peek() >= '0' && peek() <= '9'; digits++) {
            value = 10 * value + format.byteAt(position++) - '0';
        }
        return value;
    }

    private boolean has(char flag) {
        return !flags.isEmpty() && flags.indexOf(String.valueOf(flag)) >= 0;
    }

    private void write(LuaCall call, int argument) {
        LuaState state = call.state();
        switch (conversion) {
            case 'c' -> writeString(state.string(new byte[] {(byte) call.integer(argument)}), -1);
            case 's' -> writeString(state.toLuaString(call.value(argument)), precision);
            case 'q' -> writeQuoted(state.toLuaString(call.value(argument)));
            case 'p' -> output.append(state.addressOf(call.value(argument)));
            case 'd', 'i', 'o', 'u', 'x', 'X' -> writeInteger(call.number(argument));
            default -> {
                double number = call.number(argument);
                state.spend(100L + Fuel.toFormat(number) + 8L * Math.max(0, precision));
                writeFloat(number);
            }
        }
    }

    private void writeString(LuaString string, int maxLength) {
        int length = maxLength < 0 ? string.length() : Math.min(maxLength, string.length());
        int padding = width - length;
        pad(' ', has('-') ? 0 : padding);
        output.append(string, 0, length);
        pad(' ', has('-') ? padding : 0);
    }

    private void writeQuoted(LuaString string) {
        output.appendByte('"');
        for (int index = 0; index < string.length(); index++) {
            int value = string.byteAt(index);
            if (value == '"' || value == '\\' || value == '\n') {
                output.appendByte('\\').appendByte(value);
            } else if (value < ' ' || value == 127) {
                boolean digitFollows =
                        index + 1 < string.length() && CharacterClasses.matches(string.byteAt(index + 1), 'd');
                output.appendByte('\\');
                for (int unit = 100; unit > 0; unit /= 10) {
                    if (value >= unit || unit == 1 || digitFollows) {
                        output.appendByte('0' + value / unit % 10);
                    }
                }
            } else {
                output.appendByte(value);
            }
        }
        output.appendByte('"');
    }

    private void writeInteger(double number) {
        boolean signed = conversion == 'd' || conversion == 'i';
        // Out of range, the processor's conversion gives the smallest integer.
        double wrapped = !signed && number >= 0x1p63 ? number - 0x1p64 : number;
        long value = Math.abs(wrapped) < 0x1p63 ? (long) wrapped : Long.MIN_VALUE;
        int radix = conversion == 'o' ? 8 : conversion == 'x' || conversion == 'X' ? 16 : 10;
        String digits = Long.toUnsignedString(signed && value < 0 ? -value : value, radix);
        if (value == 0 && precision == 0 && !(radix == 8 && has('#'))) {
            digits = "";
        }
        if (radix == 8 && has('#') && value != 0) {
            digits = "0" + digits;
        }
        String prefix = signed ? sign(value < 0) : radix == 16 && has('#') && value != 0 ? "0x" : "";
        writeNumber(prefix, "0".repeat(Math.max(0, precision - digits.length())) + digits, precision < 0);
    }

    private void writeFloat(double number) {
        String sign = sign(NumberText.isNegative(number));
        if (!Double.isFinite(number)) {
            writeNumber(Double.isNaN(number) ? has(' ') ? " " : "" : sign, Double.isNaN(number) ? "nan" : "inf", false);
            return;
        }
        double magnitude = Math.abs(number);
        int digits = precision < 0 ? DEFAULT_PRECISION : precision;
        switch (Character.toLowerCase(conversion)) {
            case 'a' -> writeNumber(sign + "0x", NumberText.hexadecimal(magnitude, precision, has('#')), true);
            case 'e' -> writeNumber(sign, NumberText.scientific(magnitude, digits, has('#')), true);
            case 'f' -> writeNumber(sign, NumberText.fixed(magnitude, digits, has('#')), true);
            default -> writeNumber(sign, NumberText.general(magnitude, digits, has('#')), true);
        }
    }

    private String sign(boolean negative) {
        return negative ? "-" : has('+') ? "+" : has(' ') ? " " : "";
    }

    private void writeNumber(String prefix, String digits, boolean allowsZeros) {
        int padding = width - prefix.length() - digits.length();
        boolean zeros = allowsZeros && has('0') && !has('-');
        boolean upperCase = Character.isUpperCase(conversion);
        pad(' ', zeros || has('-') ? 0 : padding);
        output.append(upperCase ? prefix.toUpperCase(Locale.ROOT) : prefix);
        pad('0', zeros ? padding : 0);
        output.append(upperCase ? digits.toUpperCase(Locale.ROOT) : digits);
        pad(' ', has('-') ? padding : 0);
    }

    private void pad(char filler, int count) {
        for (int written = 0; written < count; written++) {
            output.appendByte(filler);
        }
    }
}

package dev.voxelyard.scripting.lua.number;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers: decimal, hexadecimal with a fraction and exponent, binary, and the words for infinity and NaN. */
public final class NumberParser {
    private static final Pattern DECIMAL = Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:e[+-]?+\\d++)?+");
    private static final Pattern HEXADECIMAL =
            Pattern.compile("0x(?:\\p{XDigit}++\\.?+\\p{XDigit}*+|\\.\\p{XDigit}++)(p[+-]?+\\d++)?+");
    private static final Pattern BINARY = Pattern.compile("0b(?=[01])0*+([01]{0,64})");
    private static final Pattern WIDE_INTEGER =
            Pattern.compile("(?:0x0*(\\p{XDigit}{1,16})|0*(\\d{1,20}))(ll|ull|llu)");
    /** Doubles hold every integer of this many digits. */
    private static final int EXACT_DIGITS = 15;

    private NumberParser() {}

    /** The number that a string spells, with a sign and spaces around it allowed; null if it spells none. */
    public static @Nullable Double parse(byte[] bytes) {
        String text = trimmed(bytes);
        Double magnitude = parseUnsigned(withoutSign(text));
        return magnitude != null && text.startsWith("-") ? Double.valueOf(-magnitude) : magnitude;
    }

    /** A numeral in source text. LuaJIT's 64-bit integers, such as {@code 1LL}, become the nearest number. */
    public static @Nullable Double parseLiteral(String numeral) {
        String text = numeral.toLowerCase(Locale.ROOT);
        if (!text.endsWith("l") && !text.endsWith("u")) {
            return parseUnsigned(text);
        }
        Matcher wide = WIDE_INTEGER.matcher(text);
        if (!wide.matches()) {
            return null;
        }
        BigInteger value = wide.group(1) != null ? new BigInteger(wide.group(1), 16) : new BigInteger(wide.group(2));
        if (value.bitLength() > Long.SIZE) {
            return null;
        }
        return wide.group(3).equals("ll") ? (double) value.longValue() : value.doubleValue();
    }

    /** An integer in a radix other than ten; null if the string is none. */
    public static @Nullable Double parseInteger(byte[] bytes, int radix) {
        String text = trimmed(bytes);
        String digits = withoutSign(text);
        if (radix == 16 && digits.startsWith("0x")) {
            digits = digits.substring(2);
        }
        BigInteger value = BigInteger.ZERO;
        for (int index = 0; index < digits.length(); index++) {
            int digit = Character.digit(digits.charAt(index), radix);
            if (digit < 0) {
                return null;
            }
            if (value.bitLength() <= Long.SIZE) {
                value = value.multiply(BigInteger.valueOf(radix)).add(BigInteger.valueOf(digit));
            }
        }
        double magnitude = Math.min(value.doubleValue(), 0x1p64);
        return digits.isEmpty() ? null : Double.valueOf(text.startsWith("-") ? 0 - magnitude : magnitude);
    }

    private static @Nullable Double parseUnsigned(String text) {
        if (isShortInteger(text)) {
            return (double) Long.parseLong(text);
        }
        if (DECIMAL.matcher(text).matches()) {
            return Double.parseDouble(text);
        }
        Matcher hexadecimal = HEXADECIMAL.matcher(text);
        if (hexadecimal.matches()) {
            return Double.parseDouble(hexadecimal.group(1) == null ? text + "p0" : text);
        }
        Matcher binary = BINARY.matcher(text);
        if (binary.matches()) {
            return new BigInteger("0" + binary.group(1), 2).doubleValue();
        }
        return switch (text) {
            case "inf", "infinity" -> Double.POSITIVE_INFINITY;
            case "nan" -> Double.NaN;
            default -> null;
        };
    }

    private static boolean isShortInteger(String text) {
        boolean digitsOnly = !text.isEmpty() && text.length() <= EXACT_DIGITS;
        for (int index = 0; digitsOnly && index < text.length(); index++) {
            digitsOnly = text.charAt(index) >= '0' && text.charAt(index) <= '9';
        }
        return digitsOnly;
    }

    private static String withoutSign(String text) {
        return text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text;
    }

    private static String trimmed(byte[] bytes) {
        int start = 0;
        int end = bytes.length;
        while (start < end && isSpace(bytes[start])) {
            start++;
        }
        while (start < end && isSpace(bytes[end - 1])) {
            end--;
        }
        return new String(bytes, start, end - start, StandardCharsets.ISO_8859_1).toLowerCase(Locale.ROOT);
    }

    private static boolean isSpace(byte value) {
        return value == ' ' || (value >= '\t' && value <= '\r');
    }
}

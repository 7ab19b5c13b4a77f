package dev.voxelyard.scripting.lua.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HexFormat;

/**
 * Writes numbers in the styles of C's {@code printf}. The styles take a finite number that is not negative. A tie
 * rounds away from zero, as in LuaJIT.
 */
public final class NumberText {
    private static final int DEFAULT_DIGITS = 14;
    private static final int FRACTION_HEX_DIGITS = 13;

    private NumberText() {}

    /** What {@code tostring} gives: {@code %.14g}. */
    public static String format(double number) {
        long integer = (long) number;
        if ((double) integer == number && integer != 0 && Math.abs(number) < 1e14) {
            return Long.toString(integer);
        }
        if (Double.isNaN(number)) {
            return "nan";
        }
        String magnitude = Double.isInfinite(number) ? "inf" : general(Math.abs(number), DEFAULT_DIGITS, false);
        return isNegative(number) ? "-" + magnitude : magnitude;
    }

    /** Whether a number is written with a minus sign, as -0 is and NaN never is. */
    public static boolean isNegative(double number) {
        return Double.compare(number, 0.0) < 0;
    }

    /** {@code %f}. The alternate form keeps the point when no digit follows it. */
    public static String fixed(double number, int precision, boolean alternate) {
        String text =
                new BigDecimal(number).setScale(precision, RoundingMode.HALF_UP).toPlainString();
        return precision == 0 && alternate ? text + "." : text;
    }

    /** {@code %e}. */
    public static String scientific(double number, int precision, boolean alternate) {
        BigDecimal rounded = round(number, precision + 1);
        String digits = rounded.unscaledValue().toString();
        return withExponent(digits + "0".repeat(precision + 1 - digits.length()), exponentOf(rounded), alternate);
    }

    /** {@code %g}. The alternate form keeps trailing zeros. */
    public static String general(double number, int precision, boolean alternate) {
        if (number == 0 && !alternate) {
            return "0";
        }
        int digits = Math.max(1, precision);
        BigDecimal rounded = round(number, digits);
        int exponent = exponentOf(rounded);
        boolean plain = exponent >= -4 && exponent < digits;
        if (alternate) {
            return plain ? fixed(number, digits - 1 - exponent, true) : scientific(number, digits - 1, true);
        }
        BigDecimal stripped = rounded.stripTrailingZeros();
        return plain
                ? stripped.toPlainString()
                : withExponent(stripped.unscaledValue().toString(), exponent, false);
    }

    /** {@code %a} without its {@code 0x}. A negative precision asks for as many digits as it takes. */
    public static String hexadecimal(double number, int precision, boolean alternate) {
        int exponent = number == 0
                ? 0
                : number < Double.MIN_NORMAL ? Math.getExponent(number * 0x1p64) - 64 : Math.getExponent(number);
        long significand = (long) Math.scalb(number, 4 * FRACTION_HEX_DIGITS - exponent);
        if (precision >= 0 && precision < FRACTION_HEX_DIGITS && number != 0) {
            significand += 1L << (4 * (FRACTION_HEX_DIGITS - precision) - 1);
        }
        String digits = HexFormat.of().toHexDigits(significand).substring(15 - FRACTION_HEX_DIGITS);
        int kept = precision >= 0
                ? precision
                : Math.max(0, FRACTION_HEX_DIGITS - Long.numberOfTrailingZeros(significand) / 4);
        String fraction = (digits + "0".repeat(kept)).substring(1, 1 + kept);
        return digits.charAt(0)
                + (kept > 0 || alternate ? "." : "")
                + fraction
                + (exponent < 0 ? "p" : "p+")
                + exponent;
    }

    private static BigDecimal round(double number, int digits) {
        return new BigDecimal(number).round(new MathContext(digits, RoundingMode.HALF_UP));
    }

    private static int exponentOf(BigDecimal number) {
        return number.precision() - number.scale() - 1;
    }

    private static String withExponent(String digits, int exponent, boolean alternate) {
        String mantissa = digits.length() > 1 || alternate ? digits.charAt(0) + "." + digits.substring(1) : digits;
        return mantissa + (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
    }
}

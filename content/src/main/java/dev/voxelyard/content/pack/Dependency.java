package dev.voxelyard.content.pack;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One pack's need of another.
 *
 * @param version {@code *}, or a version after an optional {@code >=}, {@code <=}, {@code >}, {@code <} or {@code =}
 */
public record Dependency(String id, Kind kind, String version) {
    public static final String ANY_VERSION = "*";

    private static final Pattern CONSTRAINT = Pattern.compile("([<>]?=?)\\s*(.*)", Pattern.DOTALL);
    private static final Pattern NUMBERED = Pattern.compile("[0-9]{1,9}(\\.[0-9]{1,9}){0,3}");

    /** Whether a version meets the need. Versions that are not numbers with dots can only be equal or not. */
    public boolean accepts(String actual) {
        Matcher constraint = CONSTRAINT.matcher(version);
        if (!constraint.matches()) {
            return false;
        }
        String operator = constraint.group(1);
        String wanted = constraint.group(2);
        if (wanted.isEmpty() || wanted.equals(ANY_VERSION)) {
            return true;
        }
        if (!NUMBERED.matcher(wanted).matches() || !NUMBERED.matcher(actual).matches()) {
            return wanted.equals(actual);
        }
        int order = Arrays.compare(numbers(actual), numbers(wanted));
        return order == 0 ? operator.isEmpty() || operator.endsWith("=") : operator.startsWith(order < 0 ? "<" : ">");
    }

    private static int[] numbers(String version) {
        return Arrays.copyOf(
                Arrays.stream(version.split("\\.", -1))
                        .mapToInt(Integer::parseInt)
                        .toArray(),
                4);
    }

    /** How much the other pack is needed. */
    public enum Kind {
        REQUIRED,
        /** Loaded if it is installed. */
        OPTIONAL,
        /** Never brought in, but loaded first if something else brings it in. */
        WEAK
    }
}

package dev.voxelyard.content.pack;

import java.util.Comparator;
import java.util.Locale;

/**
 * Something wrong in a pack.
 *
 * @param pack the pack's id, or the name of its folder or zip if it has none
 * @param file the path in the pack; empty if the problem is with the whole
 * @param line from 1; 0 if the problem is with the whole file
 */
public record Problem(Severity severity, String pack, String file, int line, String cause) {
    /** By pack, file and line. */
    public static final Comparator<Problem> ORDER = Comparator.comparing(Problem::pack)
            .thenComparing(Problem::file)
            .thenComparingInt(Problem::line)
            .thenComparing(Problem::severity)
            .thenComparing(Problem::cause);

    private static final int LONGEST_TEXT = 500;

    public Problem {
        pack = printable(pack);
        file = printable(file);
        cause = printable(cause);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** One line in the manner of a compiler: {@code pack/file:line: error: cause}. */
    public String describe() {
        return pack + (file.isEmpty() ? "" : "/" + file) + (line == 0 ? "" : ":" + line) + ": " + severity.label()
                + ": " + cause;
    }

    /** Text from a pack, made safe for one line of a log or a terminal. */
    public static String printable(String text) {
        String cut = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
        return cut.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]", "?");
    }

    /** What a problem costs. */
    public enum Severity {
        /** The file, or the whole pack if no file is named, is left out. */
        ERROR,
        /** The file is used. */
        WARNING;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}

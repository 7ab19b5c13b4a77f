package dev.voxelyard.benchmarks.peers;

import java.util.Locale;

/** Prints the lines of the result. */
final class Table {
    static final String HEAD =
            "| Work | Voxelyard | Beside | Its figure | Ratio | Goal | Met |\n|---|---|---|---|---|---|---|";

    private Table() {}

    /** Two times for the same work; the ratio is how many times as fast Voxelyard is. */
    static void times(String work, double nanos, String peer, double peerNanos, double goal) {
        atLeast(work, time(nanos), peer, time(peerNanos), peerNanos / nanos, goal);
    }

    static void rates(String work, double rate, String peer, double peerRate, double goal) {
        atLeast(work, format("%,.0f/s", rate), peer, format("%,.0f/s", peerRate), rate / peerRate, goal);
    }

    /** A time at a larger size, and at the usual one. */
    static void growth(String work, double nanos, String usual, double usualNanos, String goal, boolean met) {
        print(work, time(nanos), usual, time(usualNanos), nanos / usualNanos, goal, met);
    }

    static void figure(String what, String value) {
        System.out.println("| " + what + " | " + value + " | | | | | |");
    }

    static String time(double nanos) {
        String[] units = {"ns", "µs", "ms", "s"};
        int unit = (int) Math.max(0, Math.min(units.length - 1, Math.log10(nanos) / 3));
        return format("%.3g %s", nanos / Math.pow(1000, unit), units[unit]).replace("1.00e+03", "1000");
    }

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    private static void atLeast(String work, String ours, String peer, String theirs, double ratio, double goal) {
        print(work, ours, peer, theirs, ratio, format("%s× or more", goal).replace(".0", ""), ratio >= goal);
    }

    private static void print(
            String work, String ours, String peer, String theirs, double ratio, String goal, boolean met) {
        System.out.println(format(
                "| %s | %s | %s | %s | %.2f× | %s | %s |", work, ours, peer, theirs, ratio, goal, met ? "yes" : "NO"));
    }
}

package dev.voxelyard.benchmarks.faults;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** What a run did and found. {@code exits} counts the downed replicas that had to be restarted. */
record Report(List<Outage> outages, List<Tally> worlds, int exits, List<Violation> failures) {
    private static final int QUOTED_VIOLATIONS = 20;

    List<Violation> violations() {
        return Stream.concat(failures.stream(), worlds.stream().flatMap(world -> world.violations().stream()))
                .toList();
    }

    long total(ToLongFunction<Tally> count) {
        return worlds.stream().mapToLong(count).sum();
    }

    /** A Markdown table, the totals, and the first violations. */
    String text() {
        StringBuilder text =
                new StringBuilder("| Fault | Times | Writes resumed, median | longest |\n|---|---|---|---|\n");
        for (Fault fault : Fault.values()) {
            List<Duration> gaps = outages.stream()
                    .filter(outage -> outage.fault() == fault)
                    .map(Outage::gap)
                    .sorted()
                    .toList();
            if (!gaps.isEmpty()) {
                text.append("| " + fault.title() + " | " + gaps.size() + " | " + seconds(gaps.get(gaps.size() / 2))
                        + " | " + seconds(gaps.get(gaps.size() - 1)) + " |\n");
            }
        }
        List<Violation> violations = violations();
        text.append(String.format(
                Locale.ROOT,
                "%n%d faults. %,d writes acknowledged and %,d of unknown outcome, %,d reads, %,d subscriptions. %d losses, %d violations in all.%n",
                outages.size(),
                total(Tally::acknowledged),
                total(Tally::unknown),
                total(Tally::reads),
                total(Tally::subscriptions),
                violations.stream()
                        .filter(violation -> violation.kind() == Violation.Kind.LOST)
                        .count(),
                violations.size()));
        text.append("Downed replicas that exited to be restarted: " + exits + ".\n");
        violations.stream()
                .limit(QUOTED_VIOLATIONS)
                .forEach(violation -> text.append(violation.kind() + ": " + violation.detail() + "\n"));
        return text.toString();
    }

    static String seconds(Duration time) {
        return String.format(Locale.ROOT, "%.1f s", time.toMillis() / 1000.0);
    }

    /** {@code gap} is the longest that any world went without an acknowledged write, until the cluster was whole again. */
    record Outage(Fault fault, Duration gap) {}

    /** One world's counts. */
    record Tally(long acknowledged, long unknown, long reads, long subscriptions, List<Violation> violations) {}
}

package dev.voxelyard.benchmarks.peers;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The timed rounds of one side, each with a checksum of what it read or wrote. */
final class Rounds {
    static final int WARM_UP = 3;
    static final int ALL = WARM_UP + 5;

    private static final Pattern LINE = Pattern.compile("(?m)^ROUND (\\w+) (\\d+) (\\d+)\\s*$");

    private final List<Round> rounds = new ArrayList<>();

    /** Reads the lines {@code ROUND work nanoseconds checksum} that another process printed. */
    static Rounds parse(String output) {
        Rounds parsed = new Rounds();
        LINE.matcher(output)
                .results()
                .forEach(line ->
                        parsed.add(line.group(1), Long.parseLong(line.group(2)), Long.parseLong(line.group(3))));
        return parsed;
    }

    void add(String work, long nanos, long checksum) {
        rounds.add(new Round(work, nanos, checksum));
    }

    /** The median time after the warm-up. It fails unless every round gave the same checksum as the other side's. */
    double nanos(String work, Rounds other) {
        Set<Long> checksums = Stream.concat(of(work), other.of(work))
                .map(Round::checksum)
                .collect(Collectors.toCollection(TreeSet::new));
        if (of(work).count() != ALL
                || other.of(work).count() != ALL
                || checksums.size() != 1
                || checksums.contains(0L)) {
            throw new IllegalStateException("The two sides did not do the same '" + work + "': checksums " + checksums);
        }
        return median(of(work).skip(WARM_UP).mapToDouble(Round::nanos));
    }

    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    private Stream<Round> of(String work) {
        return rounds.stream().filter(round -> round.work.equals(work));
    }

    private record Round(String work, long nanos, long checksum) {}
}

package dev.voxelyard.helm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Holds PromQL to a scrape: every metric, and every label that a query selects or groups by, must be in it. */
final class Queries {
    private static final Set<String> ADDED_BY_PROMETHEUS = Set.of("namespace", "service", "pod");
    private static final Pattern SELECTOR = Pattern.compile("(\\w+)\\{([^}]*)}");
    private static final Pattern GROUPING = Pattern.compile("\\bby \\(([^)]*)\\)");
    private static final Pattern WORD = Pattern.compile("\\b[a-z_]\\w*");

    private Queries() {}

    static void check(String query, String scrape) {
        String bare = query.replaceAll("\"[^\"]*\"", "").replaceAll("\\[[^]]*]", "");
        List<String> grouped = GROUPING.matcher(bare)
                .results()
                .flatMap(grouping -> words(grouping.group(1)))
                .toList();
        assertThat(SELECTOR.matcher(bare).results()).as(query).isNotEmpty().allSatisfy(selector -> {
            String series = scrape.lines()
                    .filter(line ->
                            line.startsWith(selector.group(1) + "{") || line.startsWith(selector.group(1) + " "))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("The service has no " + selector.group(1)));
            Stream.concat(grouped.stream(), words(selector.group(2)))
                    .filter(label -> !ADDED_BY_PROMETHEUS.contains(label))
                    .forEach(label -> assertThat(series).containsPattern("[{,]" + label + "="));
        });
        String rest = GROUPING.matcher(SELECTOR.matcher(bare).replaceAll("")).replaceAll("");
        assertThat(words(rest))
                .as("words of %s that are no selector", query)
                .isSubsetOf("absent", "count", "histogram_quantile", "increase", "max", "min", "rate", "sum");
    }

    private static Stream<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group);
    }
}

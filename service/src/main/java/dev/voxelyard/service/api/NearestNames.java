package dev.voxelyard.service.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a caller probably meant by an unknown name. */
public final class NearestNames {
    private static final int MOST = 3;
    private static final int LONGEST = 128;

    private NearestNames() {}

    /** Up to three known names, nearest first. Letter case, and a missing or wrong {@code pack:}, count for little. */
    public static List<String> to(String unknown, Collection<String> known) {
        if (unknown.length() > LONGEST) {
            return List.of();
        }
        String wanted = unknown.toLowerCase(Locale.ROOT);
        return known.stream()
                .map(name -> new Candidate(name, distance(wanted, name.toLowerCase(Locale.ROOT))))
                .sorted(Comparator.comparingInt(Candidate::distance).thenComparing(Candidate::name))
                .limit(MOST)
                .map(Candidate::name)
                .toList();
    }

    /** A sentence to append to a detail, with its leading space; empty if no name is known. */
    public static String hint(String unknown, Collection<String> known) {
        List<String> nearest = to(unknown, known);
        return nearest.isEmpty() ? "" : " The nearest names: " + String.join(", ", nearest) + ".";
    }

    private static int distance(String wanted, String name) {
        LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
        return Math.min(edits.apply(wanted, name), edits.apply(withoutPack(wanted), withoutPack(name)) + 1);
    }

    private static String withoutPack(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    private record Candidate(String name, int distance) {}
}

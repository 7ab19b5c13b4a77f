package dev.voxelyard.content.exchange.mapping;

import java.util.Arrays;
import java.util.List;

/** Names with {@code *} for any run of characters, and {@code |} between alternatives. */
record Glob(List<List<String>> alternatives) {
    static Glob of(String pattern) {
        return new Glob(Arrays.stream(pattern.split("\\|", -1))
                .map(alternative -> List.of(alternative.strip().split("\\*", -1)))
                .toList());
    }

    boolean matches(String name) {
        for (List<String> parts : alternatives) {
            if (matches(parts, name)) {
                return true;
            }
        }
        return false;
    }

    /** Taking the first place of each part is never wrong, so nothing is tried twice. */
    private static boolean matches(List<String> parts, String name) {
        if (parts.size() == 1 || !name.startsWith(parts.get(0))) {
            return parts.size() == 1 && name.equals(parts.get(0));
        }
        int at = parts.get(0).length();
        for (String part : parts.subList(1, parts.size() - 1)) {
            int found = name.indexOf(part, at);
            if (found < 0) {
                return false;
            }
            at = found + part.length();
        }
        String last = parts.get(parts.size() - 1);
        return name.length() - last.length() >= at && name.endsWith(last);
    }
}

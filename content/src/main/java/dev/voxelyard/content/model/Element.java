package dev.voxelyard.content.model;

import dev.voxelyard.content.text.SyntaxException;
import dev.voxelyard.engine.space.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** An element of a VCM document, in either of its spellings. */
record Element(String tag, Map<String, String> attributes, List<Element> children, int line) {
    static final int MAX_DEPTH = 64;

    boolean has(String name) {
        return attributes.containsKey(name);
    }

    String text(String name, String fallback) {
        return attributes.getOrDefault(name, fallback);
    }

    /** The comma-separated words of an attribute; none if it is absent. */
    List<String> words(String name) {
        return Arrays.stream(text(name, "").split(","))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** A single number stands for all {@code count}, and further ones are ignored. */
    double[] numbers(String name, int count) {
        List<String> words = words(name);
        if (words.size() != 1 && words.size() < count) {
            throw new SyntaxException(line, "'" + name + "' of '" + tag + "' needs " + count + " numbers");
        }
        return IntStream.range(0, count)
                .mapToDouble(i -> number(words.get(words.size() == 1 ? 0 : i), line))
                .toArray();
    }

    Vec3 vector(String name) {
        double[] values = numbers(name, 3);
        return new Vec3(values[0], values[1], values[2]);
    }

    static double number(String word, int line) {
        try {
            return Double.parseDouble(word);
        } catch (NumberFormatException e) {
            throw new SyntaxException(line, "'" + word + "' is not a number");
        }
    }

    static void requireDepth(int depth, int line) {
        if (depth > MAX_DEPTH) {
            throw new SyntaxException(line, "Elements are nested more than " + MAX_DEPTH + " deep");
        }
    }
}

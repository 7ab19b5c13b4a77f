package dev.voxelyard.content.model;

import dev.voxelyard.content.text.SyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** Parses {@code @tag name value ... { children }}, where a value is a word, or is in quotes or brackets. */
final class VcmSyntax {
    private static final int END = -1;

    private final String text;
    private int at;
    private int line = 1;

    private VcmSyntax(String text) {
        this.text = text;
    }

    static List<Element> parse(String text) {
        VcmSyntax parser = new VcmSyntax(text);
        List<Element> elements = parser.elements(0);
        if (parser.peek() != END) {
            throw parser.expected("'@'");
        }
        return elements;
    }

    private List<Element> elements(int depth) {
        Element.requireDepth(depth, line);
        List<Element> elements = new ArrayList<>();
        while (take('@')) {
            int start = line;
            String tag = name();
            Map<String, String> attributes = new HashMap<>();
            while (peek() != END && "@{}".indexOf(peek()) < 0) {
                attributes.put(name(), value());
            }
            List<Element> children = List.of();
            if (take('{')) {
                children = elements(depth + 1);
                if (!take('}')) {
                    throw expected("'@' or '}'");
                }
            }
            elements.add(new Element(tag, attributes, children, start));
        }
        return elements;
    }

    private String name() {
        String name = run(c -> Character.isLetterOrDigit(c) || c == '_' || c == '-' || c == '.');
        if (name.isEmpty()) {
            throw expected("a name");
        }
        return name;
    }

    private String value() {
        int first = peek();
        if (first == END) {
            throw expected("a value");
        }
        if (first != '(' && first != '"' && first != '\'') {
            return run(c -> !Character.isWhitespace(c));
        }
        char closing = first == '(' ? ')' : (char) first;
        int start = line;
        at++;
        String value = run(c -> c != closing);
        if (!take(closing)) {
            throw new SyntaxException(start, "The closing " + closing + " is missing");
        }
        return value;
    }

    private boolean take(char wanted) {
        boolean found = peek() == wanted;
        if (found) {
            at++;
        }
        return found;
    }

    /** The next character that is no space and in no comment. */
    private int peek() {
        skip(Character::isWhitespace);
        while (text.startsWith("#", at)) {
            skip(c -> c != '\n');
            skip(Character::isWhitespace);
        }
        return at < text.length() ? text.charAt(at) : END;
    }

    private String run(IntPredicate belongs) {
        int start = at;
        skip(belongs);
        return text.substring(start, at);
    }

    private void skip(IntPredicate belongs) {
        for (; at < text.length() && belongs.test(text.charAt(at)); at++) {
            line += text.charAt(at) == '\n' ? 1 : 0;
        }
    }

    private SyntaxException expected(String what) {
        String found = at < text.length() ? "'" + text.charAt(at) + "'" : "the end of the file";
        return new SyntaxException(line, "Expected " + what + ", but found " + found);
    }
}

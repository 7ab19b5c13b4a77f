package dev.voxelyard.content.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads the XML that packs hold, which a conforming parser would refuse: an attribute may repeat (the last counts),
 * lack a value, or hold {@code <} and a bare {@code &}; a backslash escapes; a comment may hold {@code --}; and whatever
 * follows the root is passed over. There are no DTDs, and no entities but the five predefined ones.
 */
public final class LenientXml {
    private static final int MAX_DEPTH = 64;

    private final String source;
    private int at;
    private int line = 1;

    private LenientXml(String source) {
        this.source = source;
    }

    /** The root element, or else a {@link SyntaxException}. */
    public static XmlElement parse(String source) {
        LenientXml parser = new LenientXml(source);
        parser.skipBlanks();
        return parser.element(0);
    }

    private XmlElement element(int depth) {
        if (depth == MAX_DEPTH) {
            throw new SyntaxException(line, "Elements are nested more than " + MAX_DEPTH + " deep");
        }
        int opened = line;
        expect("<");
        String tag = name();
        Map<String, String> attributes = attributes();
        if (take("/>")) {
            return new XmlElement(tag, attributes, List.of(), "", opened);
        }
        expect(">");
        List<XmlElement> children = new ArrayList<>();
        String text = "";
        for (skipBlanks(); !take("</"); skipBlanks()) {
            if (at == source.length()) {
                throw new SyntaxException(opened, "<" + tag + "> is never closed");
            }
            if (isNext("<")) {
                children.add(element(depth + 1));
            } else {
                String run = textUntil('<').strip();
                text = text.isEmpty() ? run : text;
            }
        }
        String closed = name();
        if (!closed.equals(tag)) {
            throw new SyntaxException(line, "</" + closed + "> does not close the <" + tag + "> of line " + opened);
        }
        skipSpace();
        expect(">");
        return new XmlElement(tag, attributes, List.copyOf(children), text, opened);
    }

    private Map<String, String> attributes() {
        Map<String, String> attributes = new HashMap<>();
        for (skipSpace(); !isNext("/") && !isNext(">"); skipSpace()) {
            String name = name();
            skipSpace();
            attributes.put(name, take("=") ? quoted(name) : "");
        }
        return Collections.unmodifiableMap(attributes);
    }

    private String quoted(String attribute) {
        skipSpace();
        int opened = line;
        String quote = isNext("'") ? "'" : "\"";
        if (!take(quote)) {
            throw new SyntaxException(line, "The value of '" + attribute + "' needs quotes");
        }
        String value = textUntil(quote.charAt(0));
        if (!take(quote)) {
            throw new SyntaxException(opened, "The value of '" + attribute + "' has no closing quote");
        }
        return value;
    }

    private String textUntil(char end) {
        StringBuilder text = new StringBuilder();
        while (at < source.length() && source.charAt(at) != end) {
            char next = advance();
            if (next == '\\' && at < source.length() && !isNext("<")) {
                char escaped = advance();
                next = escaped == 'n' ? '\n' : escaped == 't' ? '\t' : escaped;
            }
            text.append(next);
        }
        return text.toString()
                .replace("&quot;", "\"")
                .replace("&apos;", "'")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&");
    }

    private String name() {
        int start = at;
        while (at < source.length()
                && (Character.isLetterOrDigit(source.charAt(at)) || "_-.:".indexOf(source.charAt(at)) >= 0)) {
            at++;
        }
        if (at == start) {
            throw unexpected("A name");
        }
        return source.substring(start, at);
    }

    /** Passes over white space, comments and declarations. */
    private void skipBlanks() {
        for (skipSpace(); isNext("<!--") || isNext("<?"); skipSpace()) {
            int opened = line;
            String end = isNext("<?") ? "?>" : "-->";
            while (!take(end)) {
                if (at == source.length()) {
                    throw new SyntaxException(opened, "The closing '" + end + "' is missing");
                }
                advance();
            }
        }
    }

    private void skipSpace() {
        while (at < source.length() && Character.isWhitespace(source.charAt(at))) {
            advance();
        }
    }

    private char advance() {
        char next = source.charAt(at++);
        line += next == '\n' ? 1 : 0;
        return next;
    }

    private boolean isNext(String text) {
        return source.startsWith(text, at);
    }

    private boolean take(String text) {
        boolean found = isNext(text);
        at += found ? text.length() : 0;
        return found;
    }

    private void expect(String text) {
        if (!take(text)) {
            throw unexpected("'" + text + "'");
        }
    }

    private SyntaxException unexpected(String wanted) {
        return new SyntaxException(
                line,
                wanted + " is expected, not " + (at == source.length() ? "the end" : "'" + source.charAt(at) + "'"));
    }
}

package dev.voxelyard.scripting.utility;

import dev.voxelyard.content.text.LenientJson;
import dev.voxelyard.content.text.SyntaxException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Builds plain values from the events of a YAML text's first document. Tags mean nothing and aliases are refused, so a
 * text can neither name a class nor grow beyond its size. Scalars are typed as VoxelCore types them: "no" is a string.
 */
final class YamlReader {
    /** The library's time grows with the square of a scalar's length. */
    private static final int MAX_CHARACTERS = 1 << 20;

    private static final Pattern NUMBER = Pattern.compile(
            "[-+]?(?:[0-9][0-9_]{0,99}(?:\\.[0-9_]{0,99})?(?:[eE][-+]?[0-9]{1,9})?|0x[0-9a-fA-F]{1,99}|0o[0-7]{1,99}|0b[01]{1,99})");

    private final Parser parser;

    private YamlReader(String text) {
        parser = new ParserImpl(new StreamReader(new StringReader(text)), new LoaderOptions());
    }

    static Object parse(String text) {
        if (text.length() > MAX_CHARACTERS) {
            throw new SyntaxException(0, "The text is longer than " + MAX_CHARACTERS + " characters");
        }
        try {
            return Objects.requireNonNullElse(new YamlReader(text).document(), Map.of());
        } catch (MarkedYAMLException e) {
            throw new SyntaxException(
                    e.getProblemMark() == null ? 0 : e.getProblemMark().getLine() + 1, e.getProblem());
        } catch (YAMLException e) {
            throw new SyntaxException(0, String.valueOf(e.getMessage()));
        }
    }

    /** What a scalar without quotes stands for. */
    static @Nullable Object resolve(String text) {
        return switch (text) {
            case "true", "True" -> true;
            case "false", "False" -> false;
            case "", "~", "null", "Null" -> null;
            case ".inf" -> Double.POSITIVE_INFINITY;
            case "-.inf" -> Double.NEGATIVE_INFINITY;
            case ".nan" -> Double.NaN;
            default -> NUMBER.matcher(text).matches() ? ((List<?>) LenientJson.parse("[" + text + "]")).get(0) : text;
        };
    }

    private @Nullable Object document() {
        parser.getEvent();
        return take(Event.ID.DocumentStart) ? node(0) : null;
    }

    private @Nullable Object node(int depth) {
        Event event = parser.getEvent();
        if (event instanceof ScalarEvent scalar) {
            return scalar.isPlain() ? resolve(scalar.getValue()) : scalar.getValue();
        }
        if (depth >= Values.MAX_DEPTH) {
            throw refusal(event, "Values are nested more than " + Values.MAX_DEPTH + " deep");
        }
        if (event.is(Event.ID.SequenceStart)) {
            List<@Nullable Object> list = new ArrayList<>();
            while (!take(Event.ID.SequenceEnd)) {
                list.add(node(depth + 1));
            }
            return list;
        }
        if (!event.is(Event.ID.MappingStart)) {
            throw refusal(event, "Aliases are not supported");
        }
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        while (!take(Event.ID.MappingEnd)) {
            Event key = parser.getEvent();
            if (!(key instanceof ScalarEvent name)) {
                throw refusal(key, "A key must be a scalar");
            }
            map.put(name.getValue(), node(depth + 1));
        }
        return map;
    }

    private boolean take(Event.ID wanted) {
        return parser.checkEvent(wanted) && parser.getEvent() != null;
    }

    private static SyntaxException refusal(Event event, String cause) {
        return new SyntaxException(event.getStartMark().getLine() + 1, cause);
    }
}

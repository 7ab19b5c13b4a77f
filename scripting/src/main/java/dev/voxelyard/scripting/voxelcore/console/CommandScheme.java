package dev.voxelyard.scripting.voxelcore.console;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How a command is called: {@code name positional parameters {keyword parameters}}.
 *
 * @param text the scheme as it was written
 */
public record CommandScheme(
        String name,
        String text,
        String description,
        List<CommandParameter> positional,
        List<CommandParameter> keywords) {

    /** Reads a scheme, or raises a Lua error. */
    static CommandScheme parse(String text, String description) {
        CommandScanner in = new CommandScanner(text);
        String name = in.name(true);
        List<CommandParameter> positional = new ArrayList<>();
        List<CommandParameter> keywords = new ArrayList<>();
        while (!in.isAtEnd()) {
            if (in.take('{')) {
                while (!in.take('}')) {
                    keywords.add(parameter(in));
                }
            } else {
                positional.add(parameter(in));
            }
        }
        return new CommandScheme(name, text, description, List.copyOf(positional), List.copyOf(keywords));
    }

    private static CommandParameter parameter(CommandScanner in) {
        String name = in.name(false);
        if (!in.take(':')) {
            throw in.error("':' and a type expected after '" + name + "'");
        }
        CommandParameter.Type type = in.isAt('[') ? CommandParameter.Type.ENUMERATION : type(in);
        String choices = type == CommandParameter.Type.ENUMERATION ? choices(in) : "";
        boolean optional = false;
        Object fallback = null;
        Object origin = null;
        while (in.isAt('=') || in.isAt('~')) {
            if (in.take('=')) {
                optional = true;
                fallback = in.value();
            } else if (in.take('~')) {
                origin = in.value();
            }
        }
        return new CommandParameter(name, type, choices, optional, fallback, origin);
    }

    private static CommandParameter.Type type(CommandScanner in) {
        String keyword = in.name(false);
        return Arrays.stream(CommandParameter.Type.values())
                .filter(type -> type.keyword.equals(keyword))
                .findFirst()
                .orElseThrow(() -> in.error("unknown type '" + keyword + "'"));
    }

    private static String choices(CommandScanner in) {
        String choices = in.take('[') ? in.upTo(']') : in.isAt('$') ? in.name(false) : "";
        if (choices.isEmpty() || choices.contains(" ")) {
            throw in.error("an enumeration is written [a|b|c] or $variable");
        }
        return choices;
    }
}

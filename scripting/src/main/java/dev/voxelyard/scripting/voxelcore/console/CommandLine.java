package dev.voxelyard.scripting.voxelcore.console;

import dev.voxelyard.scripting.lua.LuaError;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Matches the arguments of one command line to a scheme. An optional parameter takes its default if the next value is
 * not of its type, so it may stand before required ones.
 */
final class CommandLine {
    private static final Pattern SELECTOR = Pattern.compile("@-?[0-9]{1,18}");

    final List<@Nullable Object> positional = new ArrayList<>();
    final Map<String, @Nullable Object> keywords = new LinkedHashMap<>();

    private final CommandScheme scheme;
    private final CommandScanner in;
    private final Function<String, @Nullable Object> variables;

    /** Reads what follows the command's name, or raises a Lua error. */
    CommandLine(CommandScheme scheme, CommandScanner in, Function<String, @Nullable Object> variables) {
        this.scheme = scheme;
        this.in = in;
        this.variables = variables;
        scheme.keywords().forEach(keyword -> keywords.put(keyword.name(), resolved(keyword.fallback())));
        while (!in.isAtEnd()) {
            boolean relative = in.take('~');
            Object value = value(relative);
            if (!relative && value instanceof String name && in.take('=')) {
                keyword(name);
            } else {
                argument(value, relative);
            }
        }
        for (CommandParameter left : scheme.positional()
                .subList(positional.size(), scheme.positional().size())) {
            if (!left.optional()) {
                throw new LuaError("missing argument '" + left.name() + "'; the command is: " + scheme.text());
            }
            positional.add(resolved(left.fallback()));
        }
    }

    private @Nullable Object value(boolean relative) {
        return relative && in.isAtWordEnd() ? Long.valueOf(0) : resolved(in.value());
    }

    private void argument(@Nullable Object value, boolean relative) {
        while (positional.size() < scheme.positional().size()) {
            CommandParameter parameter = scheme.positional().get(positional.size());
            if (!parameter.optional() || fits(parameter, value) || (relative && parameter.origin() != null)) {
                positional.add(converted(parameter, value, relative));
                return;
            }
            positional.add(resolved(parameter.fallback()));
        }
        throw in.error("extra argument; the command is: " + scheme.text());
    }

    private void keyword(String name) {
        CommandParameter parameter = scheme.keywords().stream()
                .filter(keyword -> keyword.name().equals(name))
                .findFirst()
                .orElseThrow(() -> in.error("unknown keyword '" + name + "'"));
        boolean relative = in.take('~');
        keywords.put(name, converted(parameter, value(relative), relative));
    }

    private static boolean fits(CommandParameter parameter, @Nullable Object value) {
        return switch (parameter.type()) {
            case NUMBER -> value instanceof Number;
            case INTEGER -> value instanceof Long;
            case BOOLEAN -> value instanceof Boolean;
            case STRING, ENUMERATION -> value instanceof String;
            case SELECTOR ->
                value instanceof String text && SELECTOR.matcher(text).matches();
        };
    }

    private @Nullable Object converted(CommandParameter parameter, @Nullable Object value, boolean relative) {
        CommandParameter.Type type = parameter.type();
        if (relative && value instanceof Number offset && origin(parameter) instanceof Number origin) {
            return type == CommandParameter.Type.NUMBER
                    ? origin.doubleValue() + offset.doubleValue()
                    : (double) (origin.longValue() + offset.longValue());
        }
        // As in VoxelCore, a parameter that wants a string takes any value.
        if (type != CommandParameter.Type.STRING && !fits(parameter, value)) {
            throw in.error("argument '" + parameter.name() + "': " + type.label() + " expected");
        }
        if (type == CommandParameter.Type.ENUMERATION) {
            String choices = String.valueOf(resolved(parameter.choices()));
            if (!("|" + choices + "|").contains("|" + value + "|")) {
                throw in.error("argument '" + parameter.name() + "': one of " + choices + " expected");
            }
        }
        return type == CommandParameter.Type.SELECTOR
                ? Long.valueOf(String.valueOf(value).substring(1))
                : value;
    }

    private @Nullable Object origin(CommandParameter parameter) {
        return parameter.origin() instanceof String name ? variables.apply(name) : parameter.origin();
    }

    private @Nullable Object resolved(@Nullable Object value) {
        return value instanceof String text && text.startsWith("$") ? variables.apply(text.substring(1)) : value;
    }
}

package dev.voxelyard.scripting.lua.compiler;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The text that LuaJ compiles: the script's tokens on their own lines, with a placeholder for every name, string and
 * number. So LuaJ never reads a literal, folds a constant, or meets a name that is special to Lua 5.2.
 */
final class PlainSource {
    /** The one name that LuaJ declares by itself, in methods. */
    private static final String SELF = "self";

    private static final String PREFIX = "v";

    private final StringBuilder text = new StringBuilder();
    private final List<Object> values = new ArrayList<>();
    private final Map<String, String> strings = new HashMap<>(Map.of(SELF, SELF));
    private final Map<Double, String> numbers = new HashMap<>();
    private int line = 1;

    void add(Token token) {
        moveTo(token.line());
        switch (token.kind()) {
            case Token.NAME -> add(placeholder(token.value()));
            case Token.STRING, Token.NUMBER -> add('"' + placeholder(token.value()) + '"');
            case Token.END -> {}
            default -> add(token.text());
        }
    }

    void add(String code) {
        text.append(code).append(' ');
    }

    void moveTo(int tokenLine) {
        for (; line < tokenLine; line++) {
            text.append('\n');
        }
    }

    private String placeholder(Object value) {
        return value instanceof Double number
                ? numbers.computeIfAbsent(number, this::register)
                : strings.computeIfAbsent((String) value, this::register);
    }

    private String register(Object value) {
        values.add(value);
        return PREFIX + (values.size() - 1);
    }

    /** The String or Double that a placeholder stands for. LuaJ's own names stand for themselves. */
    Object resolve(String placeholder) {
        return placeholder.startsWith(PREFIX)
                ? values.get(Integer.parseInt(placeholder.substring(PREFIX.length())))
                : placeholder;
    }

    String resolveName(String placeholder) {
        return Token.readable((String) resolve(placeholder));
    }

    byte[] toBytes() {
        return text.toString().getBytes(StandardCharsets.US_ASCII);
    }
}

package dev.voxelyard.scripting.voxelcore.console;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One parameter of a command, written {@code name:type=default~origin}. Its values are null, booleans, longs, doubles
 * and strings.
 *
 * @param choices for an enumeration, its values with {@code |} between them, or a variable as {@code $name}
 * @param fallback the default; a string that starts with {@code $} names a variable
 * @param origin what a value written with {@code ~} is relative to: a number, or a variable's name
 */
public record CommandParameter(
        String name,
        Type type,
        String choices,
        boolean optional,
        @Nullable Object fallback,
        @Nullable Object origin) {

    /** What a parameter takes. */
    public enum Type {
        NUMBER("num"),
        INTEGER("int"),
        STRING("str"),
        SELECTOR("sel"),
        BOOLEAN("bool"),
        ENUMERATION("enum");

        final String keyword;

        Type(String keyword) {
            this.keyword = keyword;
        }

        /** The name that scripts and the API are told. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}

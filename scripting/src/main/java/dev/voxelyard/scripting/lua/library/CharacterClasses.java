package dev.voxelyard.scripting.lua.library;

/** The classes of patterns, such as {@code %a}, in the C locale. */
final class CharacterClasses {
    private CharacterClasses() {}

    /** Whether a byte matches a percent sign and the character after it. */
    static boolean matches(int value, int escaped) {
        boolean isComplement = escaped >= 'A' && escaped <= 'Z';
        return switch (isComplement ? escaped - 'A' + 'a' : escaped) {
            case 'a' -> isLetter(value) != isComplement;
            case 'c' -> (value < ' ' || value == 127) != isComplement;
            case 'd' -> isDigit(value) != isComplement;
            case 'g' -> isGraphic(value) != isComplement;
            case 'l' -> (value >= 'a' && value <= 'z') != isComplement;
            case 'p' -> (isGraphic(value) && !isLetter(value) && !isDigit(value)) != isComplement;
            case 's' -> (value == ' ' || (value >= '\t' && value <= '\r')) != isComplement;
            case 'u' -> (value >= 'A' && value <= 'Z') != isComplement;
            case 'w' -> (isLetter(value) || isDigit(value)) != isComplement;
            case 'x' -> (isDigit(value) || ((value | 32) >= 'a' && (value | 32) <= 'f')) != isComplement;
            case 'z' -> (value == 0) != isComplement;
            default -> value == escaped;
        };
    }

    private static boolean isLetter(int value) {
        return (value | 32) >= 'a' && (value | 32) <= 'z';
    }

    private static boolean isDigit(int value) {
        return value >= '0' && value <= '9';
    }

    private static boolean isGraphic(int value) {
        return value > ' ' && value < 127;
    }
}

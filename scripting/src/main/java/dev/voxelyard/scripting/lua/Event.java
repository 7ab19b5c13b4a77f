package dev.voxelyard.scripting.lua;

import java.util.Locale;

/** The fields of a metatable that the machine looks at. */
@SuppressWarnings("ImmutableEnumChecker") // A shared string only caches its hash.
enum Event {
    INDEX,
    NEWINDEX,
    CALL,
    ADD,
    SUB,
    MUL,
    DIV,
    MOD,
    POW,
    UNM,
    LEN,
    CONCAT,
    EQ,
    LT,
    LE,
    MODE,
    TOSTRING,
    METATABLE;

    private final LuaString key = LuaString.of("__" + name().toLowerCase(Locale.ROOT));

    LuaString key() {
        return key;
    }
}

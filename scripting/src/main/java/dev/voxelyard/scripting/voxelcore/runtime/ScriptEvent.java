package dev.voxelyard.scripting.voxelcore.runtime;

import java.util.Locale;

/** An event that a script handles by defining a global function. The constants of an enum implement it. */
public interface ScriptEvent {
    String name();

    /** What the event's name on the bus ends with. */
    String suffix();

    /** The global that holds the handler: {@code on_placed} for the constant {@code PLACED}. */
    default String handlerName() {
        return "on_" + name().toLowerCase(Locale.ROOT);
    }
}

package dev.voxelyard.scripting.voxelcore.entity;

import dev.voxelyard.scripting.lua.LuaString;
import java.util.Locale;

/** The events that a component handles by defining a function. */
enum ComponentEvent {
    UPDATE,
    PHYSICS_UPDATE,
    RENDER,
    GROUNDED,
    FALL,
    SAVE,
    DESPAWN,
    ENABLE,
    DISABLE,
    SENSOR_ENTER,
    SENSOR_EXIT,
    AIM_ON,
    AIM_OFF,
    USED,
    ATTACKED,
    PLAYER_SET;

    @SuppressWarnings("ImmutableEnumChecker") // A Lua string never changes.
    final LuaString handler = LuaString.of("on_" + name().toLowerCase(Locale.ROOT));
}

package dev.voxelyard.client.settings;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** What a key or a mouse button can be bound to. */
public enum Action {
    FORWARD,
    BACK,
    LEFT,
    RIGHT,
    JUMP,
    SNEAK,
    RUN,
    FLY,
    NOCLIP,
    BREAK,
    USE,
    PICK,
    PALETTE,
    INVENTORY,
    HELP,
    SCREENSHOT,
    DEBUG,
    SLOT_1,
    SLOT_2,
    SLOT_3,
    SLOT_4,
    SLOT_5,
    SLOT_6,
    SLOT_7,
    SLOT_8,
    SLOT_9,
    SLOT_10;

    /** The actions that select the slots of the hotbar, in its order. */
    public static final List<Action> SLOTS = List.copyOf(EnumSet.range(SLOT_1, SLOT_10));

    /** Its key in the table {@code [keys]}. */
    String setting() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

package dev.voxelyard.protocol.view;

import dev.voxelyard.engine.grid.Section;

/** The numbers of the format, which the encoder and the decoder share. */
final class Wire {
    static final int HEADER = 1;
    static final int COLUMN = 2;
    static final int UPDATE = 3;
    static final int UNLOAD = 4;
    static final int COMPLETE = 5;
    static final int ENTITIES = 6;

    static final int RESET_FLAG = 1;

    static final int EDITED_CELLS = 0;
    static final int NEW_CELLS = 1;
    static final int NEW_LIGHT = 2;

    static final int UNIFORM = 0;
    static final int DEFLATED = 1;
    static final int DAMAGED = 2;

    /** Up to this palette size, an index takes one byte. */
    static final int SMALL_PALETTE = 256;

    /** The most that a section's cells inflate to: a full palette, and two bytes for each index. */
    static final int MAX_INFLATED = 2 + 6 * Section.CELLS;

    static final int LIGHT_BYTES = 2 * Section.CELLS;

    private Wire() {}
}

package dev.voxelyard.engine.light;

import java.util.List;

/** One of the four kinds of light. Each has a level from 0 to 15 in every cell, and none affects another. */
public enum Channel {
    RED(0),
    GREEN(1),
    BLUE(2),
    SKY(3);

    public static final List<Channel> ALL = List.of(values());

    private final int index;

    Channel(int index) {
        this.index = index;
    }

    /** The channel's place in {@link #ALL}, and the number of its nibble in {@link SectionLight#packed}. */
    public int index() {
        return index;
    }
}

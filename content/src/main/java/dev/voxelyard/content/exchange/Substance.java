package dev.voxelyard.content.exchange;

import org.jspecify.annotations.Nullable;

/** What a file says that a cell is made of. */
public sealed interface Substance {
    @Nullable
    String state();

    /** A block state as schematics write it, such as {@code minecraft:oak_log[axis=x]}. */
    record Named(String state) implements Substance {}

    /**
     * A colour, {@code 0xRRGGBB}.
     *
     * @param state the block that the colour stood for, if the file came from this server
     */
    record Coloured(int rgb, @Nullable String state) implements Substance {}
}

package dev.voxelyard.engine.light;

import dev.voxelyard.engine.grid.Section;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The light of one section at one moment. It is immutable, and cells are numbered as by {@link Section#index}.
 *
 * <p>A cell's <em>packed</em> light holds all four levels: red in bits 0-3, green in 4-7, blue in 8-11, sky in 12-15.
 */
public final class SectionLight {
    private final byte[][] channels;

    SectionLight(byte[][] channels) {
        this.channels = channels;
    }

    /** The same packed light in every cell. */
    public static SectionLight uniform(int packed) {
        byte[][] channels = new byte[Channel.ALL.size()][];
        Arrays.setAll(channels, channel -> Nibbles.uniform((packed >> (4 * channel)) & 15));
        return new SectionLight(channels);
    }

    /** From the packed light of each cell. */
    public static SectionLight of(IntUnaryOperator packedAt) {
        byte[][] channels = new byte[Channel.ALL.size()][Nibbles.BYTES];
        for (int index = 0; index < Section.CELLS; index++) {
            int packed = packedAt.applyAsInt(index);
            for (int channel = 0; channel < channels.length; channel++) {
                Nibbles.set(channels[channel], index, (packed >> (4 * channel)) & 15);
            }
        }
        Arrays.setAll(channels, channel -> Nibbles.shared(channels[channel]));
        return new SectionLight(channels);
    }

    public int get(Channel channel, int index) {
        return Nibbles.get(channels[channel.index()], index);
    }

    public int packed(int index) {
        return Nibbles.get(channels[0], index)
                | (Nibbles.get(channels[1], index) << 4)
                | (Nibbles.get(channels[2], index) << 8)
                | (Nibbles.get(channels[3], index) << 12);
    }

    /** One channel's levels in the 16 cells along x from {@code index}, four bits each from the lowest. */
    public long row(Channel channel, int index) {
        return Nibbles.row(channels[channel.index()], index);
    }

    /** Whether all cells have the same light. */
    public boolean isUniform() {
        for (byte[] levels : channels) {
            if (!Nibbles.isUniform(levels)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SectionLight light && Arrays.deepEquals(channels, light.channels);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(channels);
    }
}

package dev.voxelyard.engine.block;

import java.util.List;

/**
 * How a block is drawn. The variant index is {@code variantBits} user bits from {@code variantOffset}.
 *
 * @param looks the look of each listed variant, the block's own first; unlisted variants look like it
 * @param variantBits 0 for a block without variants
 */
public record Appearance(
        List<Look> looks,
        int variantOffset,
        int variantBits,
        boolean translucent,
        boolean shadeless,
        boolean ambientOcclusion,
        Foliage foliage) {
    public static final int MAX_VARIANTS = 16;

    public Appearance {
        if (looks.isEmpty() || variantOffset < 0 || variantBits < 0 || variantOffset + variantBits > 8) {
            throw new IllegalArgumentException("A block needs a look, and its variant must fit the 8 user bits");
        }
        looks = List.copyOf(looks);
    }

    public static Appearance of(Look look) {
        return new Appearance(List.of(look), 0, 0, false, false, true, Foliage.NONE);
    }

    public Look look(int variant) {
        return looks.get(variant < looks.size() ? variant : 0);
    }

    /** The variant index in a cell or a bare state. */
    public int variantOf(int cell) {
        return (Cell.userBits(cell) >> variantOffset) & ((1 << variantBits) - 1);
    }

    /** Writes a variant index, cut to the bits that it has. */
    public int withVariant(int cell, int variant) {
        int mask = ((1 << variantBits) - 1) << variantOffset;
        return Cell.withUserBits(cell, (Cell.userBits(cell) & ~mask) | ((variant << variantOffset) & mask));
    }
}

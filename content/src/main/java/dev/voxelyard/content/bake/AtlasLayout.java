package dev.voxelyard.content.bake;

import dev.voxelyard.content.bake.BakedModels.Tile;
import dev.voxelyard.content.image.Png;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Places rectangles on shelves. Each gets a slot whose sides are powers of two, at a multiple of its shorter side. So
 * down to the level where that side is one texel, a mipmap's texel lies within one slot, and nothing bleeds.
 */
record AtlasLayout(int width, int height, List<Tile> tiles) {
    /** A thin texture's slot is widened up to this, so that it still has mipmaps along its length. */
    private static final int THIN = 16;

    /** The narrowest layout that is no taller than wide, or else the widest one allowed, however tall. */
    static AtlasLayout of(List<Png.Size> sizes, int maxWidth) {
        int widest = sizes.stream()
                .mapToInt(size -> slotSide(size.width(), size.height()))
                .max()
                .orElse(1);
        AtlasLayout layout = shelve(sizes, widest);
        while (layout.height > layout.width && layout.width < maxWidth) {
            layout = shelve(sizes, layout.width * 2);
        }
        return layout;
    }

    static int slotSide(int side, int otherSide) {
        return powerOfTwo(Math.max(side, Math.min(otherSide, THIN)));
    }

    private static AtlasLayout shelve(List<Png.Size> sizes, int width) {
        List<Png.Size> slots = sizes.stream()
                .map(size -> new Png.Size(slotSide(size.width(), size.height()), slotSide(size.height(), size.width())))
                .toList();
        // Descending powers of two fall on multiples of themselves, along a shelf and from shelf to shelf.
        List<Integer> order = IntStream.range(0, slots.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(i -> -slots.get(i).height())
                        .thenComparingInt(i -> -slots.get(i).width()))
                .toList();
        Tile[] tiles = new Tile[sizes.size()];
        int x = 0;
        int y = 0;
        int shelfHeight = 0;
        for (int index : order) {
            Png.Size slot = slots.get(index);
            if (slot.height() != shelfHeight || x + slot.width() > width) {
                y += shelfHeight;
                x = 0;
                shelfHeight = slot.height();
            }
            int maxLevel = Integer.numberOfTrailingZeros(Math.min(slot.width(), slot.height()));
            tiles[index] =
                    new Tile(x, y, sizes.get(index).width(), sizes.get(index).height(), maxLevel, 1);
            x += slot.width();
        }
        return new AtlasLayout(width, powerOfTwo(y + shelfHeight), List.of(tiles));
    }

    private static int powerOfTwo(int atLeast) {
        return atLeast <= 1 ? 1 : Integer.highestOneBit(atLeast - 1) << 1;
    }
}

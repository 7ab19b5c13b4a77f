package dev.voxelyard.content.bake;

import dev.voxelyard.content.bake.BakedModels.StateModel;
import dev.voxelyard.content.bake.BakedModels.Tile;
import dev.voxelyard.content.image.Pixels;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.space.Direction;
import java.util.Comparator;
import java.util.List;

/** The colour of each block as seen from far above: the mean of its top texture. It is immutable. */
public final class MapColors {
    /** The colour of what is too slight to be seen from afar, such as air and plants. */
    public static final int UNSEEN = 0;

    private static final int SOLID = 0xFF000000;
    private static final int LIQUID = 0x80000000;

    private final List<Variants> blocks;

    MapColors(BakedModels baked, Pixels atlas) {
        int[] means =
                baked.tiles().stream().mapToInt(tile -> meanOf(tile, atlas)).toArray();
        blocks = baked.blocks().stream()
                .map(block -> new Variants(
                        block.variantOffset(),
                        block.variantBits(),
                        block.models().stream()
                                .map(rotations -> colorOf(baked.models().get(rotations.get(0)), means))
                                .toList()))
                .toList();
    }

    /** {@link #UNSEEN}, or a colour with RGB in its low 24 bits. */
    public int of(int cell) {
        int number = Cell.block(cell);
        if (number >= blocks.size()) {
            return UNSEEN;
        }
        Variants block = blocks.get(number);
        int variant = (Cell.userBits(cell) >> block.offset()) & ((1 << block.bits()) - 1);
        return block.colors().get(variant < block.colors().size() ? variant : 0);
    }

    public static boolean isLiquid(int color) {
        return (color & SOLID) == LIQUID;
    }

    private static int colorOf(StateModel model, int[] means) {
        List<BakedModels.Face> cube = model.cube();
        if (cube != null) {
            BakedModels.Face top = cube.get(Direction.POS_Y.index);
            return (model.liquid() ? LIQUID : SOLID) | tinted(means[top.tile()], top.tint());
        }
        return model.quads().stream()
                .filter(quad -> !model.scatter())
                .max(Comparator.comparing(quad -> quad.normal().get(1)))
                .map(quad -> SOLID | tinted(means[quad.tile()], quad.tint()))
                .orElse(UNSEEN);
    }

    private static int meanOf(Tile tile, Pixels atlas) {
        return atlas.mean(tile.x(), tile.y(), tile.x() + tile.width(), tile.y() + tile.height());
    }

    private static int tinted(int color, int tint) {
        int product = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            product |= (((color >> shift) & 255) * ((tint >> shift) & 255) / 255) << shift;
        }
        return product;
    }

    private record Variants(int offset, int bits, List<Integer> colors) {}
}

package dev.voxelyard.engine.block;

import java.util.List;
import java.util.stream.Stream;

/** All that a list of packs defines, in load order. The first block is air. */
public record Catalog(List<BlockDefinition> blocks, List<ItemDefinition> items, List<Material> materials) {
    public Catalog {
        if (blocks.isEmpty() || !blocks.get(0).name().equals(BlockDefinition.AIR.name())) {
            throw new IllegalArgumentException("A catalog's first block must be " + BlockDefinition.AIR.name());
        }
        blocks = List.copyOf(blocks);
        items = List.copyOf(items);
        materials = List.copyOf(materials);
    }

    /** Air and the given blocks, with no items or materials. */
    public static Catalog of(BlockDefinition... blocks) {
        return new Catalog(
                Stream.concat(Stream.of(BlockDefinition.AIR), Stream.of(blocks)).toList(), List.of(), List.of());
    }
}

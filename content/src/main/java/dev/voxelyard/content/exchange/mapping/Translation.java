package dev.voxelyard.content.exchange.mapping;

import dev.voxelyard.content.exchange.BlockState;
import dev.voxelyard.content.exchange.ExchangeException;
import dev.voxelyard.content.exchange.Oklab;
import dev.voxelyard.content.exchange.Substance;
import dev.voxelyard.engine.block.BlockDefinition;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What each substance of a file becomes. */
public final class Translation {
    /** The pack whose blocks stand for colours. */
    public static final String COLOURS = "colours";

    private final MappingTable table;
    private final Map<String, BlockDefinition> blocks = new LinkedHashMap<>();
    private final List<BlockDefinition> colourBlocks;
    private final List<Oklab> colours;

    /**
     * A substance's block.
     *
     * @param isPlaceholder whether no pack defines it, and no rule maps it
     */
    public record Choice(BlockState block, boolean isPlaceholder) {}

    /** Takes every block that the world has or can be given. */
    public Translation(List<BlockDefinition> available, MappingTable table) {
        this.table = table;
        available.forEach(block -> blocks.putIfAbsent(block.name(), block));
        this.colourBlocks = blocks.values().stream()
                .filter(block -> block.name().startsWith(COLOURS + ":"))
                .toList();
        this.colours = colourBlocks.stream()
                .map(block -> Oklab.of(block.appearance().look(0).tints().get(0)))
                .toList();
    }

    /** A block of that very name comes before any rule, and before the colour that stands for it. */
    public Choice of(Substance substance) {
        if (substance instanceof Substance.Coloured colour) {
            BlockState own = colour.state() == null ? null : BlockState.parse(colour.state());
            return new Choice(own != null && blocks.containsKey(own.name()) ? own : nearest(colour.rgb()), false);
        }
        BlockState named = BlockState.parse(((Substance.Named) substance).state());
        BlockState mapped = blocks.containsKey(named.name()) ? named : table.map(named, blocks::get);
        return new Choice(mapped != null ? mapped : named, mapped == null);
    }

    private BlockState nearest(int rgb) {
        if (colours.isEmpty()) {
            throw new ExchangeException(
                    ExchangeException.Fault.UNFIT,
                    "A .vox needs the pack '" + COLOURS + "', which has no blocks here.");
        }
        return new BlockState(colourBlocks.get(Oklab.of(rgb).nearestIn(colours)).name(), 0);
    }
}

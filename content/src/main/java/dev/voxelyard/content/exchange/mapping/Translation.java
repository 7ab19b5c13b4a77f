package dev.voxelyard.content.exchange.mapping;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.content.exchange.BlockState;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Construction;
import dev.voxelyard.content.exchange.ExchangeException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import dev.voxelyard.content.exchange.Oklab;
import dev.voxelyard.content.exchange.Substance;

/** What each substance of a file becomes in a world. */
public final class Translation {
    /** The pack whose blocks stand for colours. */
    public static final String COLOURS = "colours";

    private final BlockTable blocks;
    private final MappingTable table;
    private final List<BlockDefinition> colourBlocks;
    private final List<Oklab> colours;

    /**
     * A substance's block.
     *
     * @param isPlaceholder whether no pack defines it, and no rule maps it
     */
    public record Choice(BlockState block, boolean isPlaceholder) {}

    /** Takes every block that the world has or can be given. */
    public Translation(BlockTable blocks, MappingTable table) {
        this.blocks = blocks;
        this.table = table;
        this.colourBlocks = blocks.catalog().blocks().stream()
                .filter(block -> block.name().startsWith(COLOURS + ":"))
                .toList();
        this.colours = colourBlocks.stream()
                .map(block -> Oklab.of(block.appearance().look(0).tints().get(0)))
                .toList();
    }

    /** A block of that very name comes before any rule, and before the colour that stands for it. */
    public Choice of(Substance substance) {
        if (substance instanceof Substance.Coloured colour) {
            BlockState own = colour.state() == null ? null : defined(BlockState.parse(colour.state()));
            return new Choice(own != null && !own.isAir() ? own : nearest(colour.rgb()), false);
        }
        BlockState named = BlockState.parse(((Substance.Named) substance).state());
        BlockState own = defined(named);
        BlockState mapped = own != null ? own : table.map(named, this::definition);
        return new Choice(mapped != null ? mapped : named, mapped == null);
    }

    private @Nullable BlockState defined(BlockState named) {
        BlockDefinition block = definition(named.name());
        return block == null ? null : new BlockState(block.name(), named.state());
    }

    private @Nullable BlockDefinition definition(String name) {
        int number = blocks.numberOf(name);
        return number < 0 || blocks.isPlaceholder(number) || Construction.misfit(blocks.get(number)) != null
                ? null
                : blocks.get(number);
    }

    private BlockState nearest(int rgb) {
        if (colours.isEmpty()) {
            throw new ExchangeException(
                    ExchangeException.Fault.UNFIT, "A .vox needs the pack '" + COLOURS + "', which has no blocks here.");
        }
        return new BlockState(colourBlocks.get(Oklab.of(rgb).nearestIn(colours)).name(), 0);
    }
}

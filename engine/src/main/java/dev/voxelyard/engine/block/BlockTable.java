package dev.voxelyard.engine.block;

import dev.voxelyard.engine.field.FieldLayout;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.space.Pos;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A world's block numbers and what they stand for. It is immutable. Numbers are only ever added, so a later table
 * names every cell that an earlier one did. A stored name that no pack defines is a placeholder: a plain cube.
 */
public final class BlockTable {
    private final Catalog catalog;
    private final BlockDefinition[] definitions;
    private final BitSet placeholders = new BitSet();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<String, Integer> numbersInAnyCase = new HashMap<>();
    private final int longestSide;
    private final int longestReactingSide;

    /**
     * Keeps the numbers of {@code storedNames}, and numbers the catalog's other blocks after them.
     *
     * @throws IllegalArgumentException if the numbers run out
     */
    public BlockTable(List<String> storedNames, Catalog catalog) {
        this.catalog = catalog;
        Map<String, BlockDefinition> defined = new LinkedHashMap<>();
        catalog.blocks().forEach(block -> defined.put(block.name(), block));
        Set<String> names = new LinkedHashSet<>(storedNames);
        names.addAll(defined.keySet());
        if (names.size() > Cell.MAX_BLOCKS) {
            throw new IllegalArgumentException(
                    "A world holds at most " + Cell.MAX_BLOCKS + " block types, and this would make " + names.size());
        }
        definitions = new BlockDefinition[names.size()];
        int longest = 1;
        int longestReacting = 1;
        for (String name : names) {
            int number = numbers.size();
            BlockDefinition block = defined.get(name);
            placeholders.set(number, block == null);
            definitions[number] = block != null
                    ? block
                    : BlockDefinition.builder(name).hidden(true).build();
            numbers.put(name, number);
            if (definitions[number].naming().anyCase()) {
                numbersInAnyCase.putIfAbsent(name.toLowerCase(Locale.ROOT), number);
            }
            Pos size = definitions[number].shape().size();
            int side = Math.max(size.x(), Math.max(size.y(), size.z()));
            longest = Math.max(longest, side);
            if (definitions[number].script() != null
                    || definitions[number].joining() != null
                    || definitions[number].placement().grounding() != Placement.Grounding.NONE) {
                longestReacting = Math.max(longestReacting, side);
            }
        }
        longestSide = longest;
        longestReactingSide = longestReacting;
    }

    /** The table of a new world. */
    public BlockTable(Catalog catalog) {
        this(List.of(), catalog);
    }

    public Catalog catalog() {
        return catalog;
    }

    public int size() {
        return definitions.length;
    }

    public BlockDefinition get(int number) {
        return definitions[number];
    }

    /** The definition of the block in a cell, in the state that it has there. */
    public BlockDefinition of(int cell) {
        return definitions[Cell.block(cell)].inState(cell);
    }

    /** The number of a name, placeholders included, or -1. */
    public int numberOf(String name) {
        Integer exact = numbers.get(name);
        return exact != null ? exact : numbersInAnyCase.getOrDefault(name.toLowerCase(Locale.ROOT), -1);
    }

    /** The cell that a name means, which may end in one of its block's {@link Naming#suffixes}; or {@link Cell#NONE}. */
    public int cellOf(String name) {
        int dot = name.lastIndexOf('.');
        int stem = dot < 0 || numbers.containsKey(name) ? -1 : numberOf(name.substring(0, dot));
        Naming.Variant variant = stem < 0
                ? null
                : definitions[stem]
                        .naming()
                        .suffixes()
                        .get(name.substring(dot + 1).toLowerCase(Locale.ROOT));
        int number = numberOf(variant == null ? name : definitions[stem].name() + variant.form());
        return number < 0 ? Cell.NONE : Cell.of(number, variant == null ? 0 : variant.state());
    }

    public boolean isPlaceholder(int number) {
        return placeholders.get(number);
    }

    /**
     * Stored fields as a block defines them now: converted if its layout has changed since, null if it has no fields
     * any more, and as they are for a placeholder. What is stored stays untouched until the cell's next write.
     */
    public @Nullable FieldValues fieldsAsDefined(int number, FieldValues stored) {
        if (isPlaceholder(number)) {
            return stored;
        }
        FieldLayout layout = definitions[number].fields();
        return layout.isEmpty() ? null : stored.convertedTo(layout);
    }

    /** Every name, by number. */
    public List<String> names() {
        return Arrays.stream(definitions).map(BlockDefinition::name).toList();
    }

    /** How far from a written cell the block rules look: across one block, and across a neighbour that can react to the write. */
    public int reach() {
        return longestSide + longestReactingSide;
    }

    /** The most cells that any block covers along one axis. */
    public int longestSide() {
        return longestSide;
    }
}

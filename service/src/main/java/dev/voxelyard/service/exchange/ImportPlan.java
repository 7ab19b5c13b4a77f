package dev.voxelyard.service.exchange;

import dev.voxelyard.content.exchange.BlockState;
import dev.voxelyard.content.exchange.Structure;
import dev.voxelyard.content.exchange.mapping.Translation;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.engine.world.Paste;
import dev.voxelyard.service.blocks.BlockNames;
import dev.voxelyard.service.host.Outcome;
import dev.voxelyard.service.worlds.WorldCall;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A file with the block that each of its substances becomes, and what a world needs before it can hold those. */
final class ImportPlan {
    private static final int MAX_UNMAPPED = 1000;

    /** By the index in the file's cells; null for one that no cell has. */
    private final @Nullable BlockState[] choices;

    private final Structure file;
    private final Set<String> names = new LinkedHashSet<>();
    private final Set<String> placeholders = new HashSet<>();
    private final Map<String, Long> unmapped = new TreeMap<>();
    private final List<PackVersion> packs;
    private final @Nullable CellBox bounds;
    private long blocks;

    ImportPlan(Structure file, Translation translation, List<Vocabulary.Offer> offers) {
        this.file = file;
        this.bounds = file.cells().bounds();
        long[] counts = file.cells().counts(file.substances().size());
        choices = new BlockState[counts.length];
        for (int index = 1; index < counts.length; index++) {
            Translation.Choice choice =
                    counts[index] == 0 ? null : translation.of(file.substances().get(index - 1));
            if (choice == null || choice.block().isAir()) {
                continue;
            }
            choices[index] = choice.block();
            blocks += counts[index];
            names.add(choice.block().name());
            if (choice.isPlaceholder()) {
                placeholders.add(choice.block().name());
                unmapped.merge(choice.block().id(), counts[index], Long::sum);
            }
        }
        packs = offers.stream()
                .filter(offer -> offer.blocks().stream().anyMatch(block -> names.contains(block.name())))
                .map(Vocabulary.Offer::pack)
                .toList();
    }

    @Nullable
    CellBox bounds() {
        return bounds;
    }

    List<PackVersion> packs() {
        return packs;
    }

    /** Of all the blocks that are written. */
    Set<String> names() {
        return names;
    }

    Set<String> placeholders() {
        return placeholders;
    }

    /** The write, for a table that has the {@link #packs} and {@link #names}. Call it once. */
    WorldCall.Write<Boolean, Imported> write(BlockTable table) {
        int[] cells = Arrays.stream(choices)
                .mapToInt(choice ->
                        choice == null ? Cell.AIR : Cell.of(BlockNames.known(table, choice.name()), choice.state()))
                .toArray();
        Long2ObjectMap<Section> sections = file.cells().drain(cells);
        LongSet columns = new LongLinkedOpenHashSet();
        file.cells()
                .columns()
                .forEach((long key) -> CellBox.ofSection(ColumnKey.x(key), 0, ColumnKey.z(key))
                        .grown(table.longestSide() - 1)
                        .forEachColumn(columns::add));
        return new WorldCall.Write<>(
                columns,
                world -> {
                    Paste paste = Paste.apply(world, sections);
                    file.data().forEach(data -> paste.restore(data.pos(), data.fields(), data.inventory()));
                    return true;
                },
                outcome -> reply(outcome, false));
    }

    WorldCall.Write<Boolean, Imported> dryRun() {
        return new WorldCall.Write<>(LongSet.of(), world -> true, outcome -> reply(outcome, true));
    }

    private Imported reply(Outcome<?> outcome, boolean dryRun) {
        return new Imported(
                outcome.revision(),
                outcome.changedCells(),
                dryRun,
                file.format(),
                file.size(),
                blocks,
                bounds == null ? null : bounds.min(),
                bounds == null ? null : bounds.max(),
                file.frames(),
                unmapped.values().stream().mapToLong(Long::longValue).sum(),
                unmapped.entrySet().stream()
                        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                        .limit(MAX_UNMAPPED)
                        .map(entry -> new Imported.Unmapped(entry.getKey(), entry.getValue()))
                        .toList(),
                packs.stream().map(PackVersion::id).toList(),
                file.notes());
    }
}

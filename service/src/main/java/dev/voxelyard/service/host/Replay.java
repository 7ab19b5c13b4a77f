package dev.voxelyard.service.host;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.PartChange;
import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.engine.store.WorldStore;
import dev.voxelyard.engine.world.World;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.Objects;

/** Brings a world from its last checkpoint to its last revision. It applies the journal, and runs no scripts. */
final class Replay {
    private static final int PAGE = 1000;

    private Replay() {}

    static void run(World world, WorldStore store, Residency residency, Checkpoints checkpoints) {
        WorldStore.Opening opening = store.opening();
        opening.records().forEach(world.records()::restore);
        opening.damagedRecords().forEach(world.records()::markDamaged);
        long revision = opening.checkpointRevision();
        while (revision < opening.revision()) {
            List<ChangeSet> page = store.journal(revision, PAGE, null);
            LongSet columns = new LongOpenHashSet();
            page.forEach(changes -> columns.addAll(changes.columns()));
            residency.loadNow(columns);
            for (ChangeSet changes : page) {
                if (changes.revision() != revision + 1) {
                    throw gapAfter(revision);
                }
                if (!apply(world, changes)) {
                    checkpoints.keepInReplay(changes.revision());
                }
                checkpoints.add(changes);
                revision++;
            }
            if (page.isEmpty()) {
                throw gapAfter(revision);
            }
        }
    }

    /** False if part of the change set belongs in a damaged section. */
    private static boolean apply(World world, ChangeSet changes) {
        boolean whole = true;
        for (SectionChange section : changes.sections()) {
            Column column = Objects.requireNonNull(world.grid().column(section.columnKey()));
            if (column.section(section.sy()) == null) {
                whole = false;
            } else {
                section.applyTo(column);
            }
        }
        for (PartChange part : changes.parts()) {
            if (world.get(part.pos()) == Cell.NONE) {
                whole = false;
            } else {
                world.grid().restore(part);
            }
        }
        changes.records().forEach(record -> world.records().restore(record.key(), record.after()));
        return whole;
    }

    private static StoreException gapAfter(long revision) {
        return new StoreException.Damaged("The journal lacks revision " + (revision + 1), null);
    }
}

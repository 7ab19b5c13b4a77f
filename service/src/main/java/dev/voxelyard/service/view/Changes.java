package dev.voxelyard.service.view;

import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.protocol.view.Frames;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one pass of a scene changed in its columns. Section masks have a bit for each section, from the lowest. */
final class Changes {
    /** Past either of these in one pass, a section goes out whole and not as lists of cells. */
    static final int MAX_DELTAS = 8;

    private static final int MAX_DELTA_CELLS = 128;

    private final Long2ObjectMap<OfColumn> columns = new Long2ObjectLinkedOpenHashMap<>();

    Collection<OfColumn> columns() {
        return columns.values();
    }

    void cellsChanged(SectionChange change, int section) {
        of(change.columnKey()).add(change, section);
    }

    void lightChanged(long key, long sections) {
        of(key).light |= sections;
    }

    private OfColumn of(long key) {
        return columns.computeIfAbsent(key, (long absent) -> new OfColumn(absent));
    }

    /** The changes of one column. */
    static final class OfColumn {
        final long key;

        /** Sections whose cells must be sent whole. */
        long replaced;

        /** Sections whose cells changed, those in {@link #replaced} too. */
        long edited;

        long light;

        private final List<Delta> deltas = new ArrayList<>();

        private OfColumn(long key) {
            this.key = key;
        }

        /** Adds the encoded lists of changed cells, but for those of sections that will be sent whole. */
        void addDeltas(List<byte[]> entries, long wholeSections) {
            for (Delta delta : deltas) {
                if ((wholeSections & (1L << delta.section)) == 0) {
                    entries.add(delta.entry());
                }
            }
        }

        private void add(SectionChange change, int section) {
            long bit = 1L << section;
            edited |= bit;
            if ((replaced & bit) != 0) {
                return;
            }
            int count = 1;
            int cells = change.count();
            for (Delta delta : deltas) {
                count += delta.section == section ? 1 : 0;
                cells += delta.section == section ? delta.change.count() : 0;
            }
            if (count > MAX_DELTAS || cells > MAX_DELTA_CELLS) {
                replaced |= bit;
            } else {
                deltas.add(new Delta(change, section));
            }
        }
    }

    /** A small change, encoded when its first watcher needs it. */
    private static final class Delta {
        final SectionChange change;
        final int section;
        private byte @Nullable [] entry;

        Delta(SectionChange change, int section) {
            this.change = change;
            this.section = section;
        }

        byte[] entry() {
            if (entry == null) {
                entry = Frames.editedCells(change);
            }
            return entry;
        }
    }
}

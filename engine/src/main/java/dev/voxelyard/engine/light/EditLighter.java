package dev.voxelyard.engine.light;

import dev.voxelyard.engine.change.SectionChange;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Map;

/** Applies a few changed cells to their columns, and mends the light around each. */
final class EditLighter {
    private static final int SKY = Channel.SKY.index();

    private final Optics optics;
    private final List<Flood> floods;

    EditLighter(Optics optics, List<Flood> floods) {
        this.optics = optics;
        this.floods = floods;
    }

    /** Applies each column's changes in order. */
    void apply(Map<LitColumn, List<SectionChange>> changes) {
        changes.forEach((column, ofColumn) -> {
            IntArrayList edits = new IntArrayList();
            for (SectionChange change : ofColumn) {
                note(column, change, edits);
                change.applyTo(column.cells);
            }
            // A cell is reset to the light that it ends with, so the sky floor has to be final first.
            moveSkyFloor(column, edits);
            resetCells(column, edits);
            floods.forEach(Flood::run);
        });
    }

    /** Adds two ints for each cell that will treat light in another way: its spot, and the traits that differ. */
    private void note(LitColumn column, SectionChange change, IntArrayList edits) {
        change.forEach((x, y, z, before, after) -> {
            int differing = optics.traits(before) ^ optics.traits(after);
            if (differing != 0 && column.cells.height().contains(y)) {
                edits.add(column.spot(x, y, z));
                edits.add(differing);
            }
        });
    }

    private void moveSkyFloor(LitColumn column, IntArrayList edits) {
        short[] floors = column.skyFloor;
        short[] before = floors.clone();
        for (int at = 0; at < edits.size(); at += 2) {
            int spot = edits.getInt(at);
            int xz = spot & 0xFF;
            if ((edits.getInt(at + 1) & Optics.PASSES_SKY) != 0 && spot >> 8 >= floors[xz] - 1) {
                floors[xz] = floorAfterEdit(column, spot);
            }
        }
        for (int xz = 0; xz < LitColumn.LAYER; xz++) {
            for (int layer = Math.min(before[xz], floors[xz]); layer < Math.max(before[xz], floors[xz]); layer++) {
                floods.get(SKY).reset(column, (layer << 8) | xz);
            }
        }
    }

    /** The sky floor at an edited spot that lies under open sky, or is the one that stopped it. */
    private short floorAfterEdit(LitColumn column, int spot) {
        if (column.isUnderOpenSky(spot) && !optics.stopsSky.test(column.cell(spot))) {
            return column.skyFloor[spot & 0xFF];
        }
        int ground = spot;
        while (ground >= column.firstSpot && !optics.stopsSky.test(column.cell(ground))) {
            ground -= LitColumn.LAYER;
        }
        return (short) ((ground >> 8) + 1);
    }

    private void resetCells(LitColumn column, IntArrayList edits) {
        for (int at = 0; at < edits.size(); at += 2) {
            int differing = edits.getInt(at + 1);
            for (int channel = 0; channel < LitColumn.CHANNELS; channel++) {
                if ((differing & Optics.PASSES_LIGHT) != 0 || Optics.emission(differing, channel) != 0) {
                    floods.get(channel).reset(column, edits.getInt(at));
                }
            }
        }
    }
}

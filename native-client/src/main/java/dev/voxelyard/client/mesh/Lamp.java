package dev.voxelyard.client.mesh;

import dev.voxelyard.client.assets.BlockModel;
import dev.voxelyard.client.assets.ModelTable;
import dev.voxelyard.engine.grid.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A shadeless block whose own cell is bright: its middle within its slab, and its light from 0 to 1. */
public record Lamp(float x, float y, float z, float red, float green, float blue) {
    /** A lake of lava needs no more halos than this. */
    private static final int MOST_IN_A_SLAB = 48;

    /** The bits of a packed light that say that red, green or blue is at least 8. */
    private static final int BRIGHT = 0x888;

    static List<Lamp> allIn(Slab slab, ModelTable table) {
        List<Lamp> lamps = new ArrayList<>();
        for (int dy = 0; dy < SlabPlace.SECTIONS; dy++) {
            Section cells = slab.cells(0, dy, 0);
            if (!cells.mayHold(cell -> table.modelOf(cell).shadeless())) {
                continue;
            }
            for (int index = 0; index < Section.CELLS && lamps.size() < MOST_IN_A_SLAB; index++) {
                int light = slab.light(0, dy, 0).packed(index);
                if ((light & BRIGHT) == 0) {
                    continue;
                }
                BlockModel model = table.models().get(table.indexOf(cells.get(index)));
                if (model.shadeless()) {
                    lamps.add(new Lamp(
                            (index & 15) + middleOf(model, 0),
                            (16 * dy + (index >> 8)) + middleOf(model, 1),
                            ((index >> 4) & 15) + middleOf(model, 2),
                            (light & 15) / 15f,
                            ((light >> 4) & 15) / 15f,
                            ((light >> 8) & 15) / 15f));
                }
            }
        }
        return lamps;
    }

    private static float middleOf(BlockModel model, int axis) {
        return (float) model.quads().stream()
                .flatMapToDouble(quad -> IntStream.range(0, 4)
                        .mapToDouble(corner -> quad.positions().get(3 * corner + axis)))
                .average()
                .orElse(0.5);
    }
}

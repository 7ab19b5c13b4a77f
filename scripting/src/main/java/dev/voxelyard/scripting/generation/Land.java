package dev.voxelyard.scripting.generation;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.space.Pos;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** What the biomes put into a column: the sea and the ground, the structures that stand on it, and the plants. */
record Land(Survey survey, int seaLevel, long seed, int cx, int cz) {
    private static final int STRUCTURE_PRIORITY = 1;

    void drawLayers(Canvas canvas) {
        for (int i = 0; i < 256; i++) {
            Biome biome = survey.biomes().get(i);
            stack(canvas, i, biome.sea(), Math.min(seaLevel, Blueprint.HEIGHT - 1), survey.groundAt(i));
            stack(canvas, i, biome.ground(), survey.groundAt(i), 0);
        }
    }

    List<Stamp> structures() {
        Random dice = new Random(Seeds.of(seed, "structures", cx, cz));
        List<Stamp> stamps = new ArrayList<>();
        for (int i = 0; i < 256; i++) {
            Structure structure = survey.biomes().get(i).structures().draw(dice).orElse(null);
            if (structure != null && survey.groundAt(i) >= seaLevel) {
                Fragment fragment = structure.turns().get(dice.nextInt(4));
                Pos corner = new Pos(
                        x(i) - fragment.size().x() / 2,
                        survey.groundAt(i) - structure.lowering(),
                        z(i) - fragment.size().z() / 2);
                stamps.add(new Stamp.OfFragment(STRUCTURE_PRIORITY, fragment, corner));
            }
        }
        return stamps;
    }

    /** A plant needs solid ground above the sea, and air where it stands. */
    void drawPlants(Canvas canvas, BlockTable blocks) {
        Random dice = new Random(Seeds.of(seed, "plants", cx, cz));
        for (int i = 0; i < 256; i++) {
            int y = survey.groundAt(i) + 1;
            Integer plant = survey.biomes().get(i).plants().draw(dice).orElse(null);
            if (plant != null
                    && y > seaLevel
                    && y < Blueprint.HEIGHT
                    && canvas.get(x(i), y, z(i)) == Cell.AIR
                    && blocks.of(canvas.get(x(i), y - 1, z(i))).shape().solid()) {
                int rotation = dice.nextInt(blocks.get(plant).shape().rotation().count());
                canvas.set(x(i), y, z(i), Cell.withRotation(Cell.of(plant, 0), rotation));
            }
        }
    }

    /** A layer that may not lie below the sea is left out there, and the next one takes its height too. */
    private void stack(Canvas canvas, int index, List<Biome.Layer> layers, int top, int bottom) {
        int y = top;
        int inherited = 0;
        for (int i = 0; i < layers.size(); i++) {
            Biome.Layer layer = layers.get(i);
            if (y < seaLevel && !layer.belowSea()) {
                inherited = Math.max(0, layer.height());
                continue;
            }
            int lowest = layer.height() == Biome.FILL
                    ? bottom + heightFrom(layers, i + 1)
                    : y + 1 - layer.height() - inherited;
            for (; y >= Math.max(0, lowest); y--) {
                canvas.set(x(index), y, z(index), Cell.of(layer.block(), 0));
            }
            inherited = 0;
        }
    }

    private static int heightFrom(List<Biome.Layer> layers, int first) {
        int height = 0;
        for (int i = first; i < layers.size(); i++) {
            height += layers.get(i).height();
        }
        return height;
    }

    private int x(int index) {
        return cx * 16 + (index & 15);
    }

    private int z(int index) {
        return cz * 16 + (index >> 4);
    }
}

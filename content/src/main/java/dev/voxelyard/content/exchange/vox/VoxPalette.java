package dev.voxelyard.content.exchange.vox;

import dev.voxelyard.content.exchange.BlockState;
import dev.voxelyard.content.exchange.Excerpt;
import dev.voxelyard.content.exchange.Oklab;
import dev.voxelyard.content.exchange.Substance;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The 255 colours of an export. If the box has no more kinds of cell than that, each has a colour index of its own,
 * which names its block. Otherwise each has the nearest of some colours that are picked to lie far apart.
 */
final class VoxPalette {
    private static final int SIZE = 255;

    /** From index 1 on. */
    final List<Substance.Coloured> colours;

    private final Int2IntMap indices = new Int2IntOpenHashMap();

    VoxPalette(Excerpt excerpt, IntUnaryOperator colourOf) {
        Int2IntMap counts = excerpt.counts();
        int[] cells = counts.keySet().intStream().sorted().toArray();
        if (cells.length <= SIZE) {
            colours = Arrays.stream(cells)
                    .mapToObj(cell -> new Substance.Coloured(
                            colourOf.applyAsInt(cell),
                            BlockState.of(cell, excerpt.blocks()).toString()))
                    .toList();
            IntStream.range(0, cells.length).forEach(i -> indices.put(cells[i], i + 1));
            return;
        }
        Map<Integer, Integer> uses = new TreeMap<>();
        Arrays.stream(cells).forEach(cell -> uses.merge(colourOf.applyAsInt(cell), counts.get(cell), Integer::sum));
        List<Integer> picked = pick(uses);
        colours = picked.stream().map(rgb -> new Substance.Coloured(rgb, null)).toList();
        List<Oklab> places = picked.stream().map(Oklab::of).toList();
        Map<Integer, Integer> nearest = new HashMap<>();
        for (int cell : cells) {
            int index = nearest.computeIfAbsent(
                    colourOf.applyAsInt(cell), rgb -> Oklab.of(rgb).nearestIn(places));
            indices.put(cell, index + 1);
        }
    }

    int indexOf(int cell) {
        return indices.get(cell);
    }

    /** Each next colour is the one whose cells, all together, are worst served by those before. */
    private static List<Integer> pick(Map<Integer, Integer> uses) {
        List<Integer> all = List.copyOf(uses.keySet());
        List<Oklab> places = all.stream().map(Oklab::of).toList();
        double[] weights = uses.values().stream().mapToDouble(count -> count).toArray();
        double[] errors = weights.clone();
        List<Integer> picked = new ArrayList<>();
        while (picked.size() < Math.min(SIZE, all.size())) {
            int worst = 0;
            for (int i = 1; i < errors.length; i++) {
                worst = errors[i] > errors[worst] ? i : worst;
            }
            picked.add(all.get(worst));
            for (int i = 0; i < errors.length; i++) {
                errors[i] = Math.min(errors[i], weights[i] * places.get(i).squaredDistance(places.get(worst)));
            }
        }
        return picked;
    }
}

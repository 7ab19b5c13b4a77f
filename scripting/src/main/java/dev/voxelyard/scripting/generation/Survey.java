package dev.voxelyard.scripting.generation;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A column before it has cells: its heights and biomes, by z and then x. It is immutable. */
record Survey(Raster heights, List<Biome> biomes) {
    /** Runs the script for a column's biome parameters and heights. Without a function, its maps are all zero. */
    static Survey of(Blueprint blueprint, ScriptPool scripts, int cx, int cz) {
        Blueprint.Sampling sampling = blueprint.heightSampling();
        List<Raster> parameters =
                orZero(scripts.call(script -> script.biomeParameters(cx, cz)), blueprint.parameterCount());
        List<Raster> inputs = blueprint.heightInputs().stream()
                .map(input ->
                        parameters.get(input).resized(sampling.count(), sampling.count(), sampling.interpolation()))
                .toList();
        Raster heights = orZero(scripts.call(script -> script.heights(cx, cz, inputs)), 1)
                .get(0);
        for (int i = 0; i < heights.values.length; i++) {
            heights.values[i] = heights.values[i] > 0 ? Math.min(1, heights.values[i]) : 0;
        }
        List<Raster> climate =
                parameters.stream().map(blueprint.biomeSampling()::spread).toList();
        return new Survey(
                sampling.spread(heights),
                IntStream.range(0, 256)
                        .mapToObj(index -> fittest(blueprint.biomes(), climate, index))
                        .toList());
    }

    /** The y of the ground's top cell. */
    int groundAt(int index) {
        return Math.max(0, Math.min(Blueprint.HEIGHT - 1, (int) (heights.values[index] * Blueprint.HEIGHT)));
    }

    private static List<Raster> orZero(List<Raster> maps, int count) {
        return maps.isEmpty()
                ? Stream.generate(() -> new Raster(1, 1)).limit(count).toList()
                : maps;
    }

    private static Biome fittest(List<Biome> biomes, List<Raster> climate, int index) {
        Biome fittest = biomes.get(0);
        float least = Float.POSITIVE_INFINITY;
        for (Biome biome : biomes) {
            float distance = biome.distance(climate, index);
            if (distance < least) {
                least = distance;
                fittest = biome;
            }
        }
        return fittest;
    }
}

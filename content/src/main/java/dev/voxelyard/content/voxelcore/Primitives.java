package dev.voxelyard.content.voxelcore;

import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.engine.block.Look;
import dev.voxelyard.engine.block.Model;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Reads boxes, and the geometry of {@code model-primitives}. */
final class Primitives {
    /** Far beyond any block, which spans 16 cells at most, and small enough for every client's arithmetic. */
    private static final int MAX_COORDINATE = 1024;

    private Primitives() {}

    static Model.Custom read(Members json, ContentBuilder content) {
        List<Model.Cuboid> cuboids = new ArrayList<>();
        for (Object element : json.list("aabbs")) {
            List<?> row = json.asList("aabbs", element);
            Hitbox box = box(json, "aabbs", row);
            List<String> textures = cuboidTextures(json, row, content);
            LookSettings.checkTextures(textures, json.place("aabbs"), content);
            cuboids.add(new Model.Cuboid(box, textures));
        }
        List<Model.Tetragon> tetragons = new ArrayList<>();
        for (Object element : json.list("tetragons")) {
            List<?> row = json.asList("tetragons", element);
            double[] values = coordinates(json, "tetragons", row, 9);
            if (row.size() < 10) {
                throw json.error("tetragons", "needs a texture name after the 9 numbers of each");
            }
            String texture = json.asString("tetragons", row.get(9));
            LookSettings.checkTextures(List.of(texture), json.place("tetragons"), content);
            tetragons.add(new Model.Tetragon(vector(values, 0), vector(values, 3), vector(values, 6), texture));
        }
        return new Model.Custom(null, cuboids, tetragons);
    }

    /** A box from a corner and a size. A negative size reaches back from the corner. */
    static Hitbox box(Members json, String key, List<?> row) {
        double[] values = coordinates(json, key, row, 6);
        return new Hitbox(
                values[0] + Math.min(0, values[3]),
                values[1] + Math.min(0, values[4]),
                values[2] + Math.min(0, values[5]),
                Math.abs(values[3]),
                Math.abs(values[4]),
                Math.abs(values[5]));
    }

    private static List<String> cuboidTextures(Members json, List<?> row, ContentBuilder content) {
        if (row.size() == 7) {
            return Collections.nCopies(6, json.asString("aabbs", row.get(6)));
        }
        if (row.size() == 12) {
            return row.stream()
                    .skip(6)
                    .map(name -> json.asString("aabbs", name))
                    .toList();
        }
        content.report(json.warning("aabbs", "needs 1 or 6 texture names after the 6 numbers of each box"));
        return Collections.nCopies(6, Look.MISSING_TEXTURE);
    }

    private static double[] coordinates(Members json, String key, List<?> row, int count) {
        double[] values = json.numbers(key, row, count);
        if (Arrays.stream(values).anyMatch(value -> Math.abs(value) > MAX_COORDINATE)) {
            throw json.error(key, "needs numbers from -" + MAX_COORDINATE + " to " + MAX_COORDINATE);
        }
        return values;
    }

    private static Vec3 vector(double[] values, int first) {
        return new Vec3(values[first], values[first + 1], values[first + 2]);
    }
}

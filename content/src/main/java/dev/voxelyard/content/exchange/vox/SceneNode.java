package dev.voxelyard.content.exchange.vox;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A node of the scene graph. */
sealed interface SceneNode {
    boolean hidden();

    /** Turns and moves its child. */
    record Transform(boolean hidden, int child, int layer, List<Key<Pose>> keys) implements SceneNode {}

    record Group(boolean hidden, IntList children) implements SceneNode {}

    /** Shows one of its models at a time. */
    record Figure(boolean hidden, List<Key<Integer>> keys) implements SceneNode {}

    /** A value that holds from a frame on. */
    record Key<T>(int frame, T value) {}

    static Transform transform(ChunkInput chunk) {
        boolean hidden = isHidden(chunk.dictionary());
        int child = chunk.integer();
        int unusedReserved = chunk.integer();
        int layer = chunk.integer();
        List<Key<Pose>> keys = new ArrayList<>();
        for (int left = chunk.count(4); left > 0; left--) {
            Map<String, String> frame = chunk.dictionary();
            keys.add(new Key<>(frameOf(frame), Pose.parse(frame.get("_r"), frame.get("_t"))));
        }
        return new Transform(hidden, child, layer, keys.isEmpty() ? List.of(new Key<>(0, Pose.NONE)) : keys);
    }

    static Group group(ChunkInput chunk) {
        boolean hidden = isHidden(chunk.dictionary());
        IntList children = new IntArrayList();
        for (int left = chunk.count(4); left > 0; left--) {
            children.add(chunk.integer());
        }
        return new Group(hidden, children);
    }

    static Figure shape(ChunkInput chunk) {
        boolean hidden = isHidden(chunk.dictionary());
        List<Key<Integer>> keys = new ArrayList<>();
        for (int left = chunk.count(8); left > 0; left--) {
            int model = chunk.integer();
            keys.add(new Key<>(frameOf(chunk.dictionary()), model));
        }
        return new Figure(hidden, keys);
    }

    static boolean isHidden(Map<String, String> attributes) {
        return "1".equals(attributes.get("_hidden"));
    }

    /** The value of the last key up to a frame, or of the earliest if there is none yet. Keys come in any order. */
    static <T> T at(List<Key<T>> keys, int frame) {
        Comparator<Key<T>> byFrame = Comparator.comparingInt(Key::frame);
        return keys.stream()
                .filter(key -> key.frame() <= frame)
                .max(byFrame)
                .or(() -> keys.stream().min(byFrame))
                .orElseThrow()
                .value();
    }

    private static int frameOf(Map<String, String> attributes) {
        return Math.max(0, Math.min(Integer.MAX_VALUE - 1, Pose.whole(attributes.getOrDefault("_f", "0"))));
    }
}

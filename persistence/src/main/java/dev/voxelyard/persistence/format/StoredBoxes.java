package dev.voxelyard.persistence.format;

import dev.voxelyard.engine.space.CellBox;
import java.util.List;
import java.util.stream.IntStream;

/** Boxes in an {@code integer[]} column: for each, its lowest x, y and z, then its highest. */
public final class StoredBoxes {
    private static final int NUMBERS_IN_BOX = 6;

    private StoredBoxes() {}

    public static int[] flatten(List<CellBox> boxes) {
        return boxes.stream()
                .flatMapToInt(
                        box -> IntStream.of(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ()))
                .toArray();
    }

    public static List<CellBox> read(Integer[] numbers) {
        return IntStream.iterate(0, at -> at < numbers.length, at -> at + NUMBERS_IN_BOX)
                .mapToObj(at -> new CellBox(
                        numbers[at],
                        numbers[at + 1],
                        numbers[at + 2],
                        numbers[at + 3],
                        numbers[at + 4],
                        numbers[at + 5]))
                .toList();
    }
}

package dev.voxelyard.client.app;

import dev.voxelyard.engine.player.Gaze;
import dev.voxelyard.engine.space.Vec3;
import java.util.Arrays;

/** Where a camera is, and where it looks. */
public record Viewpoint(Vec3 eye, Gaze gaze) {
    private static final double FARTHEST = 1_000_000;

    /**
     * Reads {@code X,Y,Z,YAW,PITCH}, as in the web viewer's addresses.
     *
     * @throws IllegalArgumentException with one line that says what is wanted
     */
    public static Viewpoint parse(String text) {
        double[] numbers = Arrays.stream(text.split(",", -1))
                .mapToDouble(part -> part.strip().matches("[-+]?\\d*\\.?\\d+") ? Double.parseDouble(part) : Double.NaN)
                .toArray();
        if (numbers.length != 5 || !Arrays.stream(numbers).allMatch(number -> Math.abs(number) <= FARTHEST)) {
            throw new IllegalArgumentException(
                    "The camera is '" + text + "', and must be X,Y,Z,YAW,PITCH: five numbers of at most a million.");
        }
        return new Viewpoint(new Vec3(numbers[0], numbers[1], numbers[2]), new Gaze(numbers[3], numbers[4], 0));
    }
}

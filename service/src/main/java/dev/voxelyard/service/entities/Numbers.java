package dev.voxelyard.service.entities;

import dev.voxelyard.engine.entity.Bounds;
import dev.voxelyard.engine.entity.Matrix;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import java.util.List;
import java.util.Objects;

/** Reads a request's numbers. Where the engine would bring a value into range, a caller is told instead. */
final class Numbers {
    private Numbers() {}

    static double within(String member, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw new ApiException(
                    ErrorCode.INVALID_VALUE,
                    "'" + member + "' holds " + value + ", and takes numbers from " + (long) min + " to " + (long) max
                            + ".");
        }
        return value;
    }

    static Vec3 vector(String member, List<Double> numbers, double min, double max) {
        double[] values = all(member, numbers, 3, min, max);
        return new Vec3(values[0], values[1], values[2]);
    }

    static Vec3 velocity(List<Double> numbers) {
        return vector("velocity", numbers, -Bounds.MAX_SPEED, Bounds.MAX_SPEED);
    }

    static Matrix matrix(String member, List<Double> numbers) {
        return Matrix.of(all(member, numbers, 16, -Bounds.MAX_FACTOR, Bounds.MAX_FACTOR));
    }

    private static double[] all(String member, List<Double> numbers, int count, double min, double max) {
        if (numbers.size() != count || numbers.stream().anyMatch(Objects::isNull)) {
            throw new ApiException(ErrorCode.MALFORMED, "'" + member + "' must be a list of " + count + " numbers.");
        }
        return numbers.stream()
                .mapToDouble(number -> within(member, number, min, max))
                .toArray();
    }
}

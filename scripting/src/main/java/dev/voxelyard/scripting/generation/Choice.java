package dev.voxelyard.scripting.generation;

import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Weighted options, one of which is taken with some chance. */
record Choice<T>(float chance, List<Option<T>> options) {
    record Option<T>(T value, float weight) {}

    static <T> Choice<T> none() {
        return new Choice<>(0, List.of());
    }

    Optional<T> draw(Random dice) {
        if (options.isEmpty() || !(dice.nextDouble() < chance)) {
            return Optional.empty();
        }
        double left =
                dice.nextDouble() * options.stream().mapToDouble(Option::weight).reduce(0, Double::sum);
        for (Option<T> option : options) {
            left -= option.weight();
            if (left <= 0) {
                return Optional.of(option.value());
            }
        }
        return Optional.of(options.get(options.size() - 1).value());
    }
}

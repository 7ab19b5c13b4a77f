package dev.voxelyard.engine.light;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A stack of cells, each a column and a spot in it. */
final class SpotStack {
    private static final int INITIAL_CAPACITY = 64;
    private static final int KEPT_CAPACITY = 2048;

    private @Nullable LitColumn[] columns = new LitColumn[INITIAL_CAPACITY];
    private int[] spots = new int[INITIAL_CAPACITY];
    private int size;

    void push(LitColumn column, int spot) {
        if (size == spots.length) {
            columns = Arrays.copyOf(columns, 2 * size);
            spots = Arrays.copyOf(spots, 2 * size);
        }
        columns[size] = column;
        spots[size++] = spot;
    }

    /** Empties the stack into an action, and gives back the memory that a large edit made it take. */
    void drain(Action action, int level) {
        while (size > 0) {
            LitColumn column = Objects.requireNonNull(columns[--size]);
            columns[size] = null;
            action.accept(column, spots[size], level);
        }
        if (spots.length > KEPT_CAPACITY) {
            columns = new LitColumn[KEPT_CAPACITY];
            spots = new int[KEPT_CAPACITY];
        }
    }

    /** Takes one cell, with the level of the stack that it came from. */
    @FunctionalInterface
    interface Action {
        void accept(LitColumn column, int spot, int level);
    }
}

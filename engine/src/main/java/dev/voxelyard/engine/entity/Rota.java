package dev.voxelyard.engine.entity;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * Bounds one kind of a tick's work. Heaps of entities cost their square and large fast bodies their volume, so when
 * the work runs out the rest wait, and go first in the next tick. The world then runs slowly, and stays responsive.
 */
final class Rota {
    /** Cells and neighbours looked at. A small body on the ground takes about thirty. */
    static final long WORK_PER_TICK = 1_000_000;

    private final LongSupplier workSoFar;
    private int first;

    Rota(LongSupplier workSoFar) {
        this.workSoFar = workSoFar;
    }

    void run(List<Entity> entities, Consumer<Entity> work) {
        long limit = workSoFar.getAsLong() + WORK_PER_TICK;
        int done = 0;
        for (; done < entities.size() && workSoFar.getAsLong() < limit; done++) {
            work.accept(entities.get((first + done) % entities.size()));
        }
        first = done == entities.size() ? 0 : (first + done) % entities.size();
    }
}

package dev.voxelyard.engine.screen;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of a screen that follow from the world, and are not stored. It is asked on the world's writer. */
public interface Workings {
    Workings NONE = new Workings() {};

    /** How full each {@link Element.Gauge} of the layout is, in their order, from 0 to 1. */
    default List<Double> gauges() {
        return List.of();
    }

    default @Nullable CraftingGrid grid() {
        return null;
    }
}

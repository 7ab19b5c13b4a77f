package dev.voxelyard.engine.construction;

import java.util.List;

/**
 * A welder or a grinder, in one of four tiers.
 *
 * @param speed multiplies its work
 * @param distance multiplies its reach
 */
public record Tool(String name, boolean welds, double speed, double distance) {
    public static final int COOLDOWN_MILLIS = 250;

    public static final List<Tool> ALL = List.of(
            new Tool("Welder", true, 1, 1),
            new Tool("Welder2", true, 1.5, 1.2),
            new Tool("Welder3", true, 2, 1.4),
            new Tool("Welder4", true, 5, 1.6),
            new Tool("AngleGrinder", false, 1, 1),
            new Tool("AngleGrinder2", false, 1.5, 1.2),
            new Tool("AngleGrinder3", false, 2, 1.4),
            new Tool("AngleGrinder4", false, 5, 1.6));

    private static final double WELDER_AMOUNT_PER_SECOND = 1;
    private static final double GRINDER_AMOUNT_PER_SECOND = 2;
    private static final double BASE_REACH_METRES = 2;

    /** The seconds of work that one hit does. */
    public double amount(ToolSpeeds world) {
        double perSecond =
                welds ? world.welder() * WELDER_AMOUNT_PER_SECOND : world.grinder() * GRINDER_AMOUNT_PER_SECOND;
        return perSecond * speed * COOLDOWN_MILLIS / 1000.0;
    }

    public double reachMetres() {
        return BASE_REACH_METRES * distance;
    }
}

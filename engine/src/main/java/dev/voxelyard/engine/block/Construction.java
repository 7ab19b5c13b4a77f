package dev.voxelyard.engine.block;

import dev.voxelyard.engine.field.Field;
import dev.voxelyard.engine.field.FieldType;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of a block type whose blocks are instances: they are welded up and ground down, and have an id, a class and
 * properties. An instance is stored in place of its origin's fields, so such a type declares none, and its variant is
 * its {@link Stage}.
 *
 * @param size the grid that it is made for
 * @param grid the grid of the world that has it
 * @param buildable whether it can be placed by itself, and not only written or built as a partner
 * @param partner the block that placing it also builds, on its top
 */
public record Construction(
        Identity identity,
        GridSize size,
        GridSize grid,
        Work work,
        Machine machine,
        List<MountPoint> mountPoints,
        boolean buildable,
        @Nullable String partner) {

    /** The stored field that tells an instance from those that were in its cell before. */
    public static final Field SERIAL = new Field("$serial", FieldType.INT64, 1);

    public Construction {
        mountPoints = List.copyOf(mountPoints);
    }

    Construction on(GridSize worldGrid) {
        return new Construction(identity, size, worldGrid, work, machine, mountPoints, buildable, partner);
    }

    /** How many of the world's cells lie along one of the block's own. */
    public int scale() {
        return size == GridSize.LARGE && grid == GridSize.SMALL ? GridSize.RATIO : 1;
    }

    /** Why a block type cannot be written in its world, or null if it can. */
    public static @Nullable String misfit(BlockDefinition block) {
        Construction construction = block.construction();
        return construction != null && construction.size == GridSize.SMALL && construction.grid == GridSize.LARGE
                ? block.name()
                        + " is a small block, and this world's 'grid' setting is large. It needs a world made with \"grid\": \"small\""
                : null;
    }

    /**
     * What a type is.
     *
     * @param id with {@code type}, the key of the definition
     * @param className the nearest of its classes that has properties of its own
     * @param classes its own class, and then each parent
     * @param definitionClasses the same for its definition
     */
    public record Identity(
            String id, String type, String className, List<String> classes, List<String> definitionClasses) {}

    /**
     * What building a block takes.
     *
     * @param seconds the work that welds it from nothing to whole
     * @param disassembleRatio how many times that work it takes to grind it away
     * @param stages the rising shares of its integrity at which each step of the build ends; past the last, it functions
     */
    public record Work(double maxIntegrity, double seconds, double disassembleRatio, List<Double> stages) {
        public double functionalShare() {
            return stages.isEmpty() ? 1 : stages.get(stages.size() - 1);
        }

        public Stage stageAt(double share) {
            if (share >= 1) {
                return Stage.FINISHED;
            }
            if (share >= functionalShare()) {
                return Stage.PRIMED;
            }
            return share < frameShare() ? Stage.FRAME : Stage.PLATED;
        }

        /** The share that a block has when it is written at a stage. */
        public double shareAt(Stage stage) {
            return switch (stage) {
                case FRAME -> Math.min(0.01, frameShare() / 2);
                case PLATED -> frameShare();
                case PRIMED -> functionalShare();
                case FINISHED, OPEN -> 1;
            };
        }

        private double frameShare() {
            return stages.size() > 1 ? stages.get(0) : functionalShare() / 2;
        }
    }

    /** An area where other blocks attach, between two corners in the block's own cells. */
    public record MountPoint(Direction normal, Vec3 start, Vec3 end, boolean enabled, boolean isDefault) {}

    /** The variants of a constructed block, in the order of its looks. */
    public enum Stage {
        FINISHED(0),
        FRAME(1),
        PLATED(2),
        PRIMED(3),
        /** Only doors have it. Bodies pass through. */
        OPEN(4);

        public static final int VARIANT_BITS = 3;

        public final int variant;

        Stage(int variant) {
            this.variant = variant;
        }

        /** The stage that a constructed block's origin cell shows. */
        public static Stage of(BlockDefinition block, int cell) {
            int variant = block.appearance().variantOf(cell);
            return variant < Math.min(block.appearance().looks().size(), values().length)
                    ? values()[variant]
                    : FINISHED;
        }
    }
}

package dev.voxelyard.engine.construction;

import dev.voxelyard.engine.block.Construction;
import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.Feature;
import dev.voxelyard.engine.world.PlayerActions;
import dev.voxelyard.engine.world.RuleViolation;
import dev.voxelyard.engine.world.World;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Welds and grinds a world's instances, and keeps its players to their tools' reach and cooldown. */
public final class Toolwork implements Feature {
    /** Shares this near to none or all are that, so that rounding never costs a further hit. */
    private static final double SLACK = 1e-9;

    private static final long COOLDOWN_NANOS = Tool.COOLDOWN_MILLIS * 1_000_000L;

    private final World world;
    private final LongSupplier clock;
    private final Map<Long, Long> readyAt = new HashMap<>();
    private final Map<Long, Long> readyAtIfKept = new HashMap<>();

    /** The clock counts nanoseconds. */
    public Toolwork(World world, LongSupplier clock) {
        this.world = world;
        this.clock = clock;
    }

    public static Toolwork of(World world) {
        return world.features().get(Toolwork.class, () -> new Toolwork(world, System::nanoTime));
    }

    /** The nanoseconds until a player may hit again; 0 if it may now. */
    public long cooldown(long player) {
        long now = clock.getAsLong();
        return Math.max(0, readyAt.getOrDefault(player, now) - now);
    }

    /** As {@link #hit}, by a player whose body must be in reach. It then rests for each hit that did work. */
    public Result hitAs(long player, Box body, Pos pos, Tool tool, int hits) {
        Instance instance = Instances.require(world, pos);
        CellBox cells = instance.footprint();
        double metres = instance.construction().grid().metres
                * new Vec3(
                                gap(body.minX(), body.maxX(), cells.minX(), cells.maxX()),
                                gap(body.minY(), body.maxY(), cells.minY(), cells.maxY()),
                                gap(body.minZ(), body.maxZ(), cells.minZ(), cells.maxZ()))
                        .length();
        if (metres > tool.reachMetres() + SLACK) {
            throw new RuleViolation(String.format(
                    Locale.ROOT,
                    "%s is %.2f m from player %d, and the reach of %s is %.1f m",
                    instance.block().name(),
                    metres,
                    player,
                    tool.name(),
                    tool.reachMetres()));
        }
        Result result = hit(pos, tool, hits, player);
        readyAtIfKept.put(player, clock.getAsLong() + Math.max(1, result.hits()) * COOLDOWN_NANOS);
        return result;
    }

    /** Hits the block at a cell up to {@code hits} times: until it is whole, or is ground away and breaks. */
    public Result hit(Pos pos, Tool tool, int hits, long player) {
        Instance instance = Instances.require(world, pos);
        Construction.Work work = instance.construction().work();
        double amount = tool.amount(ToolSpeeds.of(world));
        double step = amount / work.seconds() / (tool.welds() ? 1 : work.disassembleRatio());
        double left = tool.welds() ? 1 - instance.health() : instance.health();
        int needed = (int) Math.ceil((left - SLACK) / step);
        int made = Math.min(hits, needed);
        if (tool.welds()) {
            double health = made == needed ? 1 : instance.health() + made * step;
            return new Result(
                    amount,
                    made,
                    made == 0
                            ? instance
                            : Instances.save(world, instance.withShares(Math.max(instance.built(), health), health)));
        }
        if (made == needed) {
            PlayerActions.destruct(world, pos, player);
            return new Result(amount, made, null);
        }
        return new Result(
                amount,
                made,
                Instances.save(
                        world, instance.withShares(instance.built() - made * step, instance.health() - made * step)));
    }

    @Override
    public void operationEnded(boolean kept) {
        if (kept && !readyAtIfKept.isEmpty()) {
            long now = clock.getAsLong();
            readyAt.values().removeIf(time -> time - now <= 0);
            readyAt.putAll(readyAtIfKept);
        }
        readyAtIfKept.clear();
    }

    private static double gap(double low, double high, int firstCell, int lastCell) {
        return Math.max(0, Math.max(firstCell - high, low - lastCell - 1));
    }

    /**
     * What some hits came to.
     *
     * @param amount the seconds of work in one hit
     * @param hits how many did work
     * @param instance null if it was ground away
     */
    public record Result(double amount, int hits, @Nullable Instance instance) {}
}

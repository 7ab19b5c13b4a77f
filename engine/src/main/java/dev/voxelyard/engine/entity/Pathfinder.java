package dev.voxelyard.engine.entity;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.World;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An A* search for a walker that is two cells high. It stands on obstacle blocks, goes to the eight cells around it,
 * cuts no corner, climbs up to its jump height and drops one cell.
 */
public final class Pathfinder {
    private static final int HEIGHT = 2;
    private static final int[][] STEPS = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}};

    private final World world;
    private final int jumpHeight;
    private final Map<String, Integer> tagCosts;

    /** {@code tagCosts} adds to the cost of a step into or onto a block with such a tag. A plain step costs 1. */
    public Pathfinder(World world, int jumpHeight, Map<String, Integer> tagCosts) {
        this.world = world;
        this.jumpHeight = jumpHeight;
        this.tagCosts = tagCosts;
    }

    /**
     * The way to a target; if none is found within {@code maxVisited} cells, to the nearest of those.
     *
     * @param onVisit is run for each cell, and may end the search by throwing
     */
    public Route find(Pos start, Pos target, int maxVisited, Runnable onVisit) {
        PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(node -> node.cost + node.distance));
        Set<Pos> visited = new HashSet<>();
        Node nearest = new Node(start, null, 0, distance(start, target));
        open.add(nearest);
        while (!open.isEmpty() && visited.size() < maxVisited) {
            Node node = open.remove();
            if (!visited.add(node.pos)) {
                continue;
            }
            onVisit.run();
            boolean arrived = node.pos.x() == target.x()
                    && node.pos.z() == target.z()
                    && Math.abs((long) node.pos.y() - target.y()) < HEIGHT;
            nearest = arrived || node.distance < nearest.distance ? node : nearest;
            if (arrived) {
                break;
            }
            for (int[] step : STEPS) {
                Pos next = step(node.pos, step[0], step[1]);
                if (next != null && !visited.contains(next)) {
                    double cost = distance(node.pos, next) + penalty(next) + penalty(next.plus(0, -1, 0));
                    open.add(new Node(next, node, node.cost + cost, distance(next, target)));
                }
            }
        }
        List<Pos> cells = new ArrayList<>();
        for (Node node = nearest; node != null; node = node.from) {
            cells.add(node.pos);
        }
        return new Route(cells, visited.size());
    }

    /** Where the walker stands after a step, or null if it cannot take it. */
    private @Nullable Pos step(Pos from, int x, int z) {
        for (int rise = -1; rise <= jumpHeight; rise++) {
            Pos to = from.plus(x, rise, z);
            int above = Math.max(0, rise);
            if (world.get(to.plus(0, -1, 0)) != Cell.NONE
                    && isObstacle(to.plus(0, -1, 0))
                    && isFree(to, HEIGHT + above - rise)
                    && isFree(from.plus(0, HEIGHT, 0), above)
                    && (x == 0
                            || z == 0
                            || (isFree(from.plus(x, above, 0), HEIGHT) && isFree(from.plus(0, above, z), HEIGHT)))) {
                return to;
            }
        }
        return null;
    }

    private boolean isFree(Pos bottom, int height) {
        for (int y = 0; y < height; y++) {
            if (isObstacle(bottom.plus(0, y, 0))) {
                return false;
            }
        }
        return true;
    }

    private boolean isObstacle(Pos pos) {
        int cell = world.get(pos);
        return cell == Cell.NONE
                ? pos.y() <= world.grid().height().maxY()
                : world.blocks().of(cell).shape().obstacle();
    }

    private double penalty(Pos pos) {
        int cell = world.get(pos);
        return cell == Cell.NONE || tagCosts.isEmpty()
                ? 0
                : world.blocks().of(cell).tags().stream()
                        .mapToDouble(tag -> tagCosts.getOrDefault(tag, 0))
                        .sum();
    }

    private static double distance(Pos a, Pos b) {
        return Math.sqrt(Sensing.distanceSquared(new Vec3(a.x(), a.y(), a.z()), new Vec3(b.x(), b.y(), b.z())));
    }

    /**
     * What a search found.
     *
     * @param cells from the end back to the start
     */
    public record Route(List<Pos> cells, int visited) {}

    private record Node(Pos pos, @Nullable Node from, double cost, double distance) {}
}

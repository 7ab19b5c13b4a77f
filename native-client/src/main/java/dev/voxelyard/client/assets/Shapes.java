package dev.voxelyard.client.assets;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.collision.Obstacles;
import dev.voxelyard.engine.ray.Ray;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.protocol.view.ViewMirror;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The room that the loaded blocks take. It belongs to the mirror's thread. */
public record Shapes(ViewMirror mirror, ModelTable table) implements Obstacles {
    /** No block is longer than this, so the way from a segment to its origin ends. */
    private static final int LONGEST_SIDE = 128;

    /** The cell from which an extended block reaches to this one. Any other block is its own origin. */
    public Pos originOf(Pos pos) {
        int cell = cellAt(pos);
        BakedBlock block = table.blockOf(cell);
        int segment = block != null && block.extended() ? Cell.segment(cell) : 0;
        List<List<Integer>> axes = table.bodyOf(cell).shapeOf(cell).axes();
        Pos at = pos;
        for (int steps = 0; segment != 0 && steps < LONGEST_SIDE; steps++) {
            Pos next = at;
            for (int bit = 0; bit < axes.size(); bit++) {
                List<Integer> axis = axes.get(bit);
                next = ((segment >> bit) & 1) == 0 ? next : next.plus(-axis.get(0), -axis.get(1), -axis.get(2));
            }
            if (Cell.block(cellAt(next)) != Cell.block(cell)) {
                break;
            }
            at = next;
            segment = Cell.segment(cellAt(next));
        }
        return at;
    }

    /** The whole hitboxes of the block that covers a cell, in the world's coordinates. */
    public List<Box> hitboxes(Pos pos) {
        int cell = cellAt(pos);
        if (Cell.block(cell) == Cell.AIR) {
            return List.of();
        }
        Pos origin = originOf(pos);
        return table.bodyOf(cell).shapeOf(cell).hitboxes().stream()
                .map(box -> new Box(box.get(0), box.get(1), box.get(2), box.get(3), box.get(4), box.get(5))
                        .moved(origin.x(), origin.y(), origin.z()))
                .toList();
    }

    /** As on the server, each hitbox is cut to its cell, and what is not loaded, is damaged or lies below is a wall. */
    @Override
    public void collect(Box area, List<Box> found) {
        for (int y = floor(area.minY()); y <= floor(area.maxY()); y++) {
            for (int z = floor(area.minZ()); z <= floor(area.maxZ()); z++) {
                for (int x = floor(area.minX()); x <= floor(area.maxX()); x++) {
                    if (!mirror.columns().contains(ColumnKey.ofCell(x, z))
                            || y < mirror.header().height().minY()) {
                        found.add(new Box(x, y, z, x + 1, y + 1, z + 1));
                    } else {
                        collect(new Pos(x, y, z), found);
                    }
                }
            }
        }
    }

    /** The nearest hitbox of a selectable block along a ray of finite length, or null. */
    public @Nullable BlockHit pick(Ray ray) {
        Pos pos = cellAround(ray.start());
        for (double entered = 0; entered < ray.limit(); ) {
            BlockHit hit = hitIn(pos, ray);
            if (hit != null) {
                return hit;
            }
            double leavesX = leaves(pos.x(), ray.start().x(), ray.direction().x());
            double leavesY = leaves(pos.y(), ray.start().y(), ray.direction().y());
            double leavesZ = leaves(pos.z(), ray.start().z(), ray.direction().z());
            entered = Math.min(leavesX, Math.min(leavesY, leavesZ));
            if (entered == leavesX) {
                pos = pos.plus(ray.direction().x() > 0 ? 1 : -1, 0, 0);
            } else if (entered == leavesY) {
                pos = pos.plus(0, ray.direction().y() > 0 ? 1 : -1, 0);
            } else {
                pos = pos.plus(0, 0, ray.direction().z() > 0 ? 1 : -1);
            }
        }
        return null;
    }

    /** Whether a point lies in a cell of liquid. */
    public boolean isLiquidAt(Vec3 point) {
        int cell = cellAt(cellAround(point));
        return table.modelOf(cell).liquid() || table.bodyOf(cell).liquid();
    }

    private void collect(Pos pos, List<Box> found) {
        // A block's state is that of its origin.
        if (!table.bodyOf(cellAt(originOf(pos))).obstacle()) {
            return;
        }
        for (Box box : hitboxes(pos)) {
            Box part = new Box(
                    Math.max(box.minX(), pos.x()),
                    Math.max(box.minY(), pos.y()),
                    Math.max(box.minZ(), pos.z()),
                    Math.min(box.maxX(), pos.x() + 1),
                    Math.min(box.maxY(), pos.y() + 1),
                    Math.min(box.maxZ(), pos.z() + 1));
            if (part.minX() < part.maxX() && part.minY() < part.maxY() && part.minZ() < part.maxZ()) {
                found.add(part);
            }
        }
    }

    private @Nullable BlockHit hitIn(Pos pos, Ray ray) {
        int cell = cellAt(pos);
        Box.Hit nearest = null;
        for (Box box : table.bodyOf(cell).selectable() ? hitboxes(pos) : List.<Box>of()) {
            Box.Hit hit = box.hit(ray);
            nearest = hit != null && (nearest == null || hit.t() < nearest.t()) ? hit : nearest;
        }
        if (nearest == null) {
            return null;
        }
        // An extended block may be met in another of its cells than the one that the ray came through.
        Direction normal = nearest.normal();
        Pos inside = cellAround(ray.at(nearest.t()).along(new Vec3(normal.x, normal.y, normal.z), -1e-4));
        Pos origin = originOf(pos);
        Pos met = originOf(inside).equals(origin) ? inside : pos;
        return new BlockHit(met, origin, cellAt(met), normal, nearest.t());
    }

    /** Air where nothing is loaded, and {@link Cell#NONE} in a damaged section. */
    private int cellAt(Pos pos) {
        boolean loaded = mirror.section(ColumnKey.ofCell(pos.x(), pos.z()), pos.y() >> 4) != null;
        return loaded ? mirror.cell(pos.x(), pos.y(), pos.z()) : Cell.AIR;
    }

    private static double leaves(int cell, double start, double speed) {
        return speed == 0 ? Double.POSITIVE_INFINITY : (cell + (speed > 0 ? 1 : 0) - start) / speed;
    }

    private static Pos cellAround(Vec3 point) {
        return new Pos(floor(point.x()), floor(point.y()), floor(point.z()));
    }

    private static int floor(double coordinate) {
        return (int) Math.floor(coordinate);
    }

    /**
     * Where a ray met a block.
     *
     * @param pos the cell that was met; a new block would go one step along {@code normal} from it
     * @param origin differs from {@code pos} for a segment of an extended block
     * @param cell {@link Cell#NONE} in a damaged section
     * @param distance in lengths of the ray's direction
     */
    public record BlockHit(Pos pos, Pos origin, int cell, Direction normal, double distance) {}
}

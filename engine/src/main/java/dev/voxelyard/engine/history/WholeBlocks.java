package dev.voxelyard.engine.history;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Orientation;
import dev.voxelyard.engine.block.Shape;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.World;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an {@link Undo} from cutting extended blocks apart. The cells that a block would lose or gain stand or fall
 * together, and holding them back may hold back the blocks that were to take their place.
 *
 * <p>A world may hold a block that lacks some segments. While the plan meets no conflict over extended blocks, a gap
 * that it leaves is one that was there before, and so is restored. Otherwise there is no telling, and it leaves none.
 */
final class WholeBlocks {
    private final UndoPlan plan;
    private final World world;
    private final boolean conflicts;
    private final View present;
    private final View wanted;
    private final Deque<Pos> heldBack = new ArrayDeque<>();

    private WholeBlocks(UndoPlan plan, World world, boolean conflicts) {
        this.plan = plan;
        this.world = world;
        this.conflicts = conflicts;
        this.present = new View(world::get);
        this.wanted = new View(this::wantedAt);
    }

    /** Unmarks the restored cells that would leave part of a block. */
    static void keep(UndoPlan plan, World world) {
        boolean conflicts = plan.sections().stream().anyMatch(WholeBlocks::hasConflict);
        // Blocks of different times may claim one segment, so what is left after a round is looked at again.
        while (new WholeBlocks(plan, world, conflicts).holdBack()) {
            plan.sections().forEach(section -> section.planned.and(section.restored));
            conflicts = true;
        }
    }

    /** False if no cell of an extended block had to stay. */
    private boolean holdBack() {
        boolean any = false;
        for (PlannedSection section : plan.sections()) {
            BitSet cells = section.hasExtended ? section.planned : new BitSet(0);
            for (int index = cells.nextSetBit(0); index >= 0; index = cells.nextSetBit(index + 1)) {
                any |= mustStay(section, index);
            }
        }
        return any;
    }

    private boolean mustStay(PlannedSection section, int index) {
        Pos pos = section.pos(index);
        if (!moves(pos) || (section.restored.get(index) && !arrivesAlone(pos) && !leavesAlone(pos))) {
            return false;
        }
        section.restored.clear(index);
        heldBack.add(pos);
        while (!heldBack.isEmpty()) {
            Pos held = heldBack.remove();
            present.holdBlockAt(held);
            wanted.holdBlockAt(held);
        }
        return true;
    }

    /** Whether a segment would come back without its origin, or an origin without all its segments. */
    private boolean arrivesAlone(Pos pos) {
        int cell = wanted.get(pos);
        if (!plan.isExtended(cell)) {
            return false;
        }
        if (Cell.segment(cell) != 0) {
            return wanted.originOf(pos) == null;
        }
        return conflicts
                && footprint(pos, cell).anyMatch(other -> world.get(other) != Cell.NONE && !wanted.owns(pos, other));
    }

    /** Whether a segment would go without its origin, or an origin without all its segments. */
    private boolean leavesAlone(Pos pos) {
        int cell = present.get(pos);
        if (!plan.isExtended(cell)) {
            return false;
        }
        if (Cell.segment(cell) != 0) {
            Pos origin = conflicts ? present.originOf(pos) : null;
            return origin != null && !moves(origin) && !wanted.owns(origin, pos);
        }
        return footprint(pos, cell)
                .anyMatch(other -> present.owns(pos, other) && !moves(other) && wanted.originOf(other) == null);
    }

    /** Whether the plan makes a cell part of another extended block than now, or of none. */
    private boolean moves(Pos pos) {
        int now = present.get(pos);
        int then = wanted.get(pos);
        return (plan.isExtended(now) || plan.isExtended(then))
                && Cell.withUserBits(now, 0) != Cell.withUserBits(then, 0);
    }

    private int wantedAt(Pos pos) {
        PlannedSection section = plan.sectionAt(pos.x(), pos.y(), pos.z());
        return section != null && section.planned.get(index(pos)) ? section.before.get(index(pos)) : world.get(pos);
    }

    private static boolean hasConflict(PlannedSection section) {
        return section.hasExtended && (!section.interrupted.isEmpty() || !section.restored.equals(section.planned));
    }

    private Stream<Pos> footprint(Pos origin, int cell) {
        Stream.Builder<Pos> cells = Stream.builder();
        shapeOf(cell).footprint(origin, cell).forEachCell((x, y, z) -> cells.add(new Pos(x, y, z)));
        return cells.build();
    }

    private Shape shapeOf(int cell) {
        return world.blocks().of(cell).shape();
    }

    private static int index(Pos pos) {
        return Section.index(pos.x(), pos.y(), pos.z());
    }

    /** The extended blocks of the world as it is, or as the whole plan would leave it. */
    private final class View {
        private final ToIntFunction<Pos> cells;
        private final Set<Pos> heldOrigins = new HashSet<>();
        private @Nullable Pos lastOrigin;

        View(ToIntFunction<Pos> cells) {
            this.cells = cells;
        }

        int get(Pos pos) {
            return cells.applyAsInt(pos);
        }

        void holdBlockAt(Pos pos) {
            Pos origin = plan.isExtended(get(pos)) ? originOf(pos) : null;
            if (origin == null || !heldOrigins.add(origin)) {
                return;
            }
            footprint(origin, get(origin))
                    .filter(other -> owns(origin, other) && moves(other))
                    .forEach(other -> {
                        PlannedSection section =
                                Objects.requireNonNull(plan.sectionAt(other.x(), other.y(), other.z()));
                        if (section.restored.get(index(other))) {
                            section.restored.clear(index(other));
                            heldBack.add(other);
                        }
                    });
        }

        /** Whether a cell is the origin, or one of the segments, of the block that has its origin at a place. */
        boolean owns(Pos origin, Pos pos) {
            int first = get(origin);
            int cell = get(pos);
            if (Cell.block(first) != Cell.block(cell) || Cell.segment(first) != 0) {
                return false;
            }
            // Rotations need not be equal: a script may have turned the origin of a door alone.
            CellBox covered = shapeOf(first).footprint(origin, first);
            if (!covered.contains(pos.x(), pos.y(), pos.z())
                    || !covered.equals(shapeOf(first).footprint(origin, cell))) {
                return false;
            }
            Orientation axes = shapeOf(first).rotation().orientationOf(first);
            int segment = 0;
            for (int bit = 1; bit <= 4; bit <<= 1) {
                Pos axis = axes.offset(bit & 1, (bit >> 1) & 1, bit >> 2);
                int along = axis.x() * (pos.x() - origin.x())
                        + axis.y() * (pos.y() - origin.y())
                        + axis.z() * (pos.z() - origin.z());
                segment |= along > 0 ? bit : 0;
            }
            return segment == Cell.segment(cell);
        }

        /** The origin of an extended block's cell, also across a gap in the block; null if it has none. */
        @Nullable
        Pos originOf(Pos pos) {
            int cell = get(pos);
            int segment = Cell.segment(cell);
            if (segment == 0) {
                return pos;
            }
            if (lastOrigin != null && owns(lastOrigin, pos)) {
                return lastOrigin;
            }
            Pos size = shapeOf(cell).size();
            Orientation axes = shapeOf(cell).rotation().orientationOf(cell);
            for (int i = segment & 1; i < ((segment & 1) == 0 ? 1 : size.x()); i++) {
                for (int j = (segment >> 1) & 1; j < ((segment & 2) == 0 ? 1 : size.y()); j++) {
                    for (int k = segment >> 2; k < ((segment & 4) == 0 ? 1 : size.z()); k++) {
                        Pos offset = axes.offset(i, j, k);
                        Pos origin = pos.plus(-offset.x(), -offset.y(), -offset.z());
                        if (owns(origin, pos)) {
                            lastOrigin = origin;
                            return origin;
                        }
                    }
                }
            }
            return null;
        }
    }
}

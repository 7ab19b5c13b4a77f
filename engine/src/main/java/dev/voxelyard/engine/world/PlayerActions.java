package dev.voxelyard.engine.world;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.NeighbourRule;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import java.util.Map;

/** Placing, breaking and using blocks as a player does: under the placement rules, and with all events. */
public final class PlayerActions {
    private PlayerActions() {}

    /**
     * Places a block with its origin at a cell.
     *
     * @throws RuleViolation if a cell that the block would cover is taken, or the block would lack its ground
     */
    public static void place(World world, Pos pos, int cell, long player) {
        requireRoom(world, pos, cell);
        world.place(pos.x(), pos.y(), pos.z(), cell, player);
    }

    /**
     * The form that a block takes against a face, turned for a placer who looks along a direction.
     *
     * @throws RuleViolation if it has none for that face
     */
    public static int mounted(BlockTable blocks, int cell, Direction face, Vec3 look) {
        Map<Direction, String> forms = blocks.of(cell).mounting().forms();
        String form = forms.get(face);
        if (form == null && !forms.isEmpty()) {
            String surface = face.y > 0 ? "on a floor" : face.y < 0 ? "under a ceiling" : "against this wall";
            throw new RuleViolation(blocks.of(cell).name() + " cannot be placed " + surface);
        }
        int formed = form == null ? cell : Cell.of(blocks.numberOf(form), Cell.state(cell));
        return Cell.withRotation(formed, blocks.of(formed).shape().rotation().placed(face, look));
    }

    /** Throws a {@link RuleViolation} if the block whose face a cell lies against takes nothing attached to it. */
    public static void requireAttachable(World world, Pos pos, Direction face) {
        Pos clicked = pos.plus(-face.x, -face.y, -face.z);
        if (world.get(clicked) == Cell.NONE) {
            return;
        }
        BlockDefinition block = world.blocks().of(world.get(clicked));
        if (!block.mounting().attachable() && block.placement().selectable()) {
            throw new RuleViolation("Nothing can be attached to " + block.name() + " at " + clicked);
        }
    }

    /** The checks of {@link #place} alone. */
    public static void requireRoom(World world, Pos pos, int cell) {
        BlockDefinition block = world.blocks().of(cell);
        if (Cell.block(cell) == Cell.AIR) {
            throw new RuleViolation(block.name() + " cannot be placed; destruct the block at " + pos + " instead");
        }
        ConstructedBlocks.requireBuildable(block);
        ConstructedBlocks.Partner partner = ConstructedBlocks.partnerOf(world, pos, cell);
        if (partner != null && !partner.hasRoom(world)) {
            throw new RuleViolation(block.name() + " is built together with "
                    + world.blocks().of(partner.cell()).name() + ", which has no room at " + partner.origin());
        }
        for (Pos covered : world.extended().cells(pos, cell)) {
            int there = world.get(covered);
            if (there == Cell.NONE) {
                throw new RuleViolation(block.name() + " would reach " + covered + ", outside the world");
            }
            if (!world.blocks().of(there).placement().replaceable()) {
                throw new RuleViolation(block.name() + " needs the cell " + covered + ", but "
                        + world.blocks().of(there).name() + " is there and is not replaceable");
            }
        }
        for (NeighbourRule rule : block.neighbourRules()) {
            Pos other =
                    pos.plus(rule.offset().x(), rule.offset().y(), rule.offset().z());
            int there = world.get(other);
            boolean found =
                    there != Cell.NONE && world.blocks().of(there).name().equals(rule.block());
            if (found != rule.wanted()) {
                throw new RuleViolation(block.name() + (rule.wanted() ? " needs " : " cannot be placed with ")
                        + rule.block() + " at " + other);
            }
        }
        if (!Support.holds(world, pos, cell)) {
            Direction down = block.shape()
                    .rotation()
                    .orientationOf(cell)
                    .turn(block.mounting().supportSide());
            throw new RuleViolation(
                    block.name() + " is grounded: it needs a solid block at " + pos.plus(down.x, down.y, down.z));
        }
    }

    /**
     * Breaks the block that a cell belongs to.
     *
     * @throws RuleViolation if there is no block, or it is not breakable
     */
    public static void destruct(World world, Pos pos, long player) {
        Pos origin = breakableOrigin(world, pos);
        int block = Cell.block(world.get(origin));
        world.events().breaking(block, origin.x(), origin.y(), origin.z(), player);
        world.destruct(origin.x(), origin.y(), origin.z(), player);
    }

    /** The checks of {@link #destruct} alone. It gives the origin of the block. */
    public static Pos breakableOrigin(World world, Pos pos) {
        Pos origin = world.origin(pos);
        int block = Cell.block(occupied(world, origin, "break"));
        if (!world.blocks().get(block).mining().breakable()) {
            throw new RuleViolation(world.blocks().get(block).name() + " at " + pos + " is not breakable");
        }
        return origin;
    }

    /**
     * Uses a block, at its origin.
     *
     * @return whether a handler took the action
     * @throws RuleViolation if there is no block
     */
    public static boolean interact(World world, Pos pos, long player) {
        Pos origin = world.origin(pos);
        int block = Cell.block(occupied(world, origin, "use"));
        return world.events().interacted(block, origin.x(), origin.y(), origin.z(), player);
    }

    private static int occupied(World world, Pos pos, String verb) {
        int cell = world.get(pos);
        if (cell == Cell.NONE || Cell.block(cell) == Cell.AIR) {
            throw new RuleViolation("There is no block at " + pos + " to " + verb);
        }
        return cell;
    }
}

package dev.voxelyard.engine.player;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.block.RotationProfile;
import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.entity.Entities;
import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.PlayerActions;
import dev.voxelyard.engine.world.RuleViolation;
import dev.voxelyard.engine.world.World;
import java.util.Objects;

/** Puts players' blocks into the world: under the placement rules, clear of bodies, and paid for. */
final class Placing {
    /** How far a block may reach into a player, which covers a driver's rounding. */
    private static final double GRAZE = 0.02;

    private final World world;
    private final Players players;
    private final Hands hands;

    Placing(World world, Players players, Hands hands) {
        this.world = world;
        this.players = players;
        this.hands = hands;
    }

    /** Places an item's block against the face that was clicked, or in place of a replaceable block. */
    ActionResult against(Player player, String item, Target.OnBlock target) {
        int block = blockOf(item);
        if (block <= Cell.AIR) {
            return ActionResult.none("No script took the click, and it holds no block");
        }
        RotationProfile rotation = world.blocks().get(block).shape().rotation();
        boolean replaces = target.block().placement().replaceable();
        Pos normal = target.normal();
        Direction face = Direction.of(normal.x(), normal.y(), normal.z());
        if (face == null || (replaces && rotation.aim() == RotationProfile.Aim.TOP_FROM_FACE)) {
            face = Direction.POS_Y;
        }
        Pos pos = replaces ? target.pos() : target.pos().plus(normal.x(), normal.y(), normal.z());
        if (Cell.block(world.get(pos)) == block) {
            return ActionResult.none(world.blocks().get(block).name() + " is at " + pos + " already");
        }
        try {
            if (!replaces) {
                PlayerActions.requireAttachable(world, pos, face);
            }
            Vec3 look = player.stance().gaze().direction();
            at(players.get(player.id()), pos, PlayerActions.mounted(world.blocks(), Cell.of(block, 0), face, look));
            return ActionResult.of(ActionResult.Kind.PLACED);
        } catch (RuleViolation violation) {
            return ActionResult.none(Objects.requireNonNull(violation.getMessage()));
        }
    }

    /** Throws a {@link RuleViolation}, before it has written anything, if the block cannot go there. */
    void at(Player player, Pos pos, int cell) {
        PlayerActions.requireRoom(world, pos, cell);
        BlockDefinition block = world.blocks().of(cell);
        if (block.shape().obstacle()
                && block.shape().hitboxes(cell).stream().anyMatch(hitbox -> isTaken(pos, hitbox))) {
            throw new RuleViolation("A player or an entity is in the way of " + block.name() + " at " + pos);
        }
        if (!player.has(Trait.INFINITE_ITEMS)) {
            int slot = hands.find(player, stack -> places(stack.item(), cell));
            if (slot < 0) {
                throw new RuleViolation("Player " + player.id() + " has no item that places " + block.name());
            }
            hands.spendOne(player, slot);
        }
        world.place(pos.x(), pos.y(), pos.z(), cell, player.id());
    }

    /** A player that has an entity is in the way if that is. */
    private boolean isTaken(Pos pos, Hitbox hitbox) {
        Box box = new Box(hitbox.x(), hitbox.y(), hitbox.z(), hitbox.maxX(), hitbox.maxY(), hitbox.maxZ())
                .moved(pos.x(), pos.y(), pos.z());
        return Entities.of(world).blocks(box)
                || players.present().stream()
                        .anyMatch(other -> other.entity() == Player.AUTO_ENTITY
                                && other.box().overlaps(box.grown(-GRAZE, -GRAZE, -GRAZE)));
    }

    private boolean places(String item, int cell) {
        int block = blockOf(item);
        return block == Cell.block(cell)
                || (block >= 0
                        && world.blocks()
                                .get(block)
                                .mounting()
                                .forms()
                                .containsValue(world.blocks().of(cell).name()));
    }

    /** The number of the block that an item places, or a negative one. */
    private int blockOf(String item) {
        ItemDefinition definition = Inventories.of(world).types().find(item);
        String block = definition == null ? null : definition.placingBlock();
        return block == null ? -1 : world.blocks().numberOf(block);
    }
}

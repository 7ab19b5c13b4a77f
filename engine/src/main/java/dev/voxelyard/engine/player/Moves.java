package dev.voxelyard.engine.player;

import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.collision.Obstacles;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.World;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Checks the moves that drivers report, against the speed limit and the blocks. */
public final class Moves {
    /** A driver that ends this close to where it wanted to be need not hear of it. */
    private static final double TOLERANCE = 1e-3;

    private static final double GROUND_GAP = 0.02;
    /** Cells from one step to the next, as in VoxelCore. */
    private static final double STRIDE = Math.PI / 2.2;

    private final World world;
    private final Players players;
    private final List<BiConsumer<Player, Pos>> stepListeners = new ArrayList<>();

    Moves(World world, Players players) {
        this.world = world;
        this.players = players;
    }

    /**
     * Takes a driver's report.
     *
     * @param teleports the count that the driver knew of, or null if it does not say
     * @return whether the player is elsewhere than the driver has it
     * @throws RuleViolation if the player is suspended
     */
    public boolean move(long id, Steering wanted, @Nullable Long teleports) {
        Player player = players.presence().drive(id);
        if (teleports != null && teleports != player.teleports()) {
            return true;
        }
        Vec3 goal = Objects.requireNonNullElse(wanted.pos(), player.pos());
        Vec3 reached = travel(player, player.stance().with(wanted).pos());
        Player moved = player.with(player.stance().with(wanted.withPos(reached)));
        Pos ground = groundOf(moved);
        boolean landed = ground != null
                && !player.stance().grounded()
                && reached.y() < player.pos().y();
        players.steer(id, moved.stance().withGrounded(ground != null));
        if (ground != null) {
            stride(
                    moved,
                    ground,
                    landed
                            ? STRIDE
                            : Math.hypot(
                                    reached.x() - player.pos().x(),
                                    reached.z() - player.pos().z()));
        }
        return Route.distance(reached, goal) > TOLERANCE;
    }

    void onStep(BiConsumer<Player, Pos> listener) {
        stepListeners.add(listener);
    }

    /** The cell that a player stands on: the one under its centre if that bears it. Null in the air. */
    @Nullable
    Pos groundOf(Player player) {
        if (player.has(Trait.NOCLIP)) {
            return null;
        }
        Box body = player.box();
        Box sole = new Box(body.minX(), body.minY() - GROUND_GAP, body.minZ(), body.maxX(), body.minY(), body.maxZ());
        return Obstacles.blocksOf(world).overlapping(sole).stream()
                .map(Box::centre)
                .min(Comparator.comparingDouble(centre -> Route.distance(centre, sole.centre())))
                .map(Player::cellOf)
                .orElse(null);
    }

    private Vec3 travel(Player player, Vec3 goal) {
        Vec3 move = goal.along(player.pos(), -1);
        boolean flying = player.has(Trait.FLIGHT) || player.has(Trait.NOCLIP);
        double share = players.session(player.id()).pace.spend(move, flying, players.now());
        Vec3 allowed = share == 1 ? goal : player.pos().along(move, share);
        return player.has(Trait.NOCLIP)
                ? allowed
                : Route.walk(Obstacles.of(world), player.size(), player.pos(), allowed, groundOf(player) != null);
    }

    private void stride(Player player, Pos ground, double distance) {
        Session session = players.session(player.id());
        session.stride += distance;
        if (session.stride >= STRIDE) {
            session.stride %= STRIDE;
            stepListeners.forEach(listener -> listener.accept(player, ground));
        }
    }
}

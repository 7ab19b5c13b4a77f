package dev.voxelyard.engine.entity;

import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.collision.Obstacles;
import dev.voxelyard.engine.collision.Surfaces;
import dev.voxelyard.engine.collision.Sweep;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.Behaviour;
import dev.voxelyard.engine.world.World;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Moves rigid bodies by one tick. Its gravity and damping are VoxelCore's; its collisions are {@link Sweep sweeps}. */
final class Physics {
    private static final double GRAVITY = 22.6;
    private static final double SECONDS = 1.0 / Behaviour.TICKS_PER_SECOND;
    private static final double GROUND_DAMPING = 10;
    /** A body slower than this, in cells a second, comes to rest, and so stops being news. */
    private static final double REST_SPEED = 1e-3;
    /** A slower fall does not bounce, or gravity alone would keep an elastic body hopping. */
    private static final double BOUNCE_SPEED = 2 * GRAVITY * SECONDS;
    /** In cells a second: up and down a climbable block, and down through a liquid. */
    private static final double CLIMB_SPEED = 3;

    private static final double SINK_SPEED = 2;
    private static final double LIQUID_DAMPING = 4;
    /** How far from a body another counts as touching it. */
    private static final double CONTACT = 0.01;
    /** The most solid bodies that one body is tested against, which bounds the cost of a heap. */
    private static final int MAX_NEIGHBOURS = 64;

    private static final Vec3 ZERO = new Vec3(0, 0, 0);

    private final Obstacles terrain;
    private final Obstacles blocks;
    private final Surfaces surfaces;
    private final EntityIndex index;
    private final Rota rota;
    private long cellsRead;
    private boolean anySolid;

    Physics(World world, EntityIndex index) {
        this.terrain = Obstacles.of(world).and(this::count);
        this.blocks = Obstacles.blocksOf(world).and(this::count);
        this.surfaces = new Surfaces(world);
        this.index = index;
        this.rota = new Rota(() -> cellsRead + index.visits());
    }

    void step(List<Entity> active) {
        anySolid = active.stream().anyMatch(Physics::isSolid);
        List<Entity> bodies = new ArrayList<>(active);
        if (anySolid) {
            // Lowest first, so that a falling stack does not land on itself.
            bodies.sort(Comparator.comparingDouble(entity -> entity.pos().y()));
        }
        rota.run(bodies, entity -> {
            if (entity.exists() && entity.body().enabled() && !entity.owner().drives()) {
                switch (entity.body().type()) {
                    case DYNAMIC -> collide(entity);
                    case KINEMATIC -> glide(entity);
                    case STATIC -> {}
                }
            }
        });
    }

    Obstacles solidBodies(@Nullable Entity except) {
        return (area, found) -> solidsIn(area, except).forEach(solid -> found.add(solid.box()));
    }

    private void count(Box area, List<Box> found) {
        cellsRead += found.size()
                + (long) ((area.maxX() - area.minX() + 1)
                        * (area.maxY() - area.minY() + 1)
                        * (area.maxZ() - area.minZ() + 1));
    }

    private void glide(Entity entity) {
        Vec3 velocity = accelerated(entity);
        entity.drive(
                entity.transform().withPos(entity.pos().along(travel(entity, velocity), 1)),
                damped(entity.body(), velocity, entity.body().linearDamping(), false, ZERO));
    }

    private void collide(Entity entity) {
        Body body = entity.body();
        Motion motion = entity.motion();
        Obstacles obstacles = anySolid ? terrain.and(solidBodies(entity)) : terrain;
        boolean swimming = surfaces.around(entity.box()).liquid();
        boolean climbing = surfaces.canClimb(entity.box());
        Vec3 velocity = accelerated(entity);
        if (swimming || climbing) {
            velocity = new Vec3(velocity.x(), Math.max(-SINK_SPEED, velocity.y()), velocity.z());
        }
        Vec3 pos = entity.pos().along(new Vec3(0, 1, 0), velocity.y() < 0 ? lift(entity) : 0);
        Box box = Box.around(pos, entity.state().extent());
        Vec3 move = travel(entity, velocity);
        double stepHeight = motion.grounded() && body.gravityScale() > 0
                ? entity.definition().stepHeight()
                : 0;
        double x = velocity.x();
        double y = velocity.y();
        double z = velocity.z();
        if (body.crouching() && motion.grounded() && y <= 0) {
            x = obstacles.support(box.moved(move.x(), 0, 0), stepHeight + CONTACT) ? x : 0;
            z = obstacles.support(box.moved(x * SECONDS, 0, move.z()), stepHeight + CONTACT) ? z : 0;
            move = new Vec3(x * SECONDS, move.y(), z * SECONDS);
        }
        Sweep sweep = Sweep.of(obstacles, box, move, stepHeight);
        Box end = box.moved(sweep.moved().x(), sweep.moved().y(), sweep.moved().z());
        if (sweep.blockedX()) {
            x = rebound(entity, end, Direction.POS_X, x, move.x());
        }
        if (sweep.blockedZ()) {
            z = rebound(entity, end, Direction.POS_Z, z, move.z());
        }
        // Without gravity nothing presses a body to the ground that it lies on.
        boolean grounded = sweep.grounded() || (move.y() == 0 && motion.grounded() && obstacles.support(end, CONTACT));
        Entity platform = grounded ? touched(entity, end, Direction.POS_Y, -1) : null;
        Vec3 ground = platform == null ? ZERO : velocityOf(platform);
        if (sweep.blockedY()) {
            y = grounded && ground.y() - y < BOUNCE_SPEED
                    ? Math.min(0, ground.y())
                    : rebound(entity, end, Direction.POS_Y, y, move.y());
        }
        if (climbing && (sweep.blockedX() || sweep.blockedZ())) {
            y = Math.max(y, CLIMB_SPEED);
        }
        double damping = grounded
                ? GROUND_DAMPING * surfaces.against(end, Direction.NEG_Y).grip()
                : Math.max(body.linearDamping(), swimming ? LIQUID_DAMPING : 0);
        entity.drive(
                entity.transform().withPos(pos.along(sweep.moved(), 1)),
                damped(body, new Vec3(x, y, z), damping, grounded, ground));
    }

    /** How far a body must rise to stand on what its feet are in, such as a new block or a rising platform. */
    private double lift(Entity entity) {
        Box box = entity.box();
        Box feet = new Box(box.minX(), box.minY(), box.minZ(), box.maxX(), box.minY() + CONTACT, box.maxZ())
                .grown((box.minX() - box.maxX()) / 4, 0, (box.minZ() - box.maxZ()) / 4);
        double top = box.minY();
        for (Box block : blocks.overlapping(feet)) {
            top = Math.max(top, block.maxY());
        }
        for (Entity solid : anySolid ? solidsIn(feet, entity) : List.<Entity>of()) {
            // Of two solid bodies in one place, neither lifts the other.
            top = solid.pos().y() < box.minY() ? Math.max(top, solid.box().maxY()) : top;
        }
        return top - box.minY();
    }

    /** A body's speed along an axis after it hit something. A dynamic solid body takes its share of the momentum. */
    private double rebound(Entity entity, Box box, Direction axis, double speed, double heading) {
        Entity other = touched(entity, box, axis, heading);
        double otherSpeed = other == null ? 0 : along(velocityOf(other), axis);
        double closing = speed - otherSpeed;
        if (other != null && closing * heading <= 0) {
            return speed;
        }
        boolean pressedDown = axis == Direction.POS_Y
                && heading < 0
                && other != null
                && other.motion().grounded();
        if (other == null
                || pressedDown
                || other.body().type() != BodyType.DYNAMIC
                || other.owner().drives()) {
            double restitution = other == null
                    ? surfaces.against(box, heading < 0 ? axis.opposite() : axis)
                            .restitution()
                    : 0;
            return otherSpeed - Math.max(entity.body().elasticity(), restitution) * closing;
        }
        double share =
                entity.body().mass() / (entity.body().mass() + other.body().mass());
        other.setVelocity(velocityOf(other)
                .along(new Vec3(axis.x, axis.y, axis.z), (1 + other.body().elasticity()) * share * closing));
        return speed - (1 + entity.body().elasticity()) * (1 - share) * closing;
    }

    private @Nullable Entity touched(Entity entity, Box box, Direction axis, double heading) {
        if (anySolid) {
            double reach = Math.copySign(CONTACT, heading);
            for (Entity solid : solidsIn(box.moved(axis.x * reach, axis.y * reach, axis.z * reach), entity)) {
                if (!solid.box().overlaps(box)) {
                    return solid;
                }
            }
        }
        return null;
    }

    private List<Entity> solidsIn(Box area, @Nullable Entity except) {
        List<Entity> found = new ArrayList<>();
        index.visitBodiesNear(area, other -> {
            if (isSolid(other) && !other.equals(except) && other.box().overlaps(area)) {
                found.add(other);
            }
            return found.size() < MAX_NEIGHBOURS;
        });
        return found;
    }

    private static boolean isSolid(Entity entity) {
        return entity.definition().solid() && entity.body().enabled();
    }

    private static Vec3 velocityOf(Entity entity) {
        return entity.body().type() == BodyType.STATIC ? ZERO : entity.motion().velocity();
    }

    private static Vec3 accelerated(Entity entity) {
        Vec3 velocity = entity.motion().velocity();
        double y = velocity.y() - GRAVITY * entity.body().gravityScale() * SECONDS;
        return new Vec3(velocity.x(), Bounds.clamp(y, -Bounds.MAX_SPEED, Bounds.MAX_SPEED), velocity.z());
    }

    /** The way of one tick under steady acceleration to a velocity. */
    private static Vec3 travel(Entity entity, Vec3 velocity) {
        double y = (entity.motion().velocity().y() + velocity.y()) / 2;
        return new Vec3(velocity.x() * SECONDS, y * SECONDS, velocity.z() * SECONDS);
    }

    private static Motion damped(Body body, Vec3 velocity, double rate, boolean grounded, Vec3 ground) {
        double damping = SECONDS * rate;
        double pull = Math.min(1, damping);
        return new Motion(
                new Vec3(
                        rested(velocity.x() + (ground.x() - velocity.x()) * pull),
                        rested(velocity.y() / (1 + damping * body.verticalDamping())),
                        rested(velocity.z() + (ground.z() - velocity.z()) * pull)),
                grounded,
                ground);
    }

    private static double rested(double speed) {
        return Math.abs(speed) < REST_SPEED ? 0 : speed;
    }

    private static double along(Vec3 vector, Direction axis) {
        return vector.x() * axis.x + vector.y() * axis.y + vector.z() * axis.z;
    }
}

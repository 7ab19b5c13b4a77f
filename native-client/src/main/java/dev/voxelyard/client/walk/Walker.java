package dev.voxelyard.client.walk;

import dev.voxelyard.client.assets.BakedBlock;
import dev.voxelyard.client.assets.Shapes;
import dev.voxelyard.engine.block.Surface;
import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.collision.Sweep;
import dev.voxelyard.engine.player.Gaze;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;

/** A body among the loaded blocks. It moves by the engine's {@link Sweep}, as the server does when it checks a move. */
public final class Walker {
    /** In cells and seconds, as in the web viewer, and within the server's limits. */
    private static final double GRAVITY = 22.6;

    private static final double JUMP = 8;
    private static final double FASTEST_FALL = 60;
    private static final double SNEAK_PACE = 1.6;
    private static final double SWIM_PACE = 2.8;
    private static final double WALK_PACE = 4.6;
    private static final double FLY_PACE = 12;
    private static final double FAST = 1.7;
    private static final double CLIMB_UP = 3;
    private static final double CLIMB_DOWN = -2;
    private static final double SLOWEST_BOUNCE = 3;
    private static final double STEP_HEIGHT = 0.5;

    /** How quickly the velocity follows the wish, for each second. */
    private static final double GROUND_GRIP = 16;

    private static final double AIR_GRIP = 4;
    private static final double LIQUID_GRIP = 5;
    private static final double LONGEST_STEP = 1.0 / 60;
    private static final double EYE_SHARE = 0.7 / 1.8;
    private static final Vec3 STILL = new Vec3(0, 0, 0);
    private static final Vec3 UP = new Vec3(0, 1, 0);

    private Vec3 pos = STILL;
    private Vec3 velocity = STILL;
    private Vec3 size = new Vec3(0.6, 1.8, 0.6);
    private Gaze gaze = Gaze.AHEAD;
    private boolean flight;
    private boolean noclip;
    private boolean grounded;
    private boolean againstWall;
    private boolean sneaking;

    /** Its centre. */
    public Vec3 pos() {
        return pos;
    }

    public Vec3 eye() {
        return pos.along(UP, size.y() * EYE_SHARE);
    }

    public Vec3 velocity() {
        return velocity;
    }

    public Gaze gaze() {
        return gaze;
    }

    public boolean flight() {
        return flight;
    }

    public boolean noclip() {
        return noclip;
    }

    public boolean sneaking() {
        return sneaking;
    }

    public boolean grounded() {
        return grounded;
    }

    public void moveTo(Vec3 centre) {
        pos = centre;
    }

    public void standIn(Pos cell) {
        pos = new Vec3(cell.x() + 0.5, cell.y() + size.y() / 2, cell.z() + 0.5);
    }

    public void lookFrom(Vec3 eye) {
        pos = eye.along(UP, -size.y() * EYE_SHARE);
    }

    public void look(Gaze next) {
        gaze = next;
    }

    /** For an action that comes between two steps. */
    public void setSneaking(boolean now) {
        sneaking = now;
    }

    void push(Vec3 next) {
        velocity = next;
    }

    void resize(Vec3 next) {
        size = next;
    }

    /** A body that passes through blocks flies too, or it would fall out of the world. */
    public void setTraits(boolean flies, boolean passesBlocks) {
        flight = flies;
        noclip = passesBlocks;
    }

    public void advance(double seconds, Intent intent, Shapes shapes) {
        sneaking = intent.up() < 0;
        int steps = (int) Math.ceil(seconds / LONGEST_STEP);
        for (int step = 0; step < steps; step++) {
            accelerate(seconds / steps, intent, shapes);
            move(seconds / steps, shapes);
        }
    }

    private void accelerate(double seconds, Intent intent, Shapes shapes) {
        boolean flying = flight || noclip;
        boolean swimming = !flying && shapes.isLiquidAt(pos.along(UP, -0.3));
        double pace = flying ? FLY_PACE : swimming ? SWIM_PACE : sneaking ? SNEAK_PACE : WALK_PACE;
        double level = pace * (intent.fast() ? FAST : 1) / Math.max(1, Math.hypot(intent.right(), intent.ahead()));
        double grip = flying ? GROUND_GRIP : grounded ? gripUnderfoot(shapes) : swimming ? LIQUID_GRIP : AIR_GRIP;
        double share = 1 - Math.exp(-seconds * grip);
        double sin = Math.sin(Math.toRadians(gaze.yaw()));
        double cos = Math.cos(Math.toRadians(gaze.yaw()));

        double rise;
        if (flying) {
            rise = approach(velocity.y(), intent.up() * pace, share);
        } else if (isOnClimbable(shapes)) {
            rise = intent.up() > 0 || againstWall ? CLIMB_UP : sneaking ? 0 : CLIMB_DOWN;
        } else if (intent.up() > 0 && (grounded || (swimming && againstWall))) {
            rise = Math.max(JUMP, velocity.y());
        } else if (swimming) {
            rise = approach(velocity.y(), intent.up() * pace - (intent.up() > 0 ? 0 : 1), share);
        } else {
            rise = Math.max(-FASTEST_FALL, velocity.y() - GRAVITY * seconds);
        }
        velocity = new Vec3(
                approach(velocity.x(), level * (intent.right() * cos - intent.ahead() * sin), share),
                rise,
                approach(velocity.z(), -level * (intent.right() * sin + intent.ahead() * cos), share));
    }

    private void move(double seconds, Shapes shapes) {
        // A script may give any velocity, and a sweep has a longest move.
        double time = Math.min(seconds, Sweep.MAX_DISTANCE / 2 / Math.max(1, velocity.length()));
        Vec3 wish = STILL.along(velocity, time);
        if (noclip) {
            pos = pos.along(wish, 1);
            grounded = false;
            return;
        }
        Sweep sweep = Sweep.of(shapes, box(), wish, grounded && wish.y() <= 0 ? STEP_HEIGHT : 0);
        pos = pos.along(sweep.moved(), 1);
        grounded = sweep.grounded();
        againstWall = sweep.blockedX() || sweep.blockedZ();
        boolean bounces = grounded && !sneaking && !flight && velocity.y() < -SLOWEST_BOUNCE;
        double rebound = bounces ? -velocity.y() * underfoot(shapes).restitution() : 0;
        velocity = new Vec3(
                sweep.blockedX() ? 0 : velocity.x(),
                sweep.blockedY() ? rebound + 0.0 : velocity.y(),
                sweep.blockedZ() ? 0 : velocity.z());
    }

    private double gripUnderfoot(Shapes shapes) {
        return GROUND_GRIP * new Surface(underfoot(shapes).friction(), 0, false, false).grip();
    }

    private BakedBlock.Surface underfoot(Shapes shapes) {
        return surfaceAt(shapes, floor(pos.x()), floor(box().minY() - 0.01), floor(pos.z()));
    }

    private boolean isOnClimbable(Shapes shapes) {
        Box reach = box().grown(0.1, -1e-6, 0.1);
        for (int y = floor(reach.minY()); y <= floor(reach.maxY()); y++) {
            for (int z = floor(reach.minZ()); z <= floor(reach.maxZ()); z++) {
                for (int x = floor(reach.minX()); x <= floor(reach.maxX()); x++) {
                    if (surfaceAt(shapes, x, y, z).climbable()) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private Box box() {
        return Box.around(pos, size);
    }

    private static BakedBlock.Surface surfaceAt(Shapes shapes, int x, int y, int z) {
        return shapes.table().bodyOf(shapes.mirror().cell(x, y, z)).surface();
    }

    /** It comes to a full stop, so that a body at rest has nothing to report. */
    private static double approach(double speed, double wish, double share) {
        double next = speed + (wish - speed) * share;
        return wish == 0 && Math.abs(next) < 0.02 ? 0 : next;
    }

    private static int floor(double coordinate) {
        return (int) Math.floor(coordinate);
    }
}

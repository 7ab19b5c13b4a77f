package dev.voxelyard.engine.player;

import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;

/**
 * One player, as it is at a moment.
 *
 * @param owner the id of the token that made it; empty if a script did
 * @param inventory the id of its inventory
 * @param entity the id of its entity, or {@link #NO_ENTITY}, or {@link #AUTO_ENTITY}
 * @param size that of its entity's body
 * @param teleports how often something other than a move has placed it since the world opened
 */
public record Player(
        long id,
        String owner,
        long inventory,
        Profile profile,
        long entity,
        Stance stance,
        Vec3 size,
        boolean present,
        long teleports) {
    public static final int INVENTORY_SLOTS = 40;
    /** A script took its entity away, and it gets no other. */
    public static final long NO_ENTITY = 0;
    /** It gets an entity as soon as it is present. */
    public static final long AUTO_ENTITY = -1;

    static final Vec3 STANDARD_SIZE = new Vec3(0.6, 1.8, 0.6);
    /** The eye's height above the centre, as a share of the body's. */
    private static final double EYE_HEIGHT = 0.7 / 1.8;

    public boolean has(Trait trait) {
        return profile.has(trait);
    }

    public Vec3 pos() {
        return stance.pos();
    }

    /** The cell that holds its centre. */
    public Pos cell() {
        return cellOf(pos());
    }

    public Vec3 eye() {
        return new Vec3(pos().x(), pos().y() + size.y() * EYE_HEIGHT, pos().z());
    }

    public Box box() {
        return Box.around(pos(), size);
    }

    /** From its eye to the nearest point of a cell. */
    public double distanceTo(Pos cell) {
        Vec3 eye = eye();
        return new Vec3(gap(eye.x(), cell.x()), gap(eye.y(), cell.y()), gap(eye.z(), cell.z())).length();
    }

    public boolean reaches(Pos cell) {
        return distanceTo(cell) <= profile.reach();
    }

    public static Pos cellOf(Vec3 point) {
        return new Pos((int) Math.floor(point.x()), (int) Math.floor(point.y()), (int) Math.floor(point.z()));
    }

    Player with(Profile value) {
        return new Player(id, owner, inventory, value, entity, stance, size, present, teleports);
    }

    Player with(Stance value) {
        return new Player(id, owner, inventory, profile, entity, value, size, present, teleports);
    }

    Player withEntity(long value) {
        return new Player(id, owner, inventory, profile, value, stance, size, present, teleports);
    }

    Player withSize(Vec3 value) {
        return new Player(id, owner, inventory, profile, entity, stance, value, present, teleports);
    }

    Player withPresent(boolean value) {
        return new Player(id, owner, inventory, profile, entity, stance, size, value, teleports);
    }

    Player teleported() {
        return new Player(id, owner, inventory, profile, entity, stance, size, present, teleports + 1);
    }

    private static double gap(double coordinate, int cell) {
        return Math.max(0, Math.max(cell - coordinate, coordinate - cell - 1));
    }
}

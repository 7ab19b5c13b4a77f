package dev.voxelyard.engine.block;

/**
 * What a block does to the bodies on it or in it.
 *
 * @param friction how well it grips what stands on it; 0 is none
 * @param restitution the share of its speed, 0 to 1, with which a body rebounds from it
 * @param climbable whether a body in its cell can climb
 * @param liquid whether a body in its cell swims
 */
public record Surface(double friction, double restitution, boolean climbable, boolean liquid) {
    public static final double USUAL_FRICTION = 0.5;
    public static final Surface USUAL = new Surface(USUAL_FRICTION, 0, false, false);
    public static final Surface LIQUID = new Surface(USUAL_FRICTION, 0, false, true);

    /** Its grip beside that of usual ground. Even ice has some, so that what slides on it comes to rest. */
    public double grip() {
        return Math.max(1.0 / 16, Math.min(2, friction / USUAL_FRICTION));
    }
}

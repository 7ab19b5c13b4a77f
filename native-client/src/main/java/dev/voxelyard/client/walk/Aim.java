package dev.voxelyard.client.walk;

import dev.voxelyard.client.assets.Shapes;
import dev.voxelyard.client.render.Body;
import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.ray.Ray;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What lies under the crosshair: a block, an entity, or neither.
 *
 * @param outline the boxes to draw around it
 */
public record Aim(Shapes.@Nullable BlockHit block, @Nullable Body entity, List<Box> outline) {
    public static final Aim NOTHING = new Aim(null, null, List.of());

    /** The nearest within reach. A body that holds the eye, as the user's own does, is passed over. */
    public static Aim of(Walker walker, double reach, Shapes shapes, List<Body> bodies) {
        Ray ray = new Ray(walker.eye(), walker.gaze().direction(), reach);
        Shapes.BlockHit block = shapes.pick(ray);
        Aim nearest = block == null ? NOTHING : new Aim(block, null, shapes.hitboxes(block.pos()));
        double distance = block == null ? reach : block.distance();
        for (Body body : bodies) {
            Box.Hit hit = body.box().contains(ray.start()) ? null : body.box().hit(ray);
            if (hit != null && hit.t() < distance) {
                distance = hit.t();
                nearest = new Aim(null, body, List.of(body.box()));
            }
        }
        return nearest;
    }
}

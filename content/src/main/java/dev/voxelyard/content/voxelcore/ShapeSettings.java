package dev.voxelyard.content.voxelcore;

import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.engine.block.Look;
import dev.voxelyard.engine.block.Placement;
import dev.voxelyard.engine.block.RotationProfile;
import dev.voxelyard.engine.block.Shape;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Pos;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The keys that say how much room a block takes and what holds it up.
 *
 * @param declaredSolid the {@code solid} key, which stands in for a cube model in the solid rule
 */
record ShapeSettings(
        Pos size,
        List<Hitbox> hitboxes,
        RotationProfile rotation,
        boolean obstacle,
        boolean declaredSolid,
        boolean grounded,
        Placement.Grounding grounding) {
    static final ShapeSettings DEFAULT = new ShapeSettings(
            new Pos(1, 1, 1), List.of(Hitbox.UNIT), RotationProfile.NONE, true, false, false, Placement.Grounding.ANY);

    private static final int MAX_SIZE = 16;
    private static final int MAX_HITBOXES = 256;
    private static final double FULL_SIZE_TOLERANCE = 0.01;
    private static final List<RotationProfile> PROFILES = List.of(
            RotationProfile.NONE,
            RotationProfile.PIPE,
            RotationProfile.PANE,
            RotationProfile.STAIRS,
            RotationProfile.LADDER);
    private static final Map<String, Placement.Grounding> GROUNDINGS = Map.of(
            "partial",
            Placement.Grounding.ANY,
            "complete",
            Placement.Grounding.ALL,
            "origin",
            Placement.Grounding.ORIGIN);

    ShapeSettings with(Members json, LookSettings look, ContentBuilder content) {
        Pos nextSize = json.has("size") ? size(json) : size;
        List<Hitbox> nextHitboxes = hitboxes(json);
        if (look.isCube() && !nextSize.equals(size) && !(nextSize.equals(DEFAULT.size) && namesHitbox(json))) {
            List<Hitbox> whole = List.of(new Hitbox(0, 0, 0, nextSize.x(), nextSize.y(), nextSize.z()));
            if (namesHitbox(json) && !nextHitboxes.equals(whole)) {
                content.report(
                        json.warning("size", "replaces the hitboxes of the model 'block'; choose 'aabb' to keep them"));
            }
            nextHitboxes = whole;
        }
        return new ShapeSettings(
                nextSize,
                nextHitboxes,
                rotation(json, content),
                json.flag("obstacle", obstacle),
                json.flag("solid", declaredSolid),
                json.flag("grounded", grounded),
                grounding(json, content));
    }

    Shape build(LookSettings look) {
        boolean solid = (look.isCube() || look.culling() == Look.Culling.OPTIONAL || declaredSolid)
                && obstacle
                && !hitboxes.isEmpty()
                && wholeCells(hitboxes.get(0)).equals(size);
        return new Shape(size, hitboxes, rotation, obstacle, solid);
    }

    private static Pos wholeCells(Hitbox box) {
        return new Pos((int) (box.width() + FULL_SIZE_TOLERANCE), (int) (box.height() + FULL_SIZE_TOLERANCE), (int)
                (box.depth() + FULL_SIZE_TOLERANCE));
    }

    private static Pos size(Members json) {
        double[] cells = json.numbers("size", json.list("size"), 3);
        if (Arrays.stream(cells).anyMatch(count -> count < 1 || count >= MAX_SIZE + 1)) {
            throw json.error("size", "needs 3 numbers from 1 to " + MAX_SIZE);
        }
        return new Pos((int) cells[0], (int) cells[1], (int) cells[2]);
    }

    private static boolean namesHitbox(Members json) {
        return json.has("hitboxes") || json.has("hitbox");
    }

    private List<Hitbox> hitboxes(Members json) {
        if (!json.has("hitboxes")) {
            return json.has("hitbox") ? List.of(Primitives.box(json, "hitbox", json.list("hitbox"))) : hitboxes;
        }
        List<?> rows = json.list("hitboxes");
        if (rows.size() > MAX_HITBOXES) {
            throw json.error("hitboxes", "lists " + rows.size() + "; the most is " + MAX_HITBOXES);
        }
        return rows.stream()
                .map(row -> Primitives.box(json, "hitboxes", json.asList("hitboxes", row)))
                .toList();
    }

    private RotationProfile rotation(Members json, ContentBuilder content) {
        String name = json.string("rotation", rotation.name());
        Optional<RotationProfile> profile =
                PROFILES.stream().filter(known -> known.name().equals(name)).findFirst();
        if (profile.isEmpty()) {
            content.report(json.warning(
                    "rotation",
                    "is '" + name + "', which is none of "
                            + PROFILES.stream().map(RotationProfile::name).toList() + ", so the block does not turn"));
        }
        return profile.orElse(RotationProfile.NONE);
    }

    private Placement.Grounding grounding(Members json, ContentBuilder content) {
        String key = "grounding-behaviour";
        Placement.Grounding named = json.has(key) ? GROUNDINGS.get(json.string(key, "")) : grounding;
        if (named == null) {
            content.report(json.warning(key, "must be 'partial', 'complete' or 'origin', and is ignored"));
        }
        return named == null ? grounding : named;
    }
}

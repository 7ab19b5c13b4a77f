package dev.voxelyard.client.render;

import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * The light of one moment of the day, with colours in linear light.
 *
 * @param direction towards whichever of sun and moon casts the shadows
 * @param color of that light
 * @param night from 0 by day to 1
 */
record Daylight(Vector3fc sunPlace, Vector3fc moonPlace, Vector3fc direction, Vector3fc color, Mood mood, float night) {
    private static final List<Mood> MOODS = List.of(
            new Mood(-0.3f, rgb(0.003, 0.006, 0.024), rgb(0.016, 0.028, 0.066), rgb(0.03, 0.048, 0.105), rgb(0, 0, 0)),
            new Mood(
                    -0.12f,
                    rgb(0.012, 0.022, 0.09),
                    rgb(0.07, 0.07, 0.16),
                    rgb(0.07, 0.085, 0.18),
                    rgb(0.26, 0.06, 0.035)),
            new Mood(0.02f, rgb(0.05, 0.09, 0.3), rgb(0.44, 0.28, 0.32), rgb(0.23, 0.21, 0.32), rgb(0.95, 0.26, 0)),
            new Mood(0.18f, rgb(0.08, 0.2, 0.56), rgb(0.66, 0.58, 0.6), rgb(0.35, 0.37, 0.49), rgb(0.55, 0.27, 0.03)),
            new Mood(0.45f, rgb(0.09, 0.26, 0.72), rgb(0.56, 0.7, 0.92), rgb(0.42, 0.49, 0.62), rgb(0.18, 0.15, 0.1)));

    /** It is a summer day: the sun is up from about five to seven. */
    static Daylight at(double dayTime) {
        double angle = (dayTime - 0.5) * 2 * Math.PI;
        Vector3f sun = placeAt(angle);
        Vector3f moon = placeAt(angle + Math.PI);
        float height = sun.y;
        // Both lights are out as the sun crosses the horizon, so the shadows never jump.
        Vector3f color = height > 0
                ? rgb(1.5, 0.66, 0.22)
                        .lerp(rgb(1.08, 0.93, 0.68), smoothstep(0.08f, 0.5f, height))
                        .mul(smoothstep(0, 0.08f, height))
                : rgb(0.05, 0.075, 0.135).mul(smoothstep(0, 0.2f, -height));
        return new Daylight(
                sun, moon, height > 0 ? sun : moon, color, moodAt(height), 1 - smoothstep(-0.22f, 0.08f, height));
    }

    private static Mood moodAt(float height) {
        Mood below = MOODS.get(0);
        for (Mood mood : MOODS) {
            if (mood.height() > height) {
                return below.height() > height ? below : below.towards(mood, height);
            }
            below = mood;
        }
        return below;
    }

    /** Rises in the east, along +X, and stands highest in the south. */
    private static Vector3f placeAt(double angle) {
        return new Vector3f()
                .set(-Math.sin(angle), 0.62 * Math.cos(angle) + 0.18, 0.68 * Math.cos(angle))
                .normalize();
    }

    private static float smoothstep(float from, float to, float value) {
        float share = Math.max(0, Math.min(1, (value - from) / (to - from)));
        return share * share * (3 - 2 * share);
    }

    private static Vector3f rgb(double red, double green, double blue) {
        return new Vector3f().set(red, green, blue);
    }

    /**
     * The colours of the sky while the sine of the sun's elevation is {@code height}.
     *
     * @param glow of the sky around the sun
     */
    record Mood(float height, Vector3fc zenith, Vector3fc horizon, Vector3fc ambient, Vector3fc glow) {
        Mood towards(Mood next, float between) {
            float share = (between - height) / (next.height - height);
            return new Mood(
                    between,
                    zenith.lerp(next.zenith, share, new Vector3f()),
                    horizon.lerp(next.horizon, share, new Vector3f()),
                    ambient.lerp(next.ambient, share, new Vector3f()),
                    glow.lerp(next.glow, share, new Vector3f()));
        }
    }
}

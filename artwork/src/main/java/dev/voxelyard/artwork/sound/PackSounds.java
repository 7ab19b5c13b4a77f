package dev.voxelyard.artwork.sound;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Every sound of the bundled packs. */
public final class PackSounds {
    private static final double RAIN_SECONDS = 4;

    private final Map<String, byte[]> files = new TreeMap<>();

    private PackSounds() {}

    /** WAV files, by their paths below the packs folder. */
    public static Map<String, byte[]> synthesise() {
        PackSounds sounds = new PackSounds();
        sounds.addBase();
        sounds.addShowcase();
        return sounds.files;
    }

    private void addBase() {
        for (Surface surface : Surface.values()) {
            String name = surface.name().toLowerCase(Locale.ROOT);
            double ringing = surface == Surface.METAL ? 0.15 : 0;
            variants("base/sounds/steps/" + name, 4, 0.3 + ringing, surface::step);
            // Grass is placed and broken with the sound of its steps, and sand with that of the ground.
            if (surface != Surface.GRASS && surface != Surface.SAND) {
                variants("base/sounds/blocks/" + name + "_place", 2, 0.28 + ringing, surface::place);
                variants("base/sounds/blocks/" + name + "_break", 2, 0.52 + ringing, surface::shatter);
            }
        }
        for (Surface surface : List.of(Surface.GROUND, Surface.STONE, Surface.WOOD)) {
            String name = surface.name().toLowerCase(Locale.ROOT);
            variants(
                    "base/sounds/blocks/" + name + "_hit",
                    2,
                    0.22,
                    clip -> surface.blow(clip, 0, clip.between(1.1, 1.3), 1));
        }
        variants("base/sounds/blocks/snow", 2, 0.3, Surface.SNOW::place);
        variants("base/sounds/blocks/door_open", 2, 0.52, Effects::doorOpen);
        variants("base/sounds/blocks/door_close", 2, 0.32, Effects::doorClose);
        variants("base/sounds/events/pickup", 2, 0.25, Effects::pickup);
        add("base/sounds/ambient/thunder", 4, false, Effects::thunder);
        add("base/sounds/ambient/rain", RAIN_SECONDS, true, clip -> Effects.rain(clip, RAIN_SECONDS));
    }

    private void addShowcase() {
        variants("showcase/sounds/blocks/chest_open", 2, 0.7, Effects::chestOpen);
        variants("showcase/sounds/blocks/switch", 2, 0.18, Effects::toggle);
        variants("showcase/sounds/creatures/chirp", 3, 0.48, Effects::chirp);
        add("showcase/sounds/music/village", MusicBox.SECONDS, true, MusicBox::play);
    }

    private void variants(String name, int count, double seconds, Consumer<Clip> recipe) {
        for (int variant = 0; variant < count; variant++) {
            add(name + "_" + variant, seconds, false, recipe);
        }
    }

    private void add(String name, double seconds, boolean loops, Consumer<Clip> recipe) {
        Clip clip = new Clip(seconds, loops, name.hashCode());
        recipe.accept(clip);
        files.put(name + ".wav", Mastering.wav(clip));
    }
}

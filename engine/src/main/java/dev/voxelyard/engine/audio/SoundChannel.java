package dev.voxelyard.engine.audio;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A group of speakers with a common volume in each client. */
public enum SoundChannel {
    REGULAR(true),
    AMBIENT(true),
    MUSIC(false),
    UI(false);

    private final boolean pausesWithWorld;

    SoundChannel(boolean pausesWithWorld) {
        this.pausesWithWorld = pausesWithWorld;
    }

    /** Empty also for {@code master}, which only scales the others. */
    public static Optional<SoundChannel> named(String label) {
        return Arrays.stream(values())
                .filter(channel -> channel.label().equals(label))
                .findFirst();
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean pausesWithWorld() {
        return pausesWithWorld;
    }
}

package dev.voxelyard.engine.screen;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that one player is shown: at most one screen, and the layouts that stay beside it. */
public record Hud(@Nullable Screen screen, List<Layout> permanent) {
    public static final Hud EMPTY = new Hud(null, List.of());
    public static final int MAX_PERMANENT = 16;

    public Hud {
        permanent = List.copyOf(permanent);
    }

    /** Whether the screen or a permanent layout has this name. */
    public boolean shows(String layout) {
        return screenIs(layout)
                || permanent.stream().anyMatch(shown -> shown.name().equalsIgnoreCase(layout));
    }

    boolean screenIs(String layout) {
        return screen != null
                && screen.layout() != null
                && screen.layout().name().equalsIgnoreCase(layout);
    }

    Hud with(@Nullable Screen opened) {
        return new Hud(opened, permanent);
    }

    Hud withoutPermanent(String layout) {
        return new Hud(
                screen,
                permanent.stream()
                        .filter(shown -> !shown.name().equalsIgnoreCase(layout))
                        .toList());
    }
}

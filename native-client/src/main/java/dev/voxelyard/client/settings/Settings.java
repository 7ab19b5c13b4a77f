package dev.voxelyard.client.settings;

import dev.voxelyard.engine.audio.SoundChannel;
import java.util.Map;
import java.util.Optional;

/**
 * All that {@code settings.toml} says. The file that is written on the first start explains each member.
 *
 * @param keys holds no entry for an action without a key, and no button twice
 */
public record Settings(Graphics graphics, Mouse mouse, Audio audio, Map<Action, Button> keys) {
    public static final int LEAST_VIEW_DISTANCE = 2;
    public static final int GREATEST_VIEW_DISTANCE = 32;

    public Optional<Action> actionOf(Button button) {
        return keys.entrySet().stream()
                .filter(binding -> binding.getValue().equals(button))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    public record Graphics(
            int viewDistance,
            boolean denseRender,
            boolean shadows,
            boolean motion,
            boolean smoothEdges,
            double fieldOfView,
            boolean vsync) {}

    public record Mouse(double sensitivity, boolean invert) {}

    public record Audio(boolean enabled, double master, Map<SoundChannel, Double> channels) {
        /** The channel's volume under the master volume. */
        public double gain(SoundChannel channel) {
            return master * channels.getOrDefault(channel, 1.0);
        }
    }
}

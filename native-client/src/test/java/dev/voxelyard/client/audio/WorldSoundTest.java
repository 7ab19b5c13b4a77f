package dev.voxelyard.client.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.voxelyard.client.settings.Settings;
import dev.voxelyard.service.testing.TestWorld;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class WorldSoundTest {
    private final JsonNode speaker = TestWorld.json("{'id': 1, 'url': 'tones.wav', 'loop': true}");
    private final List<String> asked = new CopyOnWriteArrayList<>();

    @Test
    void playsOnItsOwnThreadUntilTheConnectionIsLost() {
        try (WorldSound sound = open(true, () -> Optional.of(Loopback.openDevice()))) {
            sound.hear("audio.play", speaker);
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> sound.status().equals("1 playing") && asked.contains("tones.wav"));

            sound.silence();
            await().atMost(Duration.ofMinutes(1)).until(() -> sound.status().equals("0 playing"));
        }
    }

    @Test
    void withoutADeviceItFetchesNothing() {
        try (WorldSound sound = open(true, Optional::empty)) {
            sound.hear("audio.play", speaker);
            await().atMost(Duration.ofMinutes(1)).until(() -> sound.status().equals("no device"));
        }
        assertThat(asked).containsExactly("a device");
    }

    @Test
    void whenDisabledItOpensNoDevice() {
        try (WorldSound sound = open(false, Optional::empty)) {
            sound.hear("audio.play", speaker);
        }
        assertThat(asked).isEmpty();
    }

    private WorldSound open(boolean enabled, Supplier<Optional<AudioDevice>> devices) {
        Function<String, byte[]> files = url -> {
            asked.add(url);
            return Tones.wav(16, 1);
        };
        return new WorldSound(new Settings.Audio(enabled, 1, Map.of()), files, asked::add, () -> {
            asked.add("a device");
            return devices.get();
        });
    }
}

package dev.voxelyard.artwork;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.artwork.sound.PackSounds;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.junit.jupiter.api.Test;

class SoundsTest {
    private static final Path PACKS = Path.of("..", "packs");
    private static final Map<String, byte[]> MADE = PackSounds.synthesise();

    @Test
    void theCommittedSoundsAreWhatTheProgramMakes() throws IOException {
        try (Stream<Path> files = Files.walk(PACKS)) {
            assertThat(files.filter(file -> file.toString().matches(".*\\.(wav|ogg)")))
                    .containsExactlyInAnyOrderElementsOf(
                            MADE.keySet().stream().map(PACKS::resolve).toList());
        }
        MADE.forEach((path, bytes) -> assertThat(PACKS.resolve(path)).hasBinaryContent(bytes));
    }

    @Test
    void everySoundThatAMaterialNamesIsThere() throws IOException {
        try (Stream<Path> materials = Files.list(PACKS.resolve("base/block_materials"))) {
            for (Path material : materials.toList()) {
                assertThat(Pattern.compile("-sound\": \"(.+?)\"")
                                .matcher(Files.readString(material))
                                .results())
                        .isNotEmpty()
                        .allSatisfy(
                                name -> assertThat(MADE.keySet()).contains("base/sounds/" + name.group(1) + "_0.wav"));
            }
        }
    }

    @Test
    void allAreEquallyLoudWithRoomToSpareAndNoClickAtTheirEnds() throws IOException, UnsupportedAudioFileException {
        for (Map.Entry<String, byte[]> file : MADE.entrySet()) {
            double[] samples = decode(file.getValue());
            double loudest = 0;
            for (int start = 0; start + 2205 <= samples.length; start += 50) {
                loudest = Math.max(
                        loudest,
                        Arrays.stream(samples, start, start + 2205)
                                        .map(sample -> sample * sample)
                                        .sum()
                                / 2205);
            }
            assertThat(10 * Math.log10(loudest))
                    .as("loudness of " + file.getKey())
                    .isBetween(-22.5, -21.5);
            assertThat(Arrays.stream(samples).map(Math::abs).max().orElseThrow())
                    .as("peak of " + file.getKey())
                    .isLessThan(0.9);
            // A sound starts from silence and returns to it; a loop goes on from its last sample to its first.
            double usualStep = IntStream.range(1, samples.length)
                    .mapToDouble(index -> Math.abs(samples[index] - samples[index - 1]))
                    .average()
                    .orElseThrow();
            assertThat(Math.abs(samples[0] - samples[samples.length - 1]))
                    .as("seam of " + file.getKey())
                    .isLessThan(3 * usualStep);
        }
    }

    private static double[] decode(byte[] wav) throws IOException, UnsupportedAudioFileException {
        try (AudioInputStream in = AudioSystem.getAudioInputStream(new ByteArrayInputStream(wav))) {
            assertThat(in.getFormat().getChannels()).isEqualTo(1);
            ShortBuffer samples = ByteBuffer.wrap(in.readAllBytes())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asShortBuffer();
            return IntStream.range(0, samples.limit())
                    .mapToDouble(index -> samples.get(index) / 32768.0)
                    .toArray();
        }
    }
}

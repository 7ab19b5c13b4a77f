package dev.voxelyard.client.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ClipTest {
    @Test
    void aStreamStaysCompressedAndASoundIsDecodedWhole() {
        byte[] file = Tones.ogg();

        assertThat(Clip.of(file, true).bytes()).isEqualTo(file.length);
        assertThat(Clip.of(file, false).bytes()).isEqualTo(2 * 44_100);
    }

    @Test
    void aRecordingThatWasLeftOpenPlaysToItsLastSample() {
        for (int stated : new int[] {0, -1}) {
            byte[] file = Tones.wav(16, 2);
            ByteBuffer.wrap(file).putInt(52, stated);

            assertThat(framesOf(Clip.of(file, true))).isEqualTo(44_100);
        }
    }

    @Test
    void aDamagedWavIsRefusedOrPlaysWhatItHolds() {
        Random random = new Random(7);
        byte[] whole = Tones.wav(16, 1);
        int refused = 0;
        for (int round = 0; round < 2000; round++) {
            byte[] file = Arrays.copyOf(whole, random.nextInt(200));
            if (file.length > 0) {
                file[random.nextInt(Math.min(56, file.length))] = (byte) random.nextInt();
            }
            try {
                assertThat(framesOf(Clip.of(file, false))).isLessThanOrEqualTo(file.length);
            } catch (IllegalArgumentException unplayable) {
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 1900);
    }

    @Test
    void anOggThatIsCutInItsHeaderIsRefused() {
        assertThatThrownBy(() -> Clip.of(Arrays.copyOf(Tones.ogg(), 100), true)).hasMessageContaining("damaged");
    }

    private static long framesOf(Clip clip) {
        ShortBuffer samples = ShortBuffer.allocate(1000);
        long count = 0;
        try (Decoder decoder = clip.open()) {
            while (decoder.read(samples.clear())) {
                count += samples.position();
            }
            return count / decoder.channels();
        }
    }
}

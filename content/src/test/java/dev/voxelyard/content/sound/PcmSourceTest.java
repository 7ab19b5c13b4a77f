package dev.voxelyard.content.sound;

import static dev.voxelyard.content.sound.SoundFiles.LAST;
import static dev.voxelyard.content.sound.SoundFiles.ascii;
import static dev.voxelyard.content.sound.SoundFiles.headers;
import static dev.voxelyard.content.sound.SoundFiles.join;
import static dev.voxelyard.content.sound.SoundFiles.ogg;
import static dev.voxelyard.content.sound.SoundFiles.page;
import static dev.voxelyard.content.sound.SoundFiles.wav;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PcmSourceTest {
    private static final byte[] EMPTY = new byte[0];

    @Test
    void aWavLastsAsLongAsItsSamplesWhateverTheirWidth() throws BadSoundException {
        for (int channels = 1; channels <= 2; channels++) {
            for (int bits = 8; bits <= 16; bits += 8) {
                assertThat(read(join(wav(channels, bits, 2000), ascii("id3 tag"))))
                        .isEqualTo(new WavSource(channels, 8000, 2000, true));
            }
        }
        assertThat(read(SoundFiles.openWav(2000))).isEqualTo(new WavSource(1, 8000, 2000, false));
    }

    @Test
    void anOggLastsUntilItsLastGranuleAndAChainAddsUp() throws BadSoundException {
        assertThat(read(join(ogg(2, 12_000), ascii("TAG"))).seconds()).isEqualTo(1.5);
        assertThat(read(join(ogg(1, 12_000), ogg(1, 500)))).isEqualTo(new VorbisSource(1, 8000, 12_500, true));
    }

    @Test
    void aRecordedBroadcastCountsFromWhereTheRecordingBegan() throws BadSoundException {
        byte[] recording = join(headers(1), page(0, 9_000_000, 2, EMPTY), page(0, 9_003_000, 4, EMPTY));
        assertThat(read(recording)).isEqualTo(new VorbisSource(1, 8000, 2048 + 3000, false));
    }

    @Test
    void whatCannotBePlayedSaysWhy() {
        byte[] floats = wav(1, 16, 10);
        floats[20] = 3;
        Map.of(
                        "24 bits", wav(1, 24, 10),
                        "number 3", floats,
                        "6 channels", ogg(6, 10),
                        "no samples", join(headers(1), page(LAST, 0, 1, EMPTY)),
                        "cut short", Arrays.copyOf(wav(1, 8, 100), 100),
                        "without Vorbis", page(SoundFiles.FIRST, 0, 1, ascii("OpusHead")),
                        "differ in channels", join(ogg(1, 10), ogg(2, 10)),
                        "neither", ascii("ID3"))
                .forEach((cause, file) -> assertThatThrownBy(() -> read(file))
                        .isInstanceOf(BadSoundException.class)
                        .hasMessageContaining(cause));
    }

    @Test
    void anyChangedByteOfAnOggIsNoticed() {
        byte[] intact = ogg(1, 4000);
        for (int index = 0; index < intact.length; index++) {
            byte[] damaged = intact.clone();
            damaged[index] ^= 0x10;
            assertThatThrownBy(() -> read(damaged)).as("byte %d", index).isInstanceOf(BadSoundException.class);
        }
    }

    @Test
    void badBytesGiveACauseOrASaneLength() {
        Random random = new Random(11);
        int refused = 0;
        for (int round = 0; round < 20_000; round++) {
            byte[] file = round % 2 == 0
                    ? wav(2, 16, 20)
                    : join(
                            headers(1),
                            page(random.nextInt(8), random.nextLong() >> random.nextInt(64), 9, EMPTY),
                            page(random.nextInt(8), random.nextLong() >> random.nextInt(64), 9, EMPTY));
            for (int changes = random.nextInt(4); changes > 0; changes--) {
                file[random.nextInt(60)] = (byte) random.nextInt();
            }
            try {
                PcmSource source =
                        read(random.nextInt(4) == 0 ? Arrays.copyOf(file, random.nextInt(file.length)) : file);
                assertThat(source.seconds()).isPositive().isLessThan(3);
            } catch (BadSoundException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(5_000, 19_000);
    }

    private static PcmSource read(byte[] file) throws BadSoundException {
        return PcmSource.read(new ByteArrayInputStream(file));
    }
}

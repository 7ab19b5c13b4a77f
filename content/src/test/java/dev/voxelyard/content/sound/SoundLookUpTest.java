package dev.voxelyard.content.sound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.TestPack;
import dev.voxelyard.engine.audio.AudioFile;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SoundLookUpTest {
    private static final byte[] WAV = SoundFiles.wav(1, 8, 800);
    private static final byte[] OGG = SoundFiles.ogg(2, 4000);

    @Test
    void oggComesBeforeWavAndVariantsRunUpToAGap() {
        Sounds sounds = TestPack.load(pack(
                        "one", "a.wav", "a_0.ogg", "a_1.ogg", "a_2.wav", "a_3.ogg", "b.wav", "b_0.wav", "b_1.wav",
                        "c_2.ogg"))
                .sounds();
        assertThat(sounds.variants("a"))
                .extracting(AudioFile::path)
                .containsExactly("sounds/a_0.ogg", "sounds/a_1.ogg");
        assertThat(sounds.variants("B")).extracting(AudioFile::path).containsExactly("sounds/b.wav", "sounds/b_1.wav");
        assertThat(sounds.variants("c")).isEmpty();
        assertThat(sounds.names()).containsExactly("a", "b", "c_2");
        assertThat(Stream.generate(() -> sounds.sound("a").orElseThrow().file())
                        .limit(200)
                        .distinct())
                .hasSize(2)
                .allMatch(AudioFile::stereo);
    }

    @Test
    void theLastPackWinsEachFileUnlessAStreamNamesItsPack() {
        Sounds sounds = TestPack.load(pack("one", "a_0.wav", "a_1.wav"), pack("two", "a_1.wav"))
                .sounds();
        assertThat(sounds.variants("a")).extracting(AudioFile::pack).containsExactly("one", "two");
        assertThat(sounds.file("sounds/a_1.wav").orElseThrow().pack()).isEqualTo("two");
        assertThat(sounds.file("one:sounds/a_1.wav").orElseThrow().pack()).isEqualTo("one");
        assertThat(sounds.file("two:sounds/a_0.wav")).isEmpty();
    }

    @Test
    void aDamagedFileIsReportedAndTheOtherVariantsPlay() {
        LoadedContent content =
                TestPack.load(pack("one", "a_0.ogg", "a_2.ogg").file("sounds/a_1.ogg", Arrays.copyOf(OGG, 40)));
        assertThat(TestPack.problems(content))
                .containsExactly("one/sounds/a_1.ogg: warning: The sound cannot be played: it is cut short");
        assertThat(content.sounds().variants("a")).hasSize(2);
    }

    @Test
    void anOpenRecordingHasNoDurationAsAStream() {
        Sounds sounds = TestPack.load(pack("one").file("sounds/radio.wav", SoundFiles.openWav(4000)))
                .sounds();
        assertThat(sounds.stream("sounds/radio.wav").orElseThrow().duration()).isZero();
        assertThat(sounds.sound("radio").orElseThrow().duration()).isEqualTo(0.5);
    }

    private static TestPack pack(String id, String... names) {
        TestPack pack = new TestPack(id);
        for (String name : names) {
            pack.file("sounds/" + name, name.endsWith(".ogg") ? OGG : WAV);
        }
        return pack;
    }
}

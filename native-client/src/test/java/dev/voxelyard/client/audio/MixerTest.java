package dev.voxelyard.client.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.voxelyard.client.settings.Settings;
import dev.voxelyard.engine.audio.SoundChannel;
import dev.voxelyard.engine.player.Gaze;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.service.testing.TestWorld;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Listens to what OpenAL's loopback device renders. */
class MixerTest {
    private static final Vec3 ZERO = new Vec3(0, 0, 0);
    private static final double SILENT = 1e-4;
    private static final Map<String, byte[]> FILES = Map.of(
            "16.wav", Tones.wav(16, 1),
            "8.wav", Tones.wav(8, 1),
            "stereo.wav", Tones.wav(16, 2),
            "tones.ogg", Tones.ogg(),
            "24.wav", Tones.wav(24, 1));

    private final Loopback loopback = new Loopback();
    private final List<String> warnings = new ArrayList<>();
    private final Queue<Runnable> downloads = new ArrayDeque<>();
    private Mixer mixer = mixer(1, Map.of());
    private Ears ears = Ears.AT_ORIGIN;
    private boolean downloading = true;

    @AfterEach
    void close() {
        mixer.silence();
        loopback.close();
    }

    @Test
    void pansByWhereTheListenerFaces() {
        Loopback.Heard ahead = play("'pos': [3, 0, 0]");
        assertThat(ahead.right()).isGreaterThan(0.05).isGreaterThan(20 * ahead.left());

        for (double pitch : new double[] {0, 60, 90, -90}) {
            ears = new Ears(ZERO, ZERO, new Gaze(180, pitch, 0));
            Loopback.Heard turned = settled();
            assertThat(turned.left()).as("pitch " + pitch).isGreaterThan(20 * turned.right());
        }

        ears = new Ears(ZERO, ZERO, new Gaze(-90, 0, 0));
        Loopback.Heard facing = settled();
        assertThat(facing.left()).isCloseTo(facing.right(), withinPercentage(1));
    }

    @Test
    void fallsOffAsOneOverTheDistanceBeyondOneCellAlsoFarFromTheOrigin() {
        ears = new Ears(new Vec3(999_000.01, 0, 0), ZERO, Gaze.AHEAD);
        double near = play("'pos': [999000.01, 0, -1]").total();

        assertThat(play("'pos': [999000.01, 0, -10]").total()).isCloseTo(near / 10, withinPercentage(2));
        assertThat(play("'pos': [999000.01, 0, -0.25]").total()).isCloseTo(near, withinPercentage(2));
    }

    @Test
    void soundsWithoutAPlaceAndStereoFilesAreHeardAlikeEverywhere() {
        double plain = play("'pos': null").total();
        double stereo = play("'url': 'stereo.wav'").total();
        ears = new Ears(new Vec3(100, 0, 0), new Vec3(60, 0, 0), new Gaze(40, 0, 0));

        assertThat(play("'pos': null").total()).isGreaterThan(0.2).isCloseTo(plain, withinPercentage(2));
        Loopback.Heard placed = play("'url': 'stereo.wav', 'pos': [500, 0, 0]");
        assertThat(placed.total()).isCloseTo(stereo, withinPercentage(2));
        assertThat(placed.left()).isCloseTo(placed.right(), withinPercentage(1));
        assertThat(placed.frequency()).isCloseTo(400, within(6.0));
    }

    @Test
    void aPausedSpeakerIsSilentAndGoesOnWhereItStood() {
        assertThat(play("").total()).isGreaterThan(0.2);

        mixer.hear("audio.update", speaker("'playing': false, 'time': 0.7"));
        assertThat(settled().total()).isLessThan(SILENT);
        assertThat(hear(3).total()).isLessThan(SILENT);

        mixer.hear("audio.update", speaker("'time': 0.7"));
        assertThat(hear(0.3).frequency()).isCloseTo(400, within(10.0));
        assertThat(hear(0.3).frequency()).isCloseTo(800, within(10.0));
    }

    @Test
    void pitchAndVelocitiesShiftTheTone() {
        assertThat(play("'pitch': 1.5").frequency()).isCloseTo(600, within(6.0));
        // A fifth of the speed of sound.
        assertThat(play("'pos': [0, 0, -5], 'velocity': [0, 0, 68.66]").frequency())
                .isCloseTo(400 / 0.8, within(6.0));
        ears = new Ears(ZERO, new Vec3(0, 0, 68.66), Gaze.AHEAD);
        assertThat(play("'pos': [0, 0, -5]").frequency()).isCloseTo(400 * 0.8, within(6.0));
    }

    @Test
    void channelsLieUnderTheMasterVolumeAndVolumesAreClamped() {
        double full = play("").total();
        assertThat(play("'volume': 5").total()).isCloseTo(full, withinPercentage(1));
        assertThat(play("'volume': -1").total()).isLessThan(SILENT);

        mixer.silence();
        mixer = mixer(0.5, Map.of(SoundChannel.MUSIC, 0.2, SoundChannel.UI, 0.0));

        assertThat(play("'volume': 0.5").total()).isCloseTo(full / 4, withinPercentage(1));
        assertThat(play("'channel': 'music'").total()).isCloseTo(full / 10, withinPercentage(1));
        assertThat(play("'channel': 'ui'").total()).isLessThan(SILENT);
    }

    @ParameterizedTest
    @CsvSource({"16.wav,sound", "8.wav,sound", "16.wav,stream", "tones.ogg,sound", "tones.ogg,stream"})
    void playsSeeksLoopsAndEnds(String url, String kind) {
        double usual = play("").total();
        String file = "'url': '" + url + "', '" + kind + "': 'tones'";

        Loopback.Heard start = play(file);
        assertThat(start.frequency()).isCloseTo(400, within(6.0));
        assertThat(start.total()).isCloseTo(usual, withinPercentage(6));

        mixer.hear("audio.update", speaker(file + ", 'time': 1.2, 'seeked': true"));
        assertThat(settled().frequency()).isCloseTo(800, within(6.0));

        mixer.hear("audio.update", speaker(file + ", 'time': 1.5, 'loop': true"));
        hear(0.1);
        assertThat(hear(4.4).longestGap()).isLessThan(10);
        assertThat(hear(0.5).frequency()).isCloseTo(400, within(6.0));

        mixer.hear("audio.update", speaker(file + ", 'time': 1.5"));
        assertThat(hear(0.45).total()).isGreaterThan(0.2);
        hear(0.2);
        assertThat(mixer.voices()).isZero();
    }

    @Test
    void aLoopWhoseFileComesLateStartsWhereTheServerHasGotTo() {
        downloading = false;
        mixer.hear("audio.play", speaker("'url': 'tones.ogg', 'stream': 'tones', 'loop': true, 'time': 0.6"));
        assertThat(hear(2.6).total()).isLessThan(SILENT);

        downloading = true;

        assertThat(hear(0.8).frequency()).isCloseTo(800, within(6.0));
        assertThat(hear(0.5).frequency()).isCloseTo(400, within(6.0));
    }

    @Test
    void theHighestPitchNeverRunsDry() {
        play("'url': 'tones.ogg', 'stream': 'tones', 'loop': true, 'pitch': 16");

        assertThat(hear(1).longestGap()).isLessThan(10);
    }

    @Test
    void aStoppedSpeakerFallsSilentAndAnEndedOnePlaysOut() {
        play("");
        mixer.hear("audio.stop", speaker("'reason': 'ended'"));
        assertThat(settled().total()).isGreaterThan(0.2);

        mixer.hear("audio.stop", speaker("'reason': 'stopped'"));
        assertThat(settled().total()).isLessThan(SILENT);
        assertThat(mixer.voices()).isZero();
    }

    @Test
    void aFileThatCannotBePlayedIsWarnedOfOnce() {
        assertThat(play("'url': '24.wav'").total()).isLessThan(SILENT);
        play("'url': '24.wav'");
        play("'url': 'unreachable.wav'");

        assertThat(mixer.voices()).isZero();
        assertThat(warnings).singleElement().asString().contains("24.wav", "8 or 16 bits");
    }

    private Mixer mixer(double master, Map<SoundChannel, Double> channels) {
        Clips clips = new Clips(url -> Objects.requireNonNull(FILES.get(url)), downloads::add, warnings::add);
        return new Mixer(clips, new Settings.Audio(true, master, channels), loopback::seconds);
    }

    /** Plays a speaker in place of the last, and listens to it. */
    private Loopback.Heard play(String members) {
        mixer.hear("audio.play", speaker(members));
        return settled();
    }

    /** OpenAL fades between old and new values. */
    private Loopback.Heard settled() {
        hear(0.05);
        return hear(0.2);
    }

    private Loopback.Heard hear(double seconds) {
        return loopback.render(seconds, () -> {
            while (downloading && !downloads.isEmpty()) {
                downloads.remove().run();
            }
            mixer.advance(ears);
        });
    }

    private static JsonNode speaker(String members) {
        return ((ObjectNode) TestWorld.json("{'id': 1, 'url': '16.wav', 'playing': true}"))
                .setAll((ObjectNode) TestWorld.json("{" + members + "}"));
    }
}

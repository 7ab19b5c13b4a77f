package dev.voxelyard.scripting.voxelcore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.audio.Speakers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AudioTest {
    private ScriptedWorld world;
    private long now;

    @org.junit.jupiter.api.BeforeEach
    void open(@TempDir Path scratch) throws IOException {
        Path sounds = Files.createDirectories(scratch.resolve("demo/sounds"));
        Files.copy(Path.of("../packs/base/sounds/ambient/rain.wav"), sounds.resolve("rain.wav"));
        world = ScriptedWorld.withPack(scratch);
        Speakers.of(world.world()).start(() -> now, 4);
    }

    @Test
    void eachWayToPlayReadsItsOwnArguments() {
        world.lua("""
                audio.play_sound('rain', 1, 2, 3, 0.5, 2, 'ambient', true)
                audio.play_sound_2d('rain', 0.25, 3)
                audio.play_stream('demo:sounds/rain.wav', 4, 5, 6, 1, 0.5)
                audio.play_stream_2d('sounds/rain.wav', 0.75, 1, 'music', true)
                for id = 1, 4 do
                    print(audio.get_volume(id), audio.get_pitch(id), audio.is_loop(id), audio.get_position(id))
                end
                print(audio.count_speakers(), audio.count_streams(), audio.get_duration(3))""");
        assertThat(printed())
                .containsExactly(
                        "0.5 2 true 1 2 3", "0.25 3 false 0 0 0", "1 0.5 false 4 5 6", "0.75 1 true 0 0 0", "4 2 4");
    }

    @Test
    void aFailedPlayGivesZeroAndUsesNoId() {
        world.lua("""
                print(audio.play_sound_2d('snow', 1, 1), audio.play_sound_2d('rain', 1, 1, 'master'),
                      audio.play_sound_2d('rain', 1, 1, 'loud'), audio.play_stream_2d('rain', 1, 1),
                      audio.play_stream_2d('demo:package.json', 1, 1), audio.play_sound_2d('rain', 1, 1))""");
        assertThat(printed()).containsExactly("0 0 0 0 0 1");
    }

    @Test
    void aSpeakerRunsOnItsClockAndThenAnswersWithDefaults() {
        world.lua("id = audio.play_sound_2d('rain', 1, 1) audio.set_time(id, 1) audio.set_pitch(id, 2)");
        now += 500_000_000;
        world.lua("audio.pause(id)");
        now += 60_000_000_000L;
        world.lua("print(audio.get_time(id), audio.is_paused(id), audio.is_playing(id)) audio.resume(id)");
        now += 1_000_000_000;
        world.lua("""
                audio.resume(id) audio.set_loop(id, true) audio.set_time(id, 0) audio.stop(nil)
                print(audio.get_time(id), audio.get_volume(id), audio.get_pitch(id), audio.get_duration(id))
                print(audio.is_playing(id), audio.is_paused(id), audio.is_loop(id))
                print(select('#', audio.get_position(id)), select('#', audio.get_velocity(id)))""");
        assertThat(printed()).containsExactly("2 true false", "0 0 1 0", "false false false", "0 0");
    }

    @Test
    void extremeNumbersAreClamped() {
        world.lua("""
                for _, value in ipairs{1e300, 1/0, 1e-9, -5, 0/0} do
                    local id = audio.play_sound('rain', value, 0, 0, value, value, 'ui', true)
                    audio.set_time(id, value)
                    local time = audio.get_time(id)
                    print(audio.get_volume(id), audio.get_pitch(id), (audio.get_position(id)), time >= 0 and time < 4)
                    audio.stop(id)
                end""");
        assertThat(printed())
                .containsExactly(
                        "1 16 1000000000 true",
                        "1 16 1000000000 true",
                        "1e-09 0.0625 1e-09 true",
                        "0 1 -5 true",
                        "0 1 0 true");
    }

    private List<String> printed() {
        return world.printed().stream().map(line -> line.replace('\t', ' ')).toList();
    }
}

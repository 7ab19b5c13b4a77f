package dev.voxelyard.engine.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Catalog;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.world.Signal;
import dev.voxelyard.engine.world.World;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SpeakersTest {
    private static final Track TWO_SECONDS = new Track("bell", false, file("1", 2));
    private static final Controls LOOP = Controls.DEFAULT.withLoop(true);
    private static final Cue REGULAR = Cue.on(SoundChannel.REGULAR);
    private static final int LIMIT = 8;

    private final World world = newWorld();
    private final Speakers speakers = Speakers.of(world);
    private long now = Long.MAX_VALUE - 1_000_000_000;
    private long alarm;

    SpeakersTest() {
        speakers.start(
                new SpeakerClock() {
                    @Override
                    public long nanos() {
                        return now;
                    }

                    @Override
                    public void wakeAfter(long nanos) {
                        alarm = nanos;
                    }
                },
                LIMIT);
    }

    @Test
    void aSpeakerAsksToBeWokenAtItsEndWhichPitchAndSeekingMove() {
        long id = play(REGULAR, Controls.DEFAULT);
        pass(0.5);
        speakers.change(id, controls -> controls.withPitch(2));
        end(true);
        assertThat(alarm).isEqualTo(750_000_000);
        speakers.seek(id, 1.5);
        end(true);
        assertThat(alarm).isEqualTo(250_000_000);
        now += alarm - 1;
        assertThat(speakers.find(id)).isPresent();
        now++;
        speakers.expire();
        assertThat(end(true))
                .singleElement()
                .isInstanceOfSatisfying(
                        SpeakerSignal.Stopped.class,
                        stopped -> assertThat(stopped.ended()).isTrue());
        assertThat(alarm).isEqualTo(Long.MAX_VALUE);
    }

    /** The twin steps through time, where a speaker computes it. Eighths are exact in both. */
    @Test
    void timeAgreesWithATwinThatCountsEveryStep() {
        Random random = new Random(4);
        for (int round = 0; round < 300; round++) {
            speakers.setWorldPaused(false);
            SoundChannel channel = List.of(SoundChannel.values()).get(random.nextInt(4));
            Controls set = Controls.DEFAULT;
            long id = play(Cue.on(channel), set);
            boolean worldPaused = false;
            double time = 0;
            for (int step = 0; step < 60 && time < 2; step++) {
                assertThat(speakers.find(id).orElseThrow().timeAt(now)).isCloseTo(time, within(1e-9));
                switch (random.nextInt(8)) {
                    case 0 -> set = set.withPitch(random.nextInt(1, 8) / 2.0);
                    case 1 -> set = set.withLoop(!set.loop());
                    case 2 -> set = set.withPaused(!set.paused());
                    case 3 -> worldPaused = !worldPaused;
                    case 4 -> {
                        time = random.nextInt(16) / 8.0;
                        speakers.seek(id, time);
                    }
                    default -> end(true);
                }
                Controls wanted = set;
                speakers.change(id, old -> wanted);
                speakers.setWorldPaused(worldPaused);
                pass(0.125);
                boolean held = worldPaused && (channel == SoundChannel.REGULAR || channel == SoundChannel.AMBIENT);
                time += set.paused() || held ? 0 : 0.125 * set.pitch();
                time = set.loop() ? time % 2 : time;
            }
            assertThat(speakers.stop(id)).isEqualTo(time < 2);
        }
    }

    @Test
    void anOperationThatFailsLeavesTheSpeakersAsTheyWere() {
        long changed = play(REGULAR, LOOP);
        long stopped = play(REGULAR, LOOP);
        end(true);
        List<Speaker> before = speakers.all();
        speakers.change(changed, controls -> controls.withVolume(0));
        speakers.stop(stopped);
        play(REGULAR, LOOP);
        assertThat(end(false)).isEmpty();
        assertThat(speakers.all()).isEqualTo(before);
    }

    @Test
    void anOperationTellsOfEachSpeakerOnceAndOfBoundedlyMany() {
        long id = play(REGULAR, LOOP);
        end(true);
        for (int step = 1; step <= 10_000; step++) {
            double volume = 1.0 / step;
            speakers.change(id, controls -> controls.withVolume(volume));
            speakers.stop(play(REGULAR, LOOP));
        }
        assertThat(end(true))
                .hasSizeLessThan(2100)
                .filteredOn(SpeakerSignal.Updated.class::isInstance)
                .hasSize(1);
    }

    @Test
    void idsAreReservedAheadEvenIfTheFirstReservationWasUndone() {
        assertThat(play(REGULAR, LOOP)).isEqualTo(1);
        end(false);
        long kept = play(REGULAR, LOOP);
        assertThat(kept).isEqualTo(2);
        World reopened = newWorld();
        world.records().withPrefix("counter", "").forEach(reopened.records()::restore);
        assertThat(Speakers.of(reopened)
                        .play(TWO_SECONDS, REGULAR, LOOP)
                        .orElseThrow()
                        .id())
                .isGreaterThan(kept);
    }

    @Test
    void incidentalSoundsKeepToTheirShareAndGiveWay() {
        Cue step = new Cue(SoundChannel.REGULAR, 1, true);
        assertThat(List.of(play(step, LOOP), play(step, LOOP), play(step, LOOP)))
                .containsExactly(1L, 2L, 0L);
        assertThat(Stream.generate(() -> play(REGULAR, LOOP)).limit(LIMIT + 1))
                .containsExactly(3L, 4L, 5L, 6L, 7L, 8L, 9L, 10L, 0L);
    }

    @Test
    void aSpeakerGoesOnInTheNewVersionOfItsFile() {
        long id = play(REGULAR, LOOP);
        pass(1.5);
        speakers.follow(new SoundLibrary() {
            @Override
            public List<AudioFile> variants(String sound) {
                return List.of();
            }

            @Override
            public Optional<AudioFile> file(String name) {
                return Optional.of(SpeakersTest.file("2", 1));
            }
        });
        Speaker speaker = speakers.find(id).orElseThrow();
        assertThat(speaker.track().file().version()).isEqualTo("2");
        assertThat(speaker.timeAt(now)).isEqualTo(0.5);
    }

    private long play(Cue cue, Controls controls) {
        return speakers.play(TWO_SECONDS, cue, controls).map(Speaker::id).orElse(0L);
    }

    private void pass(double seconds) {
        now += Math.round(seconds * 1e9);
    }

    private List<Signal> end(boolean kept) {
        if (kept) {
            world.seal();
        } else {
            world.undo();
        }
        speakers.operationEnded(kept);
        return world.features().takeSignals();
    }

    private static AudioFile file(String version, double seconds) {
        return new AudioFile("demo", "sounds/bell.wav", version, false, seconds, true);
    }

    private static World newWorld() {
        return new World(Height.DEFAULT, new BlockTable(Catalog.of()));
    }
}

package dev.voxelyard.engine.audio;

import dev.voxelyard.engine.world.Feature;
import dev.voxelyard.engine.world.IdCounter;
import dev.voxelyard.engine.world.World;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A world's speakers. They live in memory only. A call that names a speaker which is gone does nothing. */
public final class Speakers implements Feature {
    public static final int DEFAULT_LIMIT = 256;

    /** Incidental sounds take no more than this part of the limit, so that a collapse is not a wall of noise. */
    private static final int INCIDENTAL_SHARE = 4;

    private static final long BYTES_PER_SPEAKER = 400;

    private final World world;
    private final IdCounter ids;
    private final LiveSpeakers live = new LiveSpeakers();
    private SpeakerClock clock = System::nanoTime;
    private int limit = DEFAULT_LIMIT;
    private boolean worldPaused;

    /** No speaker ends sooner than {@code quietFor} nanoseconds after {@code reviewed}. */
    private long reviewed;

    private long quietFor;

    private Speakers(World world) {
        this.world = world;
        this.ids = new IdCounter(world.records(), "speaker", 100_000);
    }

    /** The world's feature, which is made on first use. */
    public static Speakers of(World world) {
        return world.features().get(Speakers.class, () -> new Speakers(world));
    }

    /** Takes on the host's clock and limit. Call it before anything plays. */
    public void start(SpeakerClock hostClock, int mostSpeakers) {
        clock = hostClock;
        limit = mostSpeakers;
        review();
    }

    public long now() {
        return clock.nanos();
    }

    /** Starts a speaker. Empty if the world is at its limit, and has no incidental sound to give up for it. */
    public Optional<Speaker> play(Track track, Cue cue, Controls controls) {
        expire();
        if (!makeRoom(cue)) {
            return Optional.empty();
        }
        long now = now();
        Speaker speaker =
                new Speaker(ids.take(), track, cue, controls, false, 0, now).withWorldPaused(worldPaused, now);
        put(speaker, false);
        return Optional.of(speaker);
    }

    public Optional<Speaker> find(long id) {
        expire();
        return Optional.ofNullable(live.get(id));
    }

    /** A copy, in the order of ids. */
    public List<Speaker> all() {
        expire();
        return List.copyOf(live.all());
    }

    /** Sets a speaker's controls, and gives it as it is then. */
    public Optional<Speaker> change(long id, UnaryOperator<Controls> change) {
        return find(id).map(speaker -> {
            Controls changed = change.apply(speaker.controls());
            return changed.equals(speaker.controls()) ? speaker : put(speaker.with(changed, now()), false);
        });
    }

    /** Moves to a time in the file. Past its end, a loop wraps around and any other speaker ends. */
    public Optional<Speaker> seek(long id, double seconds) {
        return find(id).map(speaker -> put(speaker.seekedTo(seconds, now()), true));
    }

    /** False if there was no such speaker. */
    public boolean stop(long id) {
        Optional<Speaker> speaker = find(id);
        speaker.ifPresent(found -> live.remove(found, false));
        return speaker.isPresent();
    }

    public void setWorldPaused(boolean paused) {
        worldPaused = paused;
        long now = now();
        for (Speaker speaker : all()) {
            Speaker changed = speaker.withWorldPaused(paused, now);
            if (changed.held() != speaker.held()) {
                put(changed, false);
            }
        }
    }

    /** Moves each speaker to its file's version in other packs, or stops it if they lack the file. */
    public void follow(SoundLibrary library) {
        for (Speaker speaker : all()) {
            Track track = speaker.track();
            AudioFile file = library.file(track.file().name()).orElse(null);
            if (file == null) {
                live.remove(speaker, false);
            } else if (!file.equals(track.file())) {
                put(speaker.with(new Track(track.name(), track.isStream(), file), now()), false);
            }
        }
    }

    /** Removes the speakers that have reached their end. */
    public void expire() {
        long now = now();
        if (now - reviewed < quietFor) {
            return;
        }
        for (Speaker speaker : List.copyOf(live.all())) {
            if (speaker.nanosLeft(now) == 0) {
                live.remove(speaker, true);
            }
        }
        review();
    }

    @Override
    public void operationEnded(boolean kept) {
        if (!live.isTouched()) {
            return;
        }
        if (kept) {
            live.keep(world.features()::raise);
        } else {
            live.undo();
        }
        review();
    }

    @Override
    public void closed() {
        clock.wakeAfter(Long.MAX_VALUE);
    }

    @Override
    public long heapBytes() {
        return BYTES_PER_SPEAKER * live.all().size();
    }

    private Speaker put(Speaker speaker, boolean seeked) {
        live.put(speaker, seeked);
        // Counting from the last review errs on the early side.
        quietFor = Math.min(quietFor, speaker.nanosLeft(now()));
        return speaker;
    }

    private boolean makeRoom(Cue cue) {
        boolean full = live.all().size() >= limit;
        if (cue.incidental()) {
            return !full && incidental().count() * INCIDENTAL_SHARE < limit;
        }
        if (full) {
            incidental().findFirst().ifPresent(oldest -> live.remove(oldest, false));
        }
        return live.all().size() < limit;
    }

    private Stream<Speaker> incidental() {
        return live.all().stream().filter(speaker -> speaker.cue().incidental());
    }

    private void review() {
        reviewed = now();
        quietFor = Long.MAX_VALUE;
        for (Speaker speaker : live.all()) {
            quietFor = Math.min(quietFor, speaker.nanosLeft(reviewed));
        }
        clock.wakeAfter(quietFor);
    }
}

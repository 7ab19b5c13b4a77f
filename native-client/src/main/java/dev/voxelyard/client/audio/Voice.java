package dev.voxelyard.client.audio;

import dev.voxelyard.client.settings.Settings;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Plays one speaker from where the server's clock for it stands. Times are seconds on the mixer's clock. */
final class Voice {
    private final Clips clips;
    private Playback playback;
    private double toldAt;
    private CompletableFuture<Optional<Clip>> clip;
    private @Nullable Source source;

    Voice(Clips clips, Playback playback, double now) {
        this.clips = clips;
        this.playback = playback;
        this.toldAt = now;
        this.clip = clips.get(playback.url(), playback.streamed());
    }

    void update(Playback next, boolean seeked, double now) {
        boolean otherFile = !next.url().equals(playback.url());
        // What is queued was decoded for the old value of loop.
        if (seeked || otherFile || !next.playing() || next.loop() != playback.loop()) {
            silence();
        }
        if (otherFile) {
            clip = clips.get(next.url(), next.streamed());
        }
        playback = next;
        toldAt = now;
    }

    /** Keeps it sounding, and says whether it has anything left to play. */
    boolean advance(double now, Settings.Audio volumes, Ears ears) {
        if (!playback.playing() || !clip.isDone()) {
            return true;
        }
        if (source == null && !clip.isCompletedExceptionally()) {
            source = clip.join()
                    .map(loaded -> Source.open(loaded, playback.loop(), playback.timeAfter(now - toldAt)))
                    .orElse(null);
        }
        if (source == null) {
            return false;
        }
        source.adjust(playback, volumes.gain(playback.channel()), ears);
        return source.feed();
    }

    void silence() {
        if (source != null) {
            source.close();
            source = null;
        }
    }
}

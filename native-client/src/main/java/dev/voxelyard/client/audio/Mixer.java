package dev.voxelyard.client.audio;

import dev.voxelyard.client.settings.Settings;
import dev.voxelyard.engine.player.Gaze;
import dev.voxelyard.engine.space.Vec3;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.lwjgl.openal.AL10;
import tools.jackson.databind.JsonNode;

/** The voices of a world's speakers on the current OpenAL context. It belongs to one thread. */
final class Mixer {
    private final Map<Long, Voice> voices = new HashMap<>();
    private final Clips clips;
    private final Settings.Audio volumes;
    private final DoubleSupplier seconds;

    Mixer(Clips clips, Settings.Audio volumes, DoubleSupplier seconds) {
        this.clips = clips;
        this.volumes = volumes;
        this.seconds = seconds;
        // With the default reference distance and roll-off, the gain is 1 / distance beyond one cell.
        AL10.alDistanceModel(AL10.AL_INVERSE_DISTANCE_CLAMPED);
    }

    /** Takes {@code audio.play}, {@code audio.update} or {@code audio.stop}. */
    void hear(String method, JsonNode speaker) {
        Playback playback = Playback.of(speaker);
        Voice voice = voices.get(playback.id());
        if (method.equals("audio.stop")) {
            // One that has ended on the server started a little late here, and plays out.
            if (!speaker.path("reason").asString("").equals("ended") || playback.loop()) {
                remove(playback.id());
            }
        } else if (voice != null && method.equals("audio.update")) {
            voice.update(playback, speaker.path("seeked").asBoolean(false), seconds.getAsDouble());
        } else {
            remove(playback.id());
            voices.put(playback.id(), new Voice(clips, playback, seconds.getAsDouble()));
        }
    }

    /** Starts, places and feeds the voices, and drops those that have ended. Call it many times a second. */
    void advance(Ears ears) {
        Vec3 ahead = ears.gaze().direction();
        // At the poles the top of the head points along the level view, which keeps left and right where they were.
        double pitch = ears.gaze().pitch();
        Vec3 up = pitch > 0
                ? new Gaze(ears.gaze().yaw() + 180, 90 - pitch, 0).direction()
                : new Gaze(ears.gaze().yaw(), pitch + 90, 0).direction();
        AL10.alListenerfv(AL10.AL_ORIENTATION, floats(ahead, up));
        AL10.alListenerfv(AL10.AL_VELOCITY, floats(ears.velocity()));
        double now = seconds.getAsDouble();
        for (long id : List.copyOf(voices.keySet())) {
            Voice voice = voices.get(id);
            if (voice != null && !voice.advance(now, volumes, ears)) {
                remove(id);
            }
        }
    }

    int voices() {
        return voices.size();
    }

    void silence() {
        voices.values().forEach(Voice::silence);
        voices.clear();
    }

    private void remove(long id) {
        Voice voice = voices.remove(id);
        if (voice != null) {
            voice.silence();
        }
    }

    private static float[] floats(Vec3... vectors) {
        float[] floats = new float[3 * vectors.length];
        for (int index = 0; index < vectors.length; index++) {
            floats[3 * index] = (float) vectors[index].x();
            floats[3 * index + 1] = (float) vectors[index].y();
            floats[3 * index + 2] = (float) vectors[index].z();
        }
        return floats;
    }
}

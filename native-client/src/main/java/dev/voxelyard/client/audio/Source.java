package dev.voxelyard.client.audio;

import dev.voxelyard.engine.space.Vec3;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.ShortBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.openal.AL10;
import org.lwjgl.system.MemoryUtil;

/** An OpenAL source, fed from a decoder a little ahead of what is heard. */
final class Source implements AutoCloseable {
    private static final int BUFFERS = 5;
    private static final double BUFFER_SECONDS = 0.1;
    private static final Vec3 ZERO = new Vec3(0, 0, 0);

    private final int source;
    private final Decoder decoder;
    private final boolean loop;
    private final int[] buffers = new int[BUFFERS];
    private final IntArrayList unused;
    private double pitch = 1;
    private boolean exhausted;

    private Source(int source, Decoder decoder, boolean loop, double time) {
        this.source = source;
        this.decoder = decoder;
        this.loop = loop;
        AL10.alGenBuffers(buffers);
        unused = new IntArrayList(buffers);
        long frame = (long) (time * decoder.sampleRate());
        if (loop && decoder.frames() > 0) {
            frame %= decoder.frames();
        }
        if (frame < decoder.frames()) {
            decoder.seek(frame);
        } else {
            exhausted = decoder.frames() > 0;
        }
    }

    /** One that starts some seconds into a clip, or null if the device has no source to spare. */
    static @Nullable Source open(Clip clip, boolean loop, double time) {
        AL10.alGetError();
        int source = AL10.alGenSources();
        return AL10.alGetError() == AL10.AL_NO_ERROR ? new Source(source, clip.open(), loop, time) : null;
    }

    /** OpenAL's listener stays at the origin and sources are placed around it, which keeps floats precise far out. */
    void adjust(Playback playback, double gain, Ears ears) {
        Vec3 pos = decoder.channels() == 1 ? playback.pos() : null;
        pitch = playback.pitch();
        AL10.alSourcef(source, AL10.AL_GAIN, (float) (gain * playback.volume()));
        AL10.alSourcef(source, AL10.AL_PITCH, (float) pitch);
        AL10.alSourcei(source, AL10.AL_SOURCE_RELATIVE, pos == null ? AL10.AL_TRUE : AL10.AL_FALSE);
        set(AL10.AL_POSITION, pos == null ? ZERO : pos.along(ears.pos(), -1));
        set(AL10.AL_VELOCITY, pos == null ? ZERO : playback.velocity());
    }

    /** Refills the buffers that have been played, and says whether there is more to hear. */
    boolean feed() {
        // The state is read first: a source that stops later has all its buffers taken back by the next call.
        boolean sounding = AL10.alGetSourcei(source, AL10.AL_SOURCE_STATE) == AL10.AL_PLAYING;
        for (int played = AL10.alGetSourcei(source, AL10.AL_BUFFERS_PROCESSED); played > 0; played--) {
            unused.add(AL10.alSourceUnqueueBuffers(source));
        }
        while (!exhausted && !unused.isEmpty()) {
            queueNext();
        }
        boolean queued = unused.size() < BUFFERS;
        if (queued && !sounding) {
            AL10.alSourcePlay(source);
        }
        return queued;
    }

    private void queueNext() {
        int frames = (int) Math.ceil(BUFFER_SECONDS * decoder.sampleRate() * Math.max(1, pitch));
        ShortBuffer samples = MemoryUtil.memAllocShort(frames * decoder.channels());
        try {
            while (samples.hasRemaining() && !exhausted) {
                exhausted = !decoder.read(samples) && !readFromStart(samples);
            }
            if (samples.flip().hasRemaining()) {
                int buffer = unused.popInt();
                int format = decoder.channels() == 1 ? AL10.AL_FORMAT_MONO16 : AL10.AL_FORMAT_STEREO16;
                AL10.alBufferData(buffer, format, samples, decoder.sampleRate());
                AL10.alSourceQueueBuffers(source, buffer);
            }
        } finally {
            MemoryUtil.memFree(samples.clear());
        }
    }

    private boolean readFromStart(ShortBuffer samples) {
        if (!loop) {
            return false;
        }
        decoder.seek(0);
        return decoder.read(samples);
    }

    private void set(int parameter, Vec3 value) {
        AL10.alSource3f(source, parameter, (float) value.x(), (float) value.y(), (float) value.z());
    }

    @Override
    public void close() {
        AL10.alDeleteSources(source);
        AL10.alDeleteBuffers(buffers);
        decoder.close();
    }
}

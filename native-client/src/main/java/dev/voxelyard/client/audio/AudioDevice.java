package dev.voxelyard.client.audio;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.lwjgl.openal.AL;
import org.lwjgl.openal.ALC;
import org.lwjgl.openal.ALC10;
import org.lwjgl.openal.ALC11;
import org.lwjgl.system.MemoryUtil;

/** An open OpenAL device, whose context is the process's current one. */
record AudioDevice(long device, long context) implements AutoCloseable {
    /** A world's 256 speakers, and room for those that are playing out. */
    private static final int SOURCES = 384;

    /** The system's default device, if there is one. */
    static Optional<AudioDevice> open() {
        try {
            return of(ALC10.alcOpenDevice((ByteBuffer) null), new int[] {ALC11.ALC_MONO_SOURCES, SOURCES, 0});
        } catch (LinkageError noLibrary) {
            return Optional.empty();
        }
    }

    /** Takes over a device, which may be null. The attributes end in 0. */
    static Optional<AudioDevice> of(long device, int[] attributes) {
        if (device == MemoryUtil.NULL) {
            return Optional.empty();
        }
        long context = ALC10.alcCreateContext(device, attributes);
        if (context == MemoryUtil.NULL) {
            ALC10.alcCloseDevice(device);
            return Optional.empty();
        }
        ALC10.alcMakeContextCurrent(context);
        AL.createCapabilities(ALC.createCapabilities(device));
        return Optional.of(new AudioDevice(device, context));
    }

    @Override
    public void close() {
        ALC10.alcMakeContextCurrent(MemoryUtil.NULL);
        ALC10.alcDestroyContext(context);
        ALC10.alcCloseDevice(device);
    }
}

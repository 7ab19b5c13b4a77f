package dev.voxelyard.client.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import org.lwjgl.stb.STBVorbis;
import org.lwjgl.stb.STBVorbisInfo;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** An Ogg Vorbis file, decoded by stb_vorbis as it is read. */
final class Vorbis implements Clip {
    /** About three minutes of mono sound. A longer one is decoded as it plays, whatever its speaker says. */
    private static final int MOST_DECODED_SAMPLES = 8_000_000;

    private final byte[] file;

    Vorbis(byte[] file) {
        this.file = file;
    }

    /** Fails now, if opening it would. */
    Vorbis checked() {
        open().close();
        return this;
    }

    Clip decoded() {
        try (Decoder decoder = open()) {
            long count = decoder.frames() * decoder.channels();
            if (count == 0 || count > MOST_DECODED_SAMPLES) {
                return this;
            }
            ShortBuffer samples = MemoryUtil.memAllocShort((int) count);
            try {
                decoder.read(samples);
                ByteBuffer data = ByteBuffer.allocate(2 * samples.position()).order(ByteOrder.LITTLE_ENDIAN);
                data.asShortBuffer().put(samples.flip());
                return new Pcm(data, decoder.channels(), decoder.sampleRate(), 2);
            } finally {
                MemoryUtil.memFree(samples.clear());
            }
        }
    }

    @Override
    public int bytes() {
        return file.length;
    }

    @Override
    public Decoder open() {
        ByteBuffer copy = MemoryUtil.memAlloc(file.length).put(file).flip();
        int[] error = new int[1];
        long handle = STBVorbis.stb_vorbis_open_memory(copy, error, null);
        if (handle == MemoryUtil.NULL) {
            MemoryUtil.memFree(copy);
            throw new IllegalArgumentException("it is damaged, or is not Vorbis (stb_vorbis error " + error[0] + ")");
        }
        try (MemoryStack stack = MemoryStack.stackPush()) {
            STBVorbisInfo info = STBVorbis.stb_vorbis_get_info(handle, STBVorbisInfo.malloc(stack));
            long frames = Integer.toUnsignedLong(STBVorbis.stb_vorbis_stream_length_in_samples(handle));
            Reader reader = new Reader(copy, handle, info.channels(), info.sample_rate(), frames);
            try {
                Pcm.checkFormat(reader.channels, reader.sampleRate);
            } catch (IllegalArgumentException refused) {
                reader.close();
                throw refused;
            }
            return reader;
        }
    }

    /** The library reads {@code copy} for as long as {@code handle} is open. */
    private record Reader(ByteBuffer copy, long handle, int channels, int sampleRate, long frames) implements Decoder {
        @Override
        public boolean read(ShortBuffer samples) {
            int read = STBVorbis.stb_vorbis_get_samples_short_interleaved(handle, channels, samples);
            samples.position(samples.position() + read * channels);
            return read > 0;
        }

        @Override
        public void seek(long frame) {
            if (frame == 0 || !STBVorbis.stb_vorbis_seek(handle, (int) frame)) {
                STBVorbis.stb_vorbis_seek_start(handle);
            }
        }

        @Override
        public void close() {
            STBVorbis.stb_vorbis_close(handle);
            MemoryUtil.memFree(copy);
        }
    }
}

package dev.voxelyard.client.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.charset.StandardCharsets;

/**
 * Samples that need no decoding.
 *
 * @param data unsigned bytes, or signed little-endian pairs of them
 */
record Pcm(ByteBuffer data, int channels, int sampleRate, int sampleBytes) implements Clip {
    private static final int PLAIN = 1;
    private static final int EXTENSIBLE = 0xFFFE;
    private static final int HIGHEST_RATE = 768_000;

    Pcm {
        checkFormat(channels, sampleRate);
    }

    static void checkFormat(int channels, int sampleRate) {
        if (channels < 1 || channels > 2 || sampleRate < 1 || sampleRate > HIGHEST_RATE) {
            throw new IllegalArgumentException("it has " + channels + " channels at " + sampleRate + " Hz");
        }
    }

    /** A WAV is a list of chunks: a tag, a length, and that many bytes padded to an even count. */
    static Pcm ofWav(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer format = null;
        for (long at = 12; at + 8 <= file.length; ) {
            String tag = new String(file, (int) at, 4, StandardCharsets.ISO_8859_1);
            long stated = Integer.toUnsignedLong(bytes.getInt((int) at + 4));
            int start = (int) at + 8;
            // A recording that was left open states a length of 0, or one past the end of the file.
            int length = (int) Math.min(stated == 0 ? file.length : stated, file.length - start);
            if (tag.equals("fmt ") && length >= 16) {
                format = bytes.slice(start, length).order(ByteOrder.LITTLE_ENDIAN);
            } else if (tag.equals("data") && format != null) {
                return of(format, bytes.slice(start, length).order(ByteOrder.LITTLE_ENDIAN));
            }
            at = start + stated + (stated & 1);
        }
        throw new IllegalArgumentException("it is a WAV without a format or without samples");
    }

    private static Pcm of(ByteBuffer format, ByteBuffer data) {
        int encoding = format.getChar(format.getChar(0) == EXTENSIBLE && format.limit() >= 26 ? 24 : 0);
        int bits = format.getChar(14);
        if (encoding != PLAIN || (bits != 8 && bits != 16)) {
            throw new IllegalArgumentException("it is a WAV, but not PCM of 8 or 16 bits");
        }
        return new Pcm(data, format.getChar(2), format.getInt(4), bits / 8);
    }

    @Override
    public int bytes() {
        return data.capacity();
    }

    @Override
    public Decoder open() {
        return new Reader(this);
    }

    private static final class Reader implements Decoder {
        private final Pcm pcm;
        private int nextSample;

        Reader(Pcm pcm) {
            this.pcm = pcm;
        }

        @Override
        public int channels() {
            return pcm.channels;
        }

        @Override
        public int sampleRate() {
            return pcm.sampleRate;
        }

        @Override
        public long frames() {
            return pcm.data.limit() / (pcm.channels * pcm.sampleBytes);
        }

        @Override
        public boolean read(ShortBuffer samples) {
            int wanted = samples.remaining() / pcm.channels;
            int count = (int) Math.min(wanted, frames() - nextSample / pcm.channels) * pcm.channels;
            for (int end = nextSample + count; nextSample < end; nextSample++) {
                samples.put(
                        pcm.sampleBytes == 2
                                ? pcm.data.getShort(2 * nextSample)
                                : (short) ((Byte.toUnsignedInt(pcm.data.get(nextSample)) - 128) << 8));
            }
            return count > 0;
        }

        @Override
        public void seek(long frame) {
            nextSample = (int) frame * pcm.channels;
        }

        @Override
        public void close() {}
    }
}

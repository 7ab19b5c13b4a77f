package dev.voxelyard.content.sound;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/** A RIFF file of 8-bit or 16-bit PCM: a list of chunks, each a tag, a length, and its bytes padded to an even count. */
record WavSource(int channels, int sampleRate, long frames, boolean statesLength) implements PcmSource {
    private static final int PCM = 1;
    private static final int EXTENSIBLE = 0xFFFE;
    private static final int FORMAT_BYTES = 16;
    private static final int EXTENSIBLE_FORMAT_BYTES = 40;

    /** A recorder that cannot go back to fill in the length writes 0, or a number from here up. */
    private static final long OPEN_ENDED = 0x7FFF_0000L;

    @Override
    public String mediaType() {
        return "audio/wav";
    }

    static WavSource read(InputStream in) throws IOException, BadSoundException {
        if (!LittleEndian.spells(LittleEndian.read(in, 12), 8, "WAVE")) {
            throw new BadSoundException("it is a RIFF file, but not a WAV");
        }
        ByteBuffer format = null;
        while (true) {
            ByteBuffer chunk = LittleEndian.read(in, 8);
            long length = Integer.toUnsignedLong(chunk.getInt(4));
            long rest = length + (length & 1);
            if (LittleEndian.spells(chunk, 0, "data")) {
                if (format == null || format.limit() < FORMAT_BYTES) {
                    throw new BadSoundException("it has no format before its samples");
                }
                return measure(format, length, in.transferTo(OutputStream.nullOutputStream()));
            }
            if (LittleEndian.spells(chunk, 0, "fmt ")) {
                format = LittleEndian.read(in, (int) Math.min(length, EXTENSIBLE_FORMAT_BYTES));
                rest -= format.limit();
            }
            in.skipNBytes(rest);
        }
    }

    private static WavSource measure(ByteBuffer format, long stated, long present)
            throws EOFException, BadSoundException {
        int encoding = format.getChar(0);
        if (encoding == EXTENSIBLE && format.limit() == EXTENSIBLE_FORMAT_BYTES) {
            encoding = format.getChar(24);
        }
        int channels = format.getChar(2);
        int bits = format.getChar(14);
        if (encoding != PCM) {
            throw new BadSoundException("its encoding is number " + encoding + ", and must be PCM of 8 or 16 bits");
        }
        if (bits != 8 && bits != 16) {
            throw new BadSoundException("its samples have " + bits + " bits, and must have 8 or 16");
        }
        boolean open = stated == 0 || stated >= OPEN_ENDED;
        if (!open && present < stated) {
            throw new EOFException();
        }
        int frameBytes = Math.max(1, channels) * bits / 8;
        return new WavSource(channels, format.getInt(4), (open ? present : stated) / frameBytes, !open);
    }
}

package dev.voxelyard.content.sound;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Writes containers for tests. An Ogg's packets are empty, since only its pages are read. */
final class SoundFiles {
    static final int FIRST = 2;
    static final int LAST = 4;

    private SoundFiles() {}

    /** At 8,000 Hz, with a chunk of odd length before the samples. */
    static byte[] wav(int channels, int bits, int frames) {
        int length = frames * channels * bits / 8;
        ByteBuffer file = ByteBuffer.allocate(56 + length).order(ByteOrder.LITTLE_ENDIAN);
        file.put(ascii("RIFF")).putInt(48 + length).put(ascii("WAVEfmt ")).putInt(16);
        file.putShort((short) 1).putShort((short) channels).putInt(8000).putInt(1000 * channels * bits);
        file.putShort((short) (channels * bits / 8)).putShort((short) bits);
        file.put(ascii("LIST")).putInt(3).putInt(0).put(ascii("data")).putInt(length);
        return file.array();
    }

    /** The same, as a recorder leaves it that could not fill in the length. */
    static byte[] openWav(int frames) {
        byte[] file = wav(1, 8, frames);
        Arrays.fill(file, 52, 56, (byte) 0xFF);
        return file;
    }

    static byte[] ogg(int channels, int frames) {
        return join(headers(channels), page(LAST, frames, 200, new byte[0]));
    }

    /** The two pages that start a stream at 8,000 Hz, with long blocks of 2,048 samples. */
    static byte[] headers(int channels) {
        ByteBuffer identification = ByteBuffer.allocate(30).order(ByteOrder.LITTLE_ENDIAN);
        identification
                .put(ascii("\1vorbis"))
                .putInt(0)
                .put((byte) channels)
                .putInt(8000)
                .put(28, (byte) 0xB8);
        return join(page(FIRST, 0, 1, identification.array()), page(0, 0, 2, new byte[0]));
    }

    /** The first of its packets holds the body. */
    static byte[] page(int flags, long granule, int packets, byte[] body) {
        ByteBuffer page = ByteBuffer.allocate(27 + packets + body.length).order(ByteOrder.LITTLE_ENDIAN);
        page.put(ascii("OggS\0"))
                .put((byte) flags)
                .putLong(granule)
                .putInt(7)
                .putLong(0)
                .put((byte) packets);
        page.put((byte) body.length).put(27 + packets, body);
        int crc = 0;
        for (byte next : page.array()) {
            crc ^= next << 24;
            for (int bit = 0; bit < 8; bit++) {
                crc = crc < 0 ? (crc << 1) ^ 0x04C11DB7 : crc << 1;
            }
        }
        page.putInt(22, crc);
        return page.array();
    }

    static byte[] join(byte[]... parts) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(whole::writeBytes);
        return whole.toByteArray();
    }

    static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}

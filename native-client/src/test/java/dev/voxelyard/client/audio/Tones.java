package dev.voxelyard.client.audio;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Sound files of two seconds at half of full scale: one of 400 Hz, then one of 800 Hz. */
final class Tones {
    private static final int RATE = 22_050;

    private Tones() {}

    static byte[] wav(int bits, int channels) {
        int length = 2 * RATE * channels * bits / 8;
        ByteBuffer file = ByteBuffer.allocate(56 + length).order(ByteOrder.LITTLE_ENDIAN);
        file.put(ascii("RIFF")).putInt(48 + length).put(ascii("WAVE"));
        file.put(ascii("note")).putInt(3).put(ascii("odd "));
        file.put(ascii("fmt ")).putInt(16).putShort((short) 1).putShort((short) channels);
        file.putInt(RATE).putInt(length / 2);
        file.putShort((short) (channels * bits / 8)).putShort((short) bits);
        file.put(ascii("data")).putInt(length);
        for (int sample = 0; sample < 2 * RATE * channels; sample++) {
            int frame = sample / channels;
            double value = 0.5 * Math.sin(2 * Math.PI * (frame < RATE ? 400 : 800) * frame / RATE);
            if (bits == 8) {
                file.put((byte) Math.round(128 + 128 * value));
            } else {
                file.putShort((short) Math.round(32_768 * value));
            }
        }
        return file.array();
    }

    /** The same tones in mono, encoded by libvorbis. */
    static byte[] ogg() {
        try (InputStream file = Tones.class.getResourceAsStream("/audio/two-tones.ogg")) {
            return file.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}

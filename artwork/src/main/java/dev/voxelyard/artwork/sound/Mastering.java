package dev.voxelyard.artwork.sound;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Brings a clip to the common loudness, and writes it as a 16-bit WAV. */
final class Mastering {
    /** The root mean square of a clip's loudest tenth of a second: 22 dB below full scale. */
    private static final double LOUDNESS = 0.08;

    private static final int WINDOW = Clip.RATE / 10;
    private static final int FADE = Clip.RATE / 25;
    private static final double FULL_SCALE = Short.MAX_VALUE;
    private static final int HEADER_BYTES = 44;

    private Mastering() {}

    static byte[] wav(Clip clip) {
        double[] samples = clip.samples();
        double gain = LOUDNESS / loudest(samples);
        ByteBuffer file = ByteBuffer.allocate(HEADER_BYTES + samples.length * Short.BYTES);
        putHeader(file, samples.length * Short.BYTES);
        for (int index = 0; index < samples.length; index++) {
            double fade = clip.loops() ? 1 : Math.min(1, (samples.length - 1.0 - index) / FADE);
            file.putShort((short) Math.round(samples[index] * gain * fade * FULL_SCALE));
        }
        return file.array();
    }

    private static double loudest(double[] samples) {
        double energy = 0;
        double most = 0;
        for (int index = 0; index < samples.length; index++) {
            double leaving = index < WINDOW ? 0 : samples[index - WINDOW];
            energy += samples[index] * samples[index] - leaving * leaving;
            most = Math.max(most, energy);
        }
        return Math.sqrt(most / WINDOW);
    }

    private static void putHeader(ByteBuffer file, int dataBytes) {
        file.order(ByteOrder.LITTLE_ENDIAN)
                .put("RIFF".getBytes(StandardCharsets.US_ASCII))
                .putInt(HEADER_BYTES - 8 + dataBytes)
                .put("WAVEfmt ".getBytes(StandardCharsets.US_ASCII))
                .putInt(16)
                .putShort((short) 1) // PCM
                .putShort((short) 1) // mono
                .putInt(Clip.RATE)
                .putInt(Clip.RATE * Short.BYTES)
                .putShort((short) Short.BYTES)
                .putShort((short) Short.SIZE)
                .put("data".getBytes(StandardCharsets.US_ASCII))
                .putInt(dataBytes);
    }
}

package dev.voxelyard.client.audio;

import org.lwjgl.openal.ALC10;
import org.lwjgl.openal.SOFTLoopback;

/** OpenAL's own mixer, rendering into arrays with no sound card. Its clock is what it has rendered. */
final class Loopback implements AutoCloseable {
    static final int RATE = 44_100;

    private static final int BLOCK = 441;

    private final AudioDevice device = openDevice();
    private long rendered;

    static AudioDevice openDevice() {
        int[] format = {
            SOFTLoopback.ALC_FORMAT_CHANNELS_SOFT,
            SOFTLoopback.ALC_STEREO_SOFT,
            SOFTLoopback.ALC_FORMAT_TYPE_SOFT,
            SOFTLoopback.ALC_FLOAT_SOFT,
            ALC10.ALC_FREQUENCY,
            RATE,
            0
        };
        return AudioDevice.of(SOFTLoopback.alcLoopbackOpenDeviceSOFT((CharSequence) null), format)
                .orElseThrow();
    }

    double seconds() {
        return (double) rendered / RATE;
    }

    /** Renders in blocks of 10 ms, with a step of the client before each. */
    Heard render(double seconds, Runnable step) {
        int blocks = (int) Math.round(seconds * RATE / BLOCK);
        float[] all = new float[2 * BLOCK * blocks];
        float[] block = new float[2 * BLOCK];
        for (int index = 0; index < blocks; index++) {
            step.run();
            SOFTLoopback.alcRenderSamplesSOFT(device.device(), block, BLOCK);
            System.arraycopy(block, 0, all, index * block.length, block.length);
            rendered += BLOCK;
        }
        return new Heard(all);
    }

    @Override
    public void close() {
        device.close();
    }

    /** Interleaved stereo. */
    static final class Heard {
        private final float[] samples;

        Heard(float[] samples) {
            this.samples = samples;
        }

        double left() {
            return loudness(0);
        }

        double right() {
            return loudness(1);
        }

        double total() {
            return Math.hypot(left(), right());
        }

        /** Of one tone, in hertz, by how often it rises through zero. */
        double frequency() {
            int rises = 0;
            for (int at = 2; at < samples.length; at += 2) {
                rises += samples[at - 2] + samples[at - 1] < 0 && samples[at] + samples[at + 1] >= 0 ? 1 : 0;
            }
            return rises * 2.0 * RATE / samples.length;
        }

        /** The most samples in a row that are all but silent. */
        int longestGap() {
            int longest = 0;
            for (int at = 0, run = 0; at < samples.length; at += 2) {
                run = Math.abs(samples[at]) < 0.005 ? run + 1 : 0;
                longest = Math.max(longest, run);
            }
            return longest;
        }

        private double loudness(int channel) {
            double sum = 0;
            for (int at = channel; at < samples.length; at += 2) {
                sum += samples[at] * samples[at];
            }
            return Math.sqrt(2 * sum / samples.length);
        }
    }
}

package dev.voxelyard.artwork.sound;

import java.util.Random;

/** A mono sound in the making. Parts are added at times in seconds; each rises from silence and dies away to it. */
final class Clip {
    static final int RATE = 22_050;

    private static final double TURN = 2 * Math.PI;

    /** After this many of its decay times, a part is 78 dB down. */
    private static final int DECAYS_TO_SILENCE = 9;

    /** Quick enough for a strike, and slow enough not to click. */
    private static final double STRIKE_SECONDS = 0.0012;

    private static final double HIGHEST_HERTZ = 0.42 * RATE;

    private final double[] samples;
    private final Random chance;
    private final boolean loops;

    /** In a clip that {@code loops}, what runs past the end goes on at the start. */
    Clip(double seconds, boolean loops, long seed) {
        this.samples = new double[(int) Math.round(seconds * RATE)];
        this.loops = loops;
        this.chance = new Random(seed * 0x9E37_79B9_7F4A_7C15L);
    }

    double[] samples() {
        return samples.clone();
    }

    boolean loops() {
        return loops;
    }

    double between(double least, double most) {
        return least + (most - least) * chance.nextDouble();
    }

    /** A struck resonator. */
    void ring(double at, double hertz, double decay, double gain) {
        if (hertz < HIGHEST_HERTZ) {
            add(
                    at,
                    decay * DECAYS_TO_SILENCE,
                    time -> gain * envelope(time, STRIKE_SECONDS, decay) * StrictMath.sin(TURN * hertz * time));
        }
    }

    /** A struck body, with modes at some multiples of a pitch. The higher ones are weaker and shorter. */
    void strike(double at, double hertz, double[] modes, double decay, double gain) {
        for (double mode : modes) {
            double weight = StrictMath.pow(mode, -0.6);
            ring(at, hertz * mode * between(0.98, 1.02), decay * weight, gain * weight * between(0.7, 1));
        }
    }

    /** Noise in a band around a pitch. The higher the {@code sharpness}, the narrower the band. */
    void noise(double at, double attack, double decay, double hertz, double sharpness, double gain) {
        Band band = new Band(hertz, sharpness);
        add(
                at,
                attack + decay * DECAYS_TO_SILENCE,
                time -> gain * envelope(time, attack, decay) * band.next(between(-1, 1)));
    }

    /** Many tiny bursts, which thin out and fade over a span: a crunch, a rustle, or falling debris. */
    void grains(double at, double span, int count, double lowHertz, double highHertz, double gain) {
        for (int grain = 0; grain < count; grain++) {
            double late = between(0, 1) * between(0.3, 1);
            noise(
                    at + late * span,
                    STRIKE_SECONDS,
                    between(0.0015, 0.005),
                    between(lowHertz, highHertz),
                    3,
                    gain * (1 - late) * between(0.3, 1));
        }
    }

    /** A whistle that slides from one pitch to another, swelling and fading. */
    void glide(double at, double seconds, double fromHertz, double toHertz, double gain) {
        add(at, seconds, time -> {
            double phase = TURN * time * (fromHertz + (toHertz - fromHertz) * time / seconds / 2);
            double swell = StrictMath.sin(Math.PI * time / seconds);
            return gain * swell * swell * (StrictMath.sin(phase) + 0.08 * StrictMath.sin(2 * phase));
        });
    }

    private void add(double at, double seconds, java.util.function.DoubleUnaryOperator wave) {
        int start = (int) Math.round(at * RATE);
        int length = (int) (seconds * RATE);
        for (int offset = 0; offset < length && (loops || start + offset < samples.length); offset++) {
            samples[(start + offset) % samples.length] += wave.applyAsDouble((double) offset / RATE);
        }
    }

    private static double envelope(double time, double attack, double decay) {
        return time < attack
                ? (1 - StrictMath.cos(Math.PI * time / attack)) / 2
                : StrictMath.exp((attack - time) / decay);
    }

    /** Two band-pass filters in a row, scaled so that noise comes out about as strong from any band. */
    private static final class Band {
        private final double feed;
        private final double back1;
        private final double back2;
        private final double scale;
        private final double[] state = new double[4];

        Band(double hertz, double sharpness) {
            double angle = TURN * hertz / RATE;
            double width = StrictMath.sin(angle) / (2 * sharpness);
            feed = width / (1 + width);
            back1 = -2 * StrictMath.cos(angle) / (1 + width);
            back2 = (1 - width) / (1 + width);
            scale = Math.sqrt(2 / feed);
        }

        double next(double input) {
            double value = input;
            for (int stage = 0; stage < state.length; stage += 2) {
                double output = feed * value + state[stage];
                state[stage] = state[stage + 1] - back1 * output;
                state[stage + 1] = -feed * value - back2 * output;
                value = output;
            }
            return value * scale;
        }
    }
}

package dev.voxelyard.artwork.sound;

/** The sounds of things that move, and of the weather. */
final class Effects {
    private static final double[] HINGE = {1, 1.9, 2.7};

    private Effects() {}

    static void doorOpen(Clip clip) {
        latch(clip, 0, 0.8);
        Surface.WOOD.blow(clip, 0.035, 1.15, 0.5);
        creak(clip, 0.1, 0.34, clip.between(65, 80), clip.between(120, 150), 560);
    }

    static void doorClose(Clip clip) {
        clip.noise(0, 0.06, 0.02, 420, 0.7, 0.1);
        Surface.WOOD.blow(clip, 0.07, clip.between(0.62, 0.7), 1);
        Surface.WOOD.blow(clip, 0.085, 1, 0.45);
        latch(clip, 0.13, 0.5);
    }

    static void chestOpen(Clip clip) {
        latch(clip, 0, 0.6);
        creak(clip, 0.06, 0.42, clip.between(38, 46), clip.between(85, 100), 390);
        Surface.WOOD.blow(clip, 0.5, 0.9, 0.35);
    }

    static void toggle(Clip clip) {
        latch(clip, 0, 0.6);
        latch(clip, 0.045, 1);
        clip.strike(0.045, 480, Surface.PLANK, 0.016, 0.7);
    }

    /** A bubble that rises. */
    static void pickup(Clip clip) {
        double hertz = clip.between(440, 500);
        clip.glide(0, 0.08, hertz, 2 * hertz, 1);
        clip.ring(0.055, 2 * hertz, 0.03, 0.4);
    }

    static void chirp(Clip clip) {
        double hertz = clip.between(1700, 2100);
        int notes = (int) clip.between(2, 4);
        for (int note = 0; note < notes; note++) {
            clip.glide(0.095 * note, 0.07, hertz * clip.between(0.9, 1), hertz * clip.between(1.35, 1.5), 0.8);
        }
        clip.glide(0.095 * notes, 0.15, hertz * 1.55, hertz * 1.05, 1);
    }

    /** Overlapping swells of hiss, and single drops nearby. */
    static void rain(Clip clip, double seconds) {
        for (double at = 0; at < seconds; at += 0.125) {
            clip.noise(at, 0.25, 0.25, 2400, 0.45, 0.3);
            clip.noise(at, 0.25, 0.25, 550, 0.6, 0.2);
        }
        for (int drop = 0; drop < 130 * seconds; drop++) {
            clip.noise(
                    clip.between(0, seconds),
                    0.0012,
                    0.003,
                    clip.between(1300, 5200),
                    5,
                    clip.between(0, 1) * clip.between(0.3, 1.5));
        }
    }

    /** A clap, and its echoes, which come ever fainter and deeper. */
    static void thunder(Clip clip) {
        clip.noise(0, 0.03, 0.14, 650, 0.5, 0.5);
        for (int echo = 0; echo < 22; echo++) {
            double at = 0.11 * echo + clip.between(0, 0.1);
            clip.noise(
                    at,
                    clip.between(0.03, 0.12),
                    0.3,
                    70 + 190 / (1 + 1.5 * at),
                    0.7,
                    clip.between(0.3, 1) * StrictMath.exp(-0.9 * at));
        }
    }

    private static void latch(Clip clip, double at, double gain) {
        clip.strike(at, clip.between(1350, 1550), Surface.PLATE, 0.009, 0.4 * gain);
        clip.noise(at, 0.0012, 0.005, 2200, 1.2, 0.3 * gain);
    }

    /** A hinge sticks and slips, at a rate that changes as it turns. Each slip strikes the wood around it. */
    private static void creak(Clip clip, double at, double seconds, double fromRate, double toRate, double hertz) {
        double time = 0;
        while (time < seconds) {
            double turned = time / seconds;
            clip.strike(at + time, hertz * (1 + 0.2 * turned), HINGE, 0.006, 0.3 * StrictMath.sin(Math.PI * turned));
            time += clip.between(0.95, 1.05) / (fromRate + (toRate - fromRate) * turned);
        }
    }
}

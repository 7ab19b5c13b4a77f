package dev.voxelyard.artwork.sound;

/** A waltz of eight bars in G, whose last bar leads back to its first. */
final class MusicBox {
    private static final int EIGHTHS_IN_BAR = 6;
    private static final double EIGHTH_SECONDS = 0.3;
    private static final int REST = 0;

    /** MIDI notes, a row to a bar. */
    private static final int[][] MELODY = {
        {83, REST, 86, 83, 81, 79},
        {81, REST, REST, 78, 74, REST},
        {79, REST, 83, 79, 78, 76},
        {78, REST, REST, REST, 74, REST},
        {76, 79, 84, REST, 88, REST},
        {86, REST, 83, 81, 79, REST},
        {81, 83, 84, REST, 76, 79},
        {78, REST, 81, REST, 84, REST},
    };

    /** A broken chord to a bar, a note on each beat: G, D, Em, Bm, C, G, Am, D7. */
    private static final int[][] CHORDS = {
        {55, 62, 71}, {54, 62, 69}, {52, 64, 71}, {59, 66, 71}, {60, 67, 72}, {59, 67, 74}, {57, 64, 72}, {62, 69, 72},
    };

    static final double SECONDS = MELODY.length * EIGHTHS_IN_BAR * EIGHTH_SECONDS;

    private MusicBox() {}

    static void play(Clip clip) {
        for (int bar = 0; bar < MELODY.length; bar++) {
            for (int eighth = 0; eighth < EIGHTHS_IN_BAR; eighth++) {
                double at = (bar * EIGHTHS_IN_BAR + eighth) * EIGHTH_SECONDS;
                if (MELODY[bar][eighth] != REST) {
                    pluck(clip, at + clip.between(0.008, 0.016), MELODY[bar][eighth], eighth % 2 == 0 ? 1 : 0.8);
                }
                if (eighth % 2 == 0) {
                    pluck(clip, at, CHORDS[bar][eighth / 2], eighth == 0 ? 0.6 : 0.38);
                }
            }
        }
    }

    /** A tine is a bar fixed at one end, whose second mode lies at 6.27 times its pitch. A twin tine makes it shimmer. */
    private static void pluck(Clip clip, double at, int note, double gain) {
        double hertz = 440 * StrictMath.pow(2, (note - 69) / 12.0);
        double decay = 0.6 * Math.sqrt(440 / hertz);
        clip.ring(at, hertz, decay, gain);
        clip.ring(at, hertz * 1.002, decay * 1.3, 0.25 * gain);
        clip.ring(at, hertz * 2, decay / 2, 0.12 * gain);
        clip.ring(at, hertz * 6.27, 0.05, 0.1 * gain);
    }
}

package dev.voxelyard.artwork.texture;

import java.util.List;
import java.util.stream.IntStream;

/** The opaque tones of one material, from darkest to lightest. */
record Ramp(List<Integer> colours) {
    static Ramp of(int... rgb) {
        return new Ramp(IntStream.of(rgb)
                .mapToObj(colour -> Canvas.withAlpha(colour, 255))
                .toList());
    }

    /** The nearest tone, counted from 0. */
    int tone(double tone) {
        return colours.get((int) Math.max(0, Math.min(colours.size() - 1, Math.round(tone))));
    }

    /** A colour some tones along the ramp. One that is not on the ramp stays as it is. */
    int shift(int colour, int tones) {
        int tone = colours.indexOf(colour);
        return tone < 0 ? colour : tone(tone + tones);
    }
}

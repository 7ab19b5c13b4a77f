package dev.voxelyard.client.audio;

import java.nio.charset.StandardCharsets;

/** A sound file in memory, which any number of voices can read at once. */
interface Clip {
    Decoder open();

    int bytes();

    /**
     * Recognises a file by its content.
     *
     * @param streamed whether a compressed file stays so, to be decoded as it plays
     * @throws IllegalArgumentException if it is not a sound that can be played
     */
    static Clip of(byte[] file, boolean streamed) {
        String signature = new String(file, 0, Math.min(4, file.length), StandardCharsets.ISO_8859_1);
        return switch (signature) {
            case "RIFF" -> Pcm.ofWav(file);
            case "OggS" -> streamed ? new Vorbis(file).checked() : new Vorbis(file).decoded();
            default -> throw new IllegalArgumentException("it is neither WAV nor Ogg Vorbis");
        };
    }
}

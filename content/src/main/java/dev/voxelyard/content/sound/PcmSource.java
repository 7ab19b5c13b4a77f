package dev.voxelyard.content.sound;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/**
 * The samples that a file holds, whatever its format. Sounds and streams alike know a file only through this. The
 * server measures a source and passes its bytes on; clients decode them.
 */
sealed interface PcmSource permits WavSource, VorbisSource {
    int MIN_SAMPLE_RATE = 3_000;
    int MAX_SAMPLE_RATE = 384_000;

    int channels();

    int sampleRate();

    /** The samples of each channel. */
    long frames();

    /** False if the container was left open, as that of a live recording is. */
    boolean statesLength();

    String mediaType();

    default double seconds() {
        return (double) frames() / sampleRate();
    }

    /** Reads a file through, in constant memory. Its first bytes tell the format, whatever its name says. */
    static PcmSource read(InputStream file) throws BadSoundException {
        try (InputStream in = new BufferedInputStream(file)) {
            in.mark(4);
            String signature = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
            in.reset();
            PcmSource source = switch (signature) {
                case "RIFF" -> WavSource.read(in);
                case "OggS" -> VorbisSource.read(in);
                default -> throw new BadSoundException("it is neither a WAV nor an Ogg file");
            };
            requirePlayable(source);
            return source;
        } catch (EOFException e) {
            throw new BadSoundException("it is cut short");
        } catch (IOException e) {
            throw new BadSoundException("it cannot be read (" + e.getMessage() + ")");
        }
    }

    private static void requirePlayable(PcmSource source) throws BadSoundException {
        if (source.channels() < 1 || source.channels() > 2) {
            throw new BadSoundException("it has " + source.channels() + " channels, and must be mono or stereo");
        }
        if (source.sampleRate() < MIN_SAMPLE_RATE || source.sampleRate() > MAX_SAMPLE_RATE) {
            throw new BadSoundException("its sample rate is " + Integer.toUnsignedString(source.sampleRate())
                    + " Hz, and must be from " + MIN_SAMPLE_RATE + " to " + MAX_SAMPLE_RATE);
        }
        if (source.frames() <= 0) {
            throw new BadSoundException("it holds no samples");
        }
    }
}

package dev.voxelyard.client.audio;

import java.nio.ShortBuffer;

/** Reads a sound as 16-bit samples. A frame is one sample for each channel. */
interface Decoder extends AutoCloseable {
    /** 1 or 2. */
    int channels();

    int sampleRate();

    long frames();

    /** Adds whole frames to a direct buffer, and says whether there were any left. */
    boolean read(ShortBuffer samples);

    /** Goes to a frame before {@link #frames}. */
    void seek(long frame);

    @Override
    void close();
}

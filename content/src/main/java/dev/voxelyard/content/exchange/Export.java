package dev.voxelyard.content.exchange;

import java.io.IOException;
import java.io.OutputStream;

/** A file that has been measured and found possible, so that only its output can still fail. */
@FunctionalInterface
public interface Export {
    /** Leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
}

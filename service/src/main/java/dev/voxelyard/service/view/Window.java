package dev.voxelyard.service.view;

import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** The frames that one socket has been sent and has not acknowledged. Any thread may call it. */
final class Window {
    static final int MAX_FRAMES = 64;
    static final int MAX_BYTES = 1 << 20;

    private final Consumer<byte[]> socket;
    private final Deque<Integer> sizes = new ArrayDeque<>();
    private long bytes;
    private long acknowledged;

    /** {@code socket} must take a frame without blocking. */
    Window(Consumer<byte[]> socket) {
        this.socket = socket;
    }

    synchronized boolean isOpen() {
        return sizes.size() < MAX_FRAMES && bytes < MAX_BYTES;
    }

    void send(byte[] frame) {
        synchronized (this) {
            sizes.add(frame.length);
            bytes += frame.length;
        }
        socket.accept(frame);
    }

    /** Takes the number of frames that the client has handled in all, and says whether that opened the window. */
    synchronized boolean acknowledge(long frames) {
        long sent = acknowledged + sizes.size();
        if (frames < 0 || frames > sent) {
            throw new ApiException(
                    ErrorCode.INVALID_VALUE,
                    "frames is " + frames + ", but this socket has been sent " + sent + " binary frames.");
        }
        boolean wasOpen = isOpen();
        for (; acknowledged < frames; acknowledged++) {
            bytes -= sizes.remove();
        }
        return !wasOpen && isOpen();
    }
}

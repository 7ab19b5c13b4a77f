package dev.voxelyard.protocol.view;

/** The server's bytes do not follow the view stream's format. */
public final class ViewFormatException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ViewFormatException(String message) {
        super(message);
    }

    ViewFormatException(String message, Throwable cause) {
        super(message, cause);
    }
}

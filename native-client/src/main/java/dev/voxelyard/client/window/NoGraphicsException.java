package dev.voxelyard.client.window;

/** No window with OpenGL 3.3 can be opened. The message is one line for the user. */
public final class NoGraphicsException extends RuntimeException {
    private static final long serialVersionUID = 1;

    NoGraphicsException(String message) {
        super(message.replaceAll("\\s+", " "));
    }
}

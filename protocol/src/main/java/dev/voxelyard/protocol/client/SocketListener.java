package dev.voxelyard.protocol.client;

import tools.jackson.databind.JsonNode;

/**
 * Hears what a {@link WorldSocket} receives, in order and one message at a time. The socket reads nothing while a
 * method runs, so a method must not wait for a reply on the same socket. One that throws ends the socket.
 */
public interface SocketListener {
    /** For a socket that only makes calls. */
    SocketListener NONE = new SocketListener() {};

    default void onNotification(String method, JsonNode params) {}

    /** A whole frame of the view stream. The array is the listener's to keep. */
    default void onBinary(byte[] frame) {}

    /**
     * Comes once, after the unanswered calls have failed, whichever side ended the socket.
     *
     * @param code the WebSocket close code, such as {@link WorldSocket#CUT}
     */
    default void onClosed(int code, String reason) {}
}

package dev.voxelyard.client.link;

import dev.voxelyard.protocol.client.ProblemException;
import java.util.Map;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;

/** The methods of a world's socket. Replies come on the main thread, and never after the connection was lost. */
public interface Calls {
    /** {@code refused} gets the server's refusal. A call that the connection loses gets neither answer. */
    void call(String method, Map<String, ?> params, Consumer<JsonNode> answered, Consumer<ProblemException> refused);

    /** Asks for no reply. */
    void send(String method, Map<String, ?> params);
}

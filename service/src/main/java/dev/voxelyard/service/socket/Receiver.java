package dev.voxelyard.service.socket;

import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A connection's way in. It joins the parts of each message, and stops reading while too many calls are open. */
final class Receiver {
    private static final int MAX_OPEN_MESSAGES = 4096;

    /** Nothing that a caller without a token may do needs more. */
    private static final int MAX_ANONYMOUS_BYTES = 64 << 10;

    private final Connection connection;
    private final Dispatcher dispatcher;
    private final Limits limits;
    private final Semaphore open = new Semaphore(MAX_OPEN_MESSAGES);
    private StringBuilder parts = new StringBuilder();
    private long bytes;
    private boolean skipping;

    Receiver(Connection connection, Dispatcher dispatcher, Limits limits) {
        this.connection = connection;
        this.dispatcher = dispatcher;
        this.limits = limits;
    }

    Connection connection() {
        return connection;
    }

    void receive(String part, boolean last) throws InterruptedException {
        if (!skipping) {
            bytes += part.getBytes(StandardCharsets.UTF_8).length;
            ApiException refusal = refusal();
            skipping = refusal != null;
            if (refusal == null) {
                parts.append(part);
            } else {
                dispatcher.refuse(connection, refusal);
            }
        }
        if (!last) {
            return;
        }
        String text = skipping ? null : parts.toString();
        parts = new StringBuilder();
        bytes = 0;
        skipping = false;
        while (text != null && !connection.sender().isClosing()) {
            if (open.tryAcquire(1, TimeUnit.SECONDS)) {
                dispatcher.dispatch(connection, text, open::release);
                return;
            }
        }
    }

    private @Nullable ApiException refusal() {
        if (bytes > limits.get(Limit.JSON_BYTES)) {
            return limits.exceeded(Limit.JSON_BYTES, "The message is too long");
        }
        if (bytes > MAX_ANONYMOUS_BYTES && connection.caller().isAnonymous()) {
            return new ApiException(
                    ErrorCode.LIMIT_EXCEEDED,
                    "Without a token, a message has at most " + MAX_ANONYMOUS_BYTES + " bytes.");
        }
        return null;
    }
}

package dev.voxelyard.service.socket;

import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.JsonWeight;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.host.Claim;
import dev.voxelyard.service.host.MemoryBudget;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A connection's way in. It joins the parts of each message, and stops reading while too many calls are open. A message counts towards the memory budget until it is answered. */
final class Receiver implements Connection.Attachment {
    private static final int MAX_OPEN_MESSAGES = 4096;

    /** Nothing that a caller without a token may do needs more. */
    private static final int MAX_ANONYMOUS_BYTES = 64 << 10;

    /** A message's text is in a builder with room to grow, and in a string. */
    private static final int TEXT_COPIES = 3;

    /** A lighter message is always read, so that a refusal of its call can carry its id. */
    private static final int ALWAYS_READ_WEIGHT = 64 << 10;

    private final Connection connection;
    private final Dispatcher dispatcher;
    private final Limits limits;
    private final Semaphore open = new Semaphore(MAX_OPEN_MESSAGES);
    private final MemoryBudget budget;
    private final Claim claim;
    private JsonWeight json = new JsonWeight();
    private long weight;
    private StringBuilder parts = new StringBuilder();
    private long bytes;
    private boolean skipping;

    /** Told at the message's end, unless it turns out to be too long for any budget. */
    private @Nullable ApiException noRoom;

    Receiver(Connection connection, Dispatcher dispatcher, Limits limits, MemoryBudget budget) {
        this.budget = budget;
        this.claim = new Claim(budget);
        this.connection = connection;
        this.dispatcher = dispatcher;
        this.limits = limits;
    }

    Connection connection() {
        return connection;
    }

    void receive(String part, boolean last) throws InterruptedException {
        if (!skipping) {
            take(part);
        }
        if (!last) {
            return;
        }
        if (noRoom != null && !skipping) {
            dispatcher.refuse(connection, noRoom);
        }
        String text = skipping || noRoom != null ? null : parts.toString();
        long held = weight;
        parts = new StringBuilder();
        json = new JsonWeight();
        weight = 0;
        bytes = 0;
        skipping = false;
        noRoom = null;
        while (text != null && !connection.sender().isClosing()) {
            if (open.tryAcquire(1, TimeUnit.SECONDS)) {
                dispatcher.dispatch(connection, text, () -> {
                    claim.count(-held);
                    open.release();
                });
                return;
            }
        }
    }

    @Override
    public void close() {
        claim.close();
    }

    private void take(String part) {
        byte[] encoded = part.getBytes(StandardCharsets.UTF_8);
        bytes += encoded.length;
        ApiException tooLong = refusal();
        if (tooLong != null) {
            skipping = true;
            discard();
            dispatcher.refuse(connection, tooLong);
        } else if (noRoom == null) {
            try {
                charge(json.of(encoded, 0, encoded.length) + (long) TEXT_COPIES * encoded.length);
                parts.append(part);
            } catch (ApiException refusal) {
                noRoom = refusal;
                discard();
            }
        }
    }

    private void charge(long more) {
        if (weight + more > ALWAYS_READ_WEIGHT) {
            budget.requireFits(weight + more, "The message");
            claim.take(more);
        } else {
            claim.count(more);
        }
        weight += more;
    }

    private void discard() {
        parts = new StringBuilder();
        claim.count(-weight);
        weight = 0;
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

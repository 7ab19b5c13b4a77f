package dev.voxelyard.service.socket;

import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.host.Lane;
import dev.voxelyard.service.host.WorldHost;
import jakarta.websocket.CloseReason;
import jakarta.websocket.RemoteEndpoint;
import jakarta.websocket.Session;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.json.JsonMapper;

/** One caller's socket on one world. Any thread may call it, and no call blocks. */
public final class Connection {
    private static final Logger LOG = LoggerFactory.getLogger(Connection.class);

    private final WorldHost host;
    private final Caller caller;
    private final JsonMapper mapper;
    private final Sender sender;
    private final Lane lane = new Lane();
    private final Ranges ranges = new Ranges();
    private final Map<Class<?>, Attachment> attachments = new HashMap<>();
    private boolean released;

    Connection(WorldHost host, Caller caller, Session session, JsonMapper mapper, Executor pool, Backlogs backlogs)
            throws IOException {
        this.host = host;
        this.caller = caller;
        this.mapper = mapper;
        this.sender = new Sender(session, pool, backlogs, this::release);
    }

    public WorldHost host() {
        return host;
    }

    public Caller caller() {
        return caller;
    }

    public Ranges ranges() {
        return ranges;
    }

    /** Sends a JSON-RPC notification. The parameters are written later, so they must not change. */
    public void notify(String method, Object params) {
        send(Message.notification(method, params), 0, () -> {});
    }

    /** Sends one binary message. The bytes must not change; many connections may share them. */
    public void sendBinary(byte[] frame) {
        sender.send(frame.length, remote -> remote.sendBinary(ByteBuffer.wrap(frame)));
    }

    /** The connection's one object of a class, made on first use and closed with the connection. */
    public <T extends Attachment> T attachment(Class<T> type, Supplier<T> factory) {
        synchronized (attachments) {
            if (released) {
                throw new ApiException(ErrorCode.UNAVAILABLE, "The connection is closed.");
            }
            Attachment attachment = attachments.get(type);
            if (attachment == null) {
                attachment = factory.get();
                attachments.put(type, attachment);
            }
            return type.cast(attachment);
        }
    }

    /** Closes the socket: with 1013 if the caller should connect again, else with 1008. */
    public void close(ApiException reason) {
        boolean passing = reason.code().status() == 503 || reason.code().status() == 429;
        sender.close(
                passing ? CloseReason.CloseCodes.TRY_AGAIN_LATER : CloseReason.CloseCodes.VIOLATED_POLICY,
                reason.code().code() + ": " + reason.detail());
    }

    Lane lane() {
        return lane;
    }

    Sender sender() {
        return sender;
    }

    /** Queues a message, and runs {@code sent} once it is on its way. */
    void send(Object message, long bytes, Runnable sent) {
        sender.send(bytes, remote -> {
            write(remote, message);
            sent.run();
        });
    }

    /** For a task of the {@link #sender}. */
    void write(RemoteEndpoint.Basic remote, Object message) throws IOException {
        if (message instanceof List
                || (message instanceof Message.Success success && success.result() instanceof Bulky)) {
            mapper.writeValue(remote.getSendWriter(), message);
        } else {
            remote.sendText(new String(mapper.writeValueAsBytes(message), StandardCharsets.UTF_8));
        }
    }

    void release() {
        List<Attachment> all;
        synchronized (attachments) {
            released = true;
            all = List.copyOf(attachments.values());
            attachments.clear();
        }
        for (Attachment attachment : all) {
            try {
                attachment.close();
            } catch (RuntimeException e) {
                LOG.error(
                        "A connection's {} failed to close",
                        attachment.getClass().getSimpleName(),
                        e);
            }
        }
    }

    /** State that lives as long as a connection. */
    public interface Attachment {
        void close();
    }
}

package dev.voxelyard.protocol.client;

import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpConnectTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.util.Objects;
import javax.net.ssl.SSLHandshakeException;
import org.jspecify.annotations.Nullable;

/** No answer came. A write may or may not have happened: repeat it with the same idempotency key to find out. */
public final class ConnectionException extends VoxelyardException {
    private static final long serialVersionUID = 1L;

    private final boolean neverConnected;

    ConnectionException(String message, @Nullable Throwable cause) {
        this(message, cause, false);
    }

    private ConnectionException(String message, @Nullable Throwable cause, boolean neverConnected) {
        super(message, cause);
        this.neverConnected = neverConnected;
    }

    static ConnectionException of(URI service, Throwable failure) {
        String reason = null;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof UnresolvedAddressException) {
                reason = "the host name is unknown";
            } else if (cause instanceof HttpConnectTimeoutException) {
                reason = "it does not answer";
            } else if (cause instanceof SSLHandshakeException) {
                reason = "TLS failed (" + cause.getMessage() + ")";
            } else if (cause instanceof ConnectException && reason == null) {
                reason = "nothing accepts connections there";
            }
        }
        return reason != null
                ? new ConnectionException("Cannot reach " + service + ": " + reason + ".", failure, true)
                : new ConnectionException(
                        "The connection to " + service + " broke off: "
                                + Objects.requireNonNullElse(
                                        failure.getMessage(), failure.getClass().getSimpleName()) + ".",
                        failure);
    }

    static ConnectionException ofClose(int code, String reason) {
        return new ConnectionException(
                "The socket ended with code " + code + (reason.isEmpty() ? "." : ": " + reason), null);
    }

    boolean neverConnected() {
        return neverConnected;
    }
}

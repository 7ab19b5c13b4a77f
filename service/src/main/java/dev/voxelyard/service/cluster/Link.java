package dev.voxelyard.service.cluster;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLSocket;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.io.DefaultBHttpClientConnection;
import org.apache.hc.core5.util.Timeout;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One HTTP connection to another replica's {@link ForwardPort}. */
final class Link implements Lifelines.Line {
    static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(3);

    private static final Logger LOG = LoggerFactory.getLogger(Link.class);

    /** Looking whether the peer has hung up takes a millisecond, so a link in steady use goes without. */
    private static final Duration TRUSTED_FOR = Duration.ofMillis(500);

    private final Socket plain = new Socket();
    private final DefaultBHttpClientConnection http = new DefaultBHttpClientConnection(Http1Config.DEFAULT);
    private volatile long idleSince;

    void connect(Replica peer, ReplicaTls tls) throws IOException {
        int timeout = (int) CONNECT_TIMEOUT.toMillis();
        plain.setTcpNoDelay(true);
        plain.setKeepAlive(true);
        plain.connect(new InetSocketAddress(peer.member().host(), peer.forwardPort()), timeout);
        SSLSocket secure = (SSLSocket) tls.context()
                .getSocketFactory()
                .createSocket(plain, peer.member().host(), peer.forwardPort(), true);
        secure.setSoTimeout(timeout);
        secure.startHandshake();
        // A route may take any time. If its replica is lost, the link is cut.
        secure.setSoTimeout(0);
        http.bind(secure);
    }

    DefaultBHttpClientConnection http() {
        return http;
    }

    /** Whether the peer has begun to answer. It waits only when some bytes have come. */
    boolean hasAnswered() throws IOException {
        return plain.getInputStream().available() > 0 && http.isDataAvailable(Timeout.ONE_MILLISECOND);
    }

    void rest() {
        idleSince = System.nanoTime();
    }

    /** Whether the peer may close it at any moment. */
    boolean isExpired() {
        return System.nanoTime() - idleSince > TimeUnit.MILLISECONDS.toNanos(ForwardPort.KEEP_ALIVE_MILLIS / 2);
    }

    boolean isUsable() {
        try {
            return !plain.isClosed()
                    && !isExpired()
                    && (System.nanoTime() - idleSince < TRUSTED_FOR.toNanos() || !http.isStale());
        } catch (IOException gone) {
            return false;
        }
    }

    /** Closing the TLS socket instead would wait for a write that is stuck. */
    @Override
    public void cut() {
        try {
            plain.close();
        } catch (IOException e) {
            LOG.debug("A link failed as it closed", e);
        }
    }
}

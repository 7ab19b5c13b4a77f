package dev.voxelyard.service.cluster;

import dev.voxelyard.service.settings.ClusterSettings;
import dev.voxelyard.service.settings.StartupException;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Objects;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ContinueResponseTiming;
import org.apache.coyote.http11.AbstractHttp11Protocol;
import org.apache.tomcat.util.net.SSLHostConfig;
import org.apache.tomcat.util.net.SSLHostConfigCertificate;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;

/**
 * Where other replicas send calls: a second port of the web server, with threads of its own, that takes only holders
 * of the cluster's key. A call there brings its caller's own token, and passes all the checks that any call does.
 */
final class ForwardPort implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
    /** The caller's address. It counts on this port alone. */
    static final String CALLER_HEADER = "Voxelyard-Caller-Address";

    /** The answer of a replica that does not hold the world, and has done nothing. */
    static final int MISDIRECTED = 421;

    static final int KEEP_ALIVE_MILLIS = 60_000;

    private static final String FORWARDED = ForwardPort.class.getName();
    private static final int MAX_HEADER_BYTES = 64 << 10;

    private final Connector connector = new Connector();

    ForwardPort(ClusterSettings settings, ReplicaTls tls) {
        requireFree(settings);
        connector.setPort(settings.forwardPort());
        connector.setProperty("address", settings.address().bindHost());
        connector.setProperty("bindOnInit", "false");
        connector.setThrowOnFailure(true);
        connector.setParseBodyMethods("");
        AbstractHttp11Protocol<?> protocol = (AbstractHttp11Protocol<?>) connector.getProtocolHandler();
        protocol.setContinueResponseTiming(ContinueResponseTiming.ON_REQUEST_BODY_READ.toString());
        protocol.setMaxKeepAliveRequests(-1);
        protocol.setConnectionTimeout(KEEP_ALIVE_MILLIS);
        protocol.setMaxHttpHeaderSize(MAX_HEADER_BYTES);
        protocol.setMaxSwallowSize(-1);
        protocol.setSSLEnabled(true);
        protocol.addSslHostConfig(mutual(tls));
    }

    static boolean hasCarried(HttpServletRequest request) {
        return request.getAttribute(FORWARDED) != null;
    }

    /** Known once the web server has started. */
    int port() {
        return connector.getLocalPort();
    }

    @Override
    public void customize(TomcatServletWebServerFactory factory) {
        factory.addAdditionalConnectors(connector);
        factory.addContextValves(new CallerAddress());
        // A forwarded call holds a thread while it waits, and must not starve the calls that are served here.
        factory.addConnectorCustomizers(main -> {
            if (main.getProtocolHandler() instanceof AbstractHttp11Protocol<?> protocol) {
                protocol.setMaxThreads(protocol.getMaxThreads() + Router.MOST_WAITING);
            }
        });
    }

    /** The web server's own failure would not say which of its ports is meant. */
    private static void requireFree(ClusterSettings settings) {
        try (ServerSocket probe = new ServerSocket()) {
            probe.bind(new InetSocketAddress(settings.address().bindHost(), settings.forwardPort()));
        } catch (IOException refused) {
            throw new StartupException(
                    "It cannot listen at the host of VOXELYARD_CLUSTER_ADDRESS and at VOXELYARD_CLUSTER_FORWARD_PORT: "
                            + refused.getMessage(),
                    refused);
        }
    }

    private static SSLHostConfig mutual(ReplicaTls tls) {
        SSLHostConfig config = new SSLHostConfig();
        config.setProtocols(ReplicaTls.PROTOCOL);
        config.setCertificateVerification("required");
        config.setTrustStore(tls.keys());
        SSLHostConfigCertificate certificate =
                new SSLHostConfigCertificate(config, SSLHostConfigCertificate.Type.UNDEFINED);
        certificate.setCertificateKeystore(tls.keys());
        certificate.setCertificateKeyAlias(ReplicaTls.ALIAS);
        certificate.setCertificateKeystorePassword(ReplicaTls.STORE_PASSWORD);
        config.addCertificate(certificate);
        return config;
    }

    private final class CallerAddress extends ValveBase {
        CallerAddress() {
            super(true);
        }

        @Override
        public void invoke(Request request, Response response) throws IOException, ServletException {
            if (connector.equals(request.getConnector())) {
                request.setAttribute(FORWARDED, true);
                request.setRemoteAddr(
                        Objects.requireNonNullElse(request.getHeader(CALLER_HEADER), request.getRemoteAddr()));
                if (request.getCoyoteRequest().hasExpectation()
                        && request.getDispatcherType() == DispatcherType.REQUEST) {
                    request.setRequest(new PatientRequest(request));
                }
            }
            getNext().invoke(request, response);
        }
    }
}

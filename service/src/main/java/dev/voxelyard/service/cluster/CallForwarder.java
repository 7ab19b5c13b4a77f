package dev.voxelyard.service.cluster;

import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.http.NoHttpResponseException;
import org.apache.hc.core5.http.impl.DefaultConnectionReuseStrategy;
import org.apache.hc.core5.http.impl.io.DefaultBHttpClientConnection;
import org.apache.hc.core5.http.io.entity.EntityTemplate;
import org.apache.hc.core5.http.message.BasicClassicHttpRequest;
import org.apache.hc.core5.http.message.MessageSupport;
import org.apache.hc.core5.http.protocol.HttpCoreContext;
import org.apache.hc.core5.io.CloseMode;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Forwards a REST call, streaming both bodies. The request's body is not read until the owner's route asks for it
 * ("100 Continue"). So a refusal comes before an upload, and a misdirected call can be sent on with nothing buffered.
 */
final class CallForwarder implements Forwarder {
    private static final Logger LOG = LoggerFactory.getLogger(CallForwarder.class);
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");
    private static final int BUFFER_BYTES = 16 << 10;

    private final Links links;

    CallForwarder(Links links) {
        this.links = links;
    }

    @Override
    public boolean forward(Replica owner, HttpServletRequest request, HttpServletResponse response) throws IOException {
        Link link;
        try {
            link = links.borrow(owner);
        } catch (IOException unreachable) {
            LOG.debug("Replica {} takes no connection", owner.member(), unreachable);
            return false;
        }
        Exchange exchange = new Exchange(link, request);
        try {
            return exchange.run(owner, response);
        } finally {
            if (exchange.leftLinkClean) {
                links.giveBack(owner, link);
            } else {
                links.discard(link);
            }
        }
    }

    private static final class Exchange {
        private final Link link;
        private final DefaultBHttpClientConnection http;
        private final HttpServletRequest request;
        private final boolean isSafe;
        private final boolean hasBody;
        private boolean bodySent;
        private boolean bodyTouched;
        private boolean leftLinkClean;

        Exchange(Link link, HttpServletRequest request) {
            this.link = link;
            this.http = link.http();
            this.request = request;
            isSafe = SAFE_METHODS.contains(request.getMethod());
            hasBody = !isSafe
                    && (request.getContentLengthLong() > 0 || request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null);
        }

        boolean run(Replica owner, HttpServletResponse response) throws IOException {
            ClassicHttpRequest outgoing = outgoing(owner);
            ClassicHttpResponse answer;
            try {
                answer = send(outgoing);
            } catch (IOException | HttpException lost) {
                if (!bodyTouched && (isSafe || request.getHeader("Idempotency-Key") != null)) {
                    return false;
                }
                throw lost(lost);
            }
            if (answer.getCode() == ForwardPort.MISDIRECTED) {
                return false;
            }
            try {
                passBack(answer, response);
            } catch (IOException broken) {
                if (response.isCommitted()) {
                    // The web server then drops the connection, so that the caller cannot take a part for the whole.
                    throw broken;
                }
                throw lost(broken);
            }
            leftLinkClean = hasBody == bodySent
                    && DefaultConnectionReuseStrategy.INSTANCE.keepAlive(outgoing, answer, HttpCoreContext.create());
            return true;
        }

        private ClassicHttpRequest outgoing(Replica owner) {
            ClassicHttpRequest outgoing =
                    new BasicClassicHttpRequest(request.getMethod(), null, null, Forwarder.target(request));
            Forwarder.passRequestHeaders(request, outgoing::addHeader);
            outgoing.setHeader(HttpHeaders.HOST, owner.member().host() + ":" + owner.forwardPort());
            if (hasBody) {
                long length = request.getContentLengthLong();
                if (length < 0) {
                    outgoing.setHeader(HttpHeaders.TRANSFER_ENCODING, "chunked");
                } else {
                    outgoing.setHeader(HttpHeaders.CONTENT_LENGTH, length);
                }
                outgoing.setHeader(HttpHeaders.EXPECT, "100-continue");
                outgoing.setEntity(new EntityTemplate(length, null, null, this::copyBody));
            }
            return outgoing;
        }

        private ClassicHttpResponse send(ClassicHttpRequest outgoing) throws IOException, HttpException {
            http.sendRequestHeader(outgoing);
            http.flush();
            ClassicHttpResponse answer = nextAnswer();
            if (hasBody && answer.getCode() == HttpStatus.SC_CONTINUE) {
                bodyTouched = true;
                http.sendRequestEntity(outgoing);
                http.flush();
                answer = nextAnswer();
            }
            if (MessageSupport.canResponseHaveBody(request.getMethod(), answer)) {
                http.receiveResponseEntity(answer);
            }
            return answer;
        }

        private ClassicHttpResponse nextAnswer() throws IOException, HttpException {
            ClassicHttpResponse answer = http.receiveResponseHeader();
            if (answer == null) {
                throw new NoHttpResponseException("The replica hung up");
            }
            return answer;
        }

        /** It stops when the owner refuses halfway. A body that breaks off takes the link along, lest it pass for whole. */
        private void copyBody(OutputStream to) throws IOException {
            try {
                InputStream from = request.getInputStream();
                byte[] buffer = new byte[BUFFER_BYTES];
                for (int count = from.read(buffer); count >= 0; count = from.read(buffer)) {
                    if (link.hasAnswered()) {
                        return;
                    }
                    to.write(buffer, 0, count);
                }
                bodySent = true;
            } catch (IOException | RuntimeException broken) {
                http.close(CloseMode.IMMEDIATE);
                throw broken;
            }
        }

        private static void passBack(ClassicHttpResponse answer, HttpServletResponse response) throws IOException {
            response.setStatus(answer.getCode());
            Arrays.stream(answer.getHeaders())
                    .collect(Collectors.groupingBy(
                            Header::getName, Collectors.mapping(Header::getValue, Collectors.toList())))
                    .forEach((name, values) -> Forwarder.passResponseHeader(name, values, response));
            Header length = answer.getFirstHeader(HttpHeaders.CONTENT_LENGTH);
            if (length != null) {
                response.setContentLengthLong(Long.parseLong(length.getValue()));
            }
            HttpEntity body = answer.getEntity();
            if (body != null) {
                // Closing this stream would read it to its end, also for a caller who has left.
                body.getContent().transferTo(response.getOutputStream());
            }
        }

        private static ApiException lost(Exception cause) {
            return new ApiException(
                    ErrorCode.UNAVAILABLE,
                    "The world's replica did not answer. Try again; a write is safe to repeat with its Idempotency-Key.",
                    cause);
        }
    }
}

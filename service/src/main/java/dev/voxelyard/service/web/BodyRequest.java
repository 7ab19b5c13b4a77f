package dev.voxelyard.service.web;

import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.IdempotencyKey;
import dev.voxelyard.service.api.JsonWeight;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.api.Sha256;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/** A request that may have a body: bounded in size, taken for JSON unless it says otherwise, and fingerprinted. */
final class BodyRequest extends HttpServletRequestWrapper {

    /** Enough to sign in or cast a ray, which is all that a caller without a token can do with a body. */
    private static final long ANONYMOUS_BYTES = 64 << 10;

    private final Caller caller;
    private final Limits limits;
    private final BodyStream body;
    private final RequestClaims claims;
    private Limit limit = Limit.UPLOAD_BYTES;
    private @Nullable JsonWeight json;
    private int heldCopies;
    private long weight;

    BodyRequest(HttpServletRequest request, Caller caller, Limits limits, RequestClaims claims) throws IOException {
        super(request);
        this.claims = claims;
        this.caller = caller;
        this.limits = limits;
        MessageDigest digest = request.getHeader(IdempotencyKey.HEADER) == null
                ? null
                : Sha256.over(request.getMethod(), request.getServletPath(), Objects.toString(getQueryString(), ""));
        body = new BodyStream(request.getInputStream(), this::checkSize, this::weigh, digest);
    }

    void expectJson() {
        json = new JsonWeight();
        limitTo(Limit.JSON_BYTES);
    }

    /** Takes how many times over the route holds the upload in memory. */
    void expectUpload(int copies) {
        heldCopies = copies;
        limitTo(Limit.UPLOAD_BYTES);
        claims.requireBodyFits(copies * getContentLengthLong());
    }

    /** Sets the route's limit, and refuses a body that declares more before any of it is read. */
    private void limitTo(Limit routeLimit) {
        limit = routeLimit;
        checkSize(getContentLengthLong());
    }

    IdempotencyKey idempotencyKey() {
        return caller.isAnonymous()
                ? IdempotencyKey.NONE
                : IdempotencyKey.of(caller.tokenId(), getHeader(IdempotencyKey.HEADER), body::fingerprint);
    }

    void releaseWhenAnswered() throws IOException {
        if (getHeader(IdempotencyKey.HEADER) != null && isAsyncStarted()) {
            getAsyncContext().addListener(new Release(body));
        } else {
            body.release();
        }
    }

    @Override
    public ServletInputStream getInputStream() {
        return body;
    }

    /** What curl and fetch send when they are told no type counts as JSON. */
    @Override
    public String getContentType() {
        String declared = super.getContentType();
        boolean isUnset = declared == null
                || declared.isBlank()
                || declared.startsWith(MediaType.APPLICATION_FORM_URLENCODED_VALUE)
                || declared.startsWith(MediaType.TEXT_PLAIN_VALUE);
        return isUnset ? MediaType.APPLICATION_JSON_VALUE : declared;
    }

    @Override
    public @Nullable String getHeader(String name) {
        return HttpHeaders.CONTENT_TYPE.equalsIgnoreCase(name) ? getContentType() : super.getHeader(name);
    }

    @Override
    public Enumeration<String> getHeaders(String name) {
        return HttpHeaders.CONTENT_TYPE.equalsIgnoreCase(name)
                ? Collections.enumeration(List.of(getContentType()))
                : super.getHeaders(name);
    }

    private void weigh(byte[] part, int offset, int length) {
        long bytes = json == null ? (long) heldCopies * length : json.of(part, offset, length);
        weight += bytes;
        claims.takeForBody(this, bytes, weight);
    }

    private void checkSize(long bytes) {
        if (caller.isAnonymous() && bytes > ANONYMOUS_BYTES) {
            throw new ApiException(
                    ErrorCode.UNAUTHENTICATED,
                    "A body of more than " + ANONYMOUS_BYTES
                            + " bytes needs a token. Send it as 'Authorization: Bearer TOKEN'.");
        }
        if (bytes > limits.get(limit)) {
            throw limits.exceeded(limit, "The body is too large");
        }
    }

    private record Release(BodyStream body) implements AsyncListener {
        @Override
        public void onComplete(AsyncEvent event) throws IOException {
            body.release();
        }

        // Completion follows each of the others.

        @Override
        public void onTimeout(AsyncEvent event) {}

        @Override
        public void onError(AsyncEvent event) {}

        @Override
        public void onStartAsync(AsyncEvent event) {}
    }
}

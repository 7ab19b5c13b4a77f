package dev.voxelyard.service.access;

import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Finds out who sent a request: by its bearer token, or else by its session cookie. */
@Component
public final class Authenticator {
    private static final String BEARER = "Bearer ";

    private final Tokens tokens;
    private final SessionCookies cookies;

    Authenticator(Tokens tokens, SessionCookies cookies) {
        this.tokens = tokens;
        this.cookies = cookies;
    }

    /** A wrong bearer token is refused. A session that has ended is not: its browser may still view and sign in. */
    public Caller identify(HttpServletRequest request) {
        String address = request.getRemoteAddr();
        Optional<String> bearer = bearer(request);
        if (bearer.isPresent()) {
            return tokens.identify(bearer.get(), address).orElseThrow(Authenticator::unknownToken);
        }
        return cookies.read(request)
                .flatMap(secret -> tokens.resume(secret, address))
                .orElseGet(() -> Caller.anonymous(address));
    }

    /** The secret of the token that a request was identified by. */
    String secret(HttpServletRequest request) {
        return bearer(request).or(() -> cookies.read(request)).orElseThrow(Authenticator::unknownToken);
    }

    static ApiException unknownToken() {
        return new ApiException(ErrorCode.UNAUTHENTICATED, "The token is unknown or has been revoked.");
    }

    /** Another scheme is a proxy's business, and is passed over. */
    static Optional<String> bearer(HttpServletRequest request) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? Optional.of(header.substring(BEARER.length()).strip())
                : Optional.empty();
    }

    /** Whether a request names its token itself, rather than by a cookie that the browser adds unasked. */
    public static boolean hasBearer(HttpServletRequest request) {
        return bearer(request).isPresent();
    }
}

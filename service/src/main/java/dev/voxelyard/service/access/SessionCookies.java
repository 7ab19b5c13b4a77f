package dev.voxelyard.service.access;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/** A browser's session is its token, sealed. So any replica can read it, and it ends when the token is revoked. */
@Component
final class SessionCookies {
    private static final Duration LIFETIME = Duration.ofDays(14);

    private final Seal seal;
    private final String name;

    SessionCookies(ServerKey key) {
        seal = key.seal("session");
        // Browsers share cookies between the ports of a host, and two installations there must not evict each other's.
        name = "voxelyard-session-" + key.label();
    }

    /** The secret in a request's session, unless it has none or it has expired. */
    Optional<String> read(HttpServletRequest request) {
        Cookie cookie = WebUtils.getCookie(request, name);
        return cookie == null ? Optional.empty() : seal.openAt(Instant.now(), cookie.getValue());
    }

    /** The {@code Set-Cookie} value that starts a session. */
    String start(HttpServletRequest request, String secret) {
        return cookie(request, seal.closeUntil(Instant.now().plus(LIFETIME), secret), LIFETIME);
    }

    /** The {@code Set-Cookie} value that ends a session. */
    String end(HttpServletRequest request) {
        return cookie(request, "", Duration.ZERO);
    }

    /** With no path, the browser takes that of the API as it sees it, which is right under any proxy's sub-path. */
    private String cookie(HttpServletRequest request, String value, Duration lifetime) {
        String origin = Objects.toString(request.getHeader(HttpHeaders.ORIGIN), "");
        return ResponseCookie.from(name, value)
                .httpOnly(true)
                .sameSite("Strict")
                .secure(request.isSecure() || origin.startsWith("https:"))
                .maxAge(lifetime)
                .build()
                .toString();
    }
}

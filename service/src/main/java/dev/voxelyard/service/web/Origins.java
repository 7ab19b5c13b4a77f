package dev.voxelyard.service.web;

import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Text;
import dev.voxelyard.service.settings.Settings;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Tells the service's own pages from those of other sites. */
@Component
final class Origins {
    private final List<String> allowed;

    Origins(Settings settings) {
        allowed = settings.origins();
    }

    /** Passes a request without {@code Origin}: browsers send one with every write and handshake. */
    void requireOwn(HttpServletRequest request) {
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if (origin == null || isOwn(origin.toLowerCase(Locale.ROOT), request)) {
            return;
        }
        throw new ApiException(
                ErrorCode.FOREIGN_ORIGIN,
                "The origin " + Text.quote(origin) + " is not this service's. Behind a proxy, pass the Host header"
                        + " on, or list the origin in the setting VOXELYARD_ORIGINS.");
    }

    /** Each of these headers is beyond a foreign page's control. The scheme is left out, as a proxy may end TLS. */
    private boolean isOwn(String origin, HttpServletRequest request) {
        return allowed.contains(origin)
                || "same-origin".equals(request.getHeader("Sec-Fetch-Site"))
                || isHost(origin, request.getHeader(HttpHeaders.HOST))
                || isHost(origin, request.getHeader("X-Forwarded-Host"));
    }

    private static boolean isHost(String origin, @Nullable String host) {
        return host != null
                && (origin.equalsIgnoreCase("http://" + host) || origin.equalsIgnoreCase("https://" + host));
    }
}

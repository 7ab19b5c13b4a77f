package dev.voxelyard.service.access;

import dev.voxelyard.service.settings.Settings;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The token that reads the metrics and nothing else. It comes from a setting, so it works without the database. */
@Component
public final class MetricsToken {
    private static final String PATH = "/actuator/prometheus";

    private final @Nullable String secret;

    MetricsToken(Settings settings) {
        secret = settings.metricsToken();
    }

    /** Whether a request asks for the metrics, with this token. */
    public boolean admits(HttpServletRequest request) {
        if (secret == null || !request.getServletPath().equals(PATH)) {
            return false;
        }
        byte[] wanted = secret.getBytes(StandardCharsets.UTF_8);
        return Authenticator.bearer(request)
                .filter(given -> MessageDigest.isEqual(given.getBytes(StandardCharsets.UTF_8), wanted))
                .isPresent();
    }
}

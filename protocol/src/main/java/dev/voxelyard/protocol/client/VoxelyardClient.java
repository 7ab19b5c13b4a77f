package dev.voxelyard.protocol.client;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A Voxelyard service, called with one token. It is safe for many threads, and holds nothing that needs closing.
 *
 * <p>Calls block, are repeated under the {@link RetryPolicy}, and fail with a {@link VoxelyardException}. A write
 * carries an idempotency key, so that it happens once however often it is sent.
 */
public final class VoxelyardClient {
    private final Routes routes;

    private VoxelyardClient(Routes routes) {
        this.routes = routes;
    }

    /**
     * A client with the default settings. It sends nothing until the first call.
     *
     * @param url see {@link #builder}
     * @param token null to view public worlds only
     */
    public static VoxelyardClient connect(String url, @Nullable String token) {
        return builder(url).token(token).build();
    }

    /**
     * A client with settings of your own.
     *
     * @param url where the viewer is, such as {@code http://localhost:8080} or {@code https://example.org/voxels/}
     * @throws IllegalArgumentException if that is no HTTP address
     */
    public static Builder builder(String url) {
        return new Builder(parse(url));
    }

    /** The service's address, with no slash at its end. */
    public URI address() {
        return routes.transport().service();
    }

    /**
     * This client, for one write with a key of the caller's in place of a random one. For 24 hours, the same write with the
     * same key gets the first reply and changes nothing, also from another process. Another write with it is refused.
     */
    public VoxelyardClient withIdempotencyKey(String key) {
        return new VoxelyardClient(routes.withKey(key));
    }

    public AccessClient access() {
        return new AccessClient(routes);
    }

    public PacksClient packs() {
        return new PacksClient(routes);
    }

    public WorldsClient worlds() {
        return new WorldsClient(routes);
    }

    /** The routes of one world. Whether it exists shows at the first call. */
    public WorldClient world(String name) {
        return new WorldClient(routes.below("/worlds/" + RestRequest.escape(name)), name);
    }

    /** Calls any route. */
    public RestResponse send(RestRequest request) {
        return routes.send(request);
    }

    /** Gets any path below {@code /api/v1}. */
    public byte[] bytes(String path) {
        return send(RestRequest.get(path)).bytes();
    }

    /** Gets any path below {@code /api/v1}. */
    public JsonNode json(String path) {
        return send(RestRequest.get(path)).json();
    }

    private static URI parse(String url) {
        String given = url.strip();
        try {
            URI address = new URI(given.contains("://") ? given : "http://" + given);
            String scheme = String.valueOf(address.getScheme()).toLowerCase(Locale.ROOT);
            if (address.getRawUserInfo() != null) {
                throw new IllegalArgumentException("The address must not hold a user or password. Give a token.");
            }
            if (address.getHost() == null
                    || address.getPort() > 0xFFFF
                    || !Set.of("http", "https").contains(scheme)) {
                throw new URISyntaxException(given, "Not an HTTP address");
            }
            String path = address.getRawPath().replaceFirst("(/api/v1)?/*$", "");
            return new URI(scheme + "://" + address.getRawAuthority() + path);
        } catch (URISyntaxException malformed) {
            throw new IllegalArgumentException(
                    "'" + given + "' is not an address like http://localhost:8080.", malformed);
        }
    }

    /** The settings of a client. */
    public static final class Builder {
        private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);

        private final URI service;
        private @Nullable String token;
        private @Nullable HttpClient http;
        private RetryPolicy retries = RetryPolicy.DEFAULT;
        private Duration timeout = Duration.ofMinutes(2);

        private Builder(URI service) {
            this.service = service;
        }

        /** Null or blank for none. Space around it, such as a file's last line break, is dropped. */
        public Builder token(@Nullable String secret) {
            token = secret == null || secret.isBlank() ? null : secret.strip();
            if (token != null && !token.chars().allMatch(letter -> letter >= ' ' && letter <= '~')) {
                // The JDK's own complaint would quote the token.
                throw new IllegalArgumentException("The token has a character that no token has. Copy it again.");
            }
            return this;
        }

        public Builder retries(RetryPolicy policy) {
            retries = policy;
            return this;
        }

        /** How long the service may be silent before a connection counts as cut. The default is two minutes. */
        public Builder timeout(Duration silence) {
            if (silence.toMillis() < 1) {
                throw new IllegalArgumentException("The timeout must be at least 1 ms, not " + silence + ".");
            }
            timeout = silence;
            return this;
        }

        /** For a proxy, trusted certificates or an executor of your own. */
        public Builder httpClient(HttpClient client) {
            http = client;
            return this;
        }

        public VoxelyardClient build() {
            HttpClient client = http != null
                    ? http
                    : HttpClient.newBuilder()
                            .version(HttpClient.Version.HTTP_1_1)
                            .connectTimeout(CONNECT_TIMEOUT)
                            .build();
            return new VoxelyardClient(new Routes(new Transport(client, service, token, retries, timeout), "", null));
        }
    }
}

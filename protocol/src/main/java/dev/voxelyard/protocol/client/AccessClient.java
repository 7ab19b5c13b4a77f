package dev.voxelyard.protocol.client;

import dev.voxelyard.protocol.api.CallerInfo;
import dev.voxelyard.protocol.api.TokenInfo;
import dev.voxelyard.protocol.api.TokenPlan;
import java.util.Map;

/** Tokens, and the sessions of browsers. */
public final class AccessClient {
    private final Routes routes;

    AccessClient(Routes routes) {
        this.routes = routes;
    }

    public CallerInfo whoAmI() {
        return routes.get("/session", CallerInfo.class);
    }

    /** The tokens, oldest first, without their secrets. */
    public Pages<TokenInfo> tokens() {
        return routes.list("/tokens", TokenInfo.class);
    }

    /** Only this reply holds the secret. */
    public TokenInfo createToken(TokenPlan plan) {
        return routes.post("/tokens", plan, TokenInfo.class);
    }

    /** Also ends the token's sessions and sockets. */
    public void revokeToken(long id) {
        routes.delete("/tokens/" + id);
    }

    /** Trades a token for a session, and gives the {@code Set-Cookie} header to pass on to a browser. */
    public String signIn(String token) {
        return cookie(routes.request("POST", "/session").json(Map.of("token", token)));
    }

    /** Gives the {@code Set-Cookie} header that removes a browser's session. */
    public String signOut() {
        return cookie(routes.request("DELETE", "/session"));
    }

    private String cookie(RestRequest request) {
        return routes.send(request)
                .header("Set-Cookie")
                .orElseThrow(
                        () -> new VoxelyardException("The reply has no cookie. A proxy may have dropped it.", null));
    }
}

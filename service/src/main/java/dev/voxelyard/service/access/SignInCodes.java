package dev.voxelyard.service.access;

import dev.voxelyard.persistence.ServerFacts;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Codes that sign a browser in as admin, once, so that the admin token itself is never printed. */
@Component
public final class SignInCodes {
    public static final Duration LIFETIME = Duration.ofMinutes(15);

    private static final int ID_BYTES = 6;

    private final ServerFacts facts;
    private final AdminToken admin;
    private final Seal seal;

    SignInCodes(ServerFacts facts, ServerKey key, AdminToken admin) {
        this.facts = facts;
        this.admin = admin;
        this.seal = key.seal("sign-in", admin.secret());
    }

    public String issue() {
        return seal.closeUntil(Instant.now().plus(LIFETIME), Secrets.encode(Secrets.random(ID_BYTES)));
    }

    /** The admin token's secret, for the first caller on any replica to bring a code that has not expired. */
    Optional<String> redeem(String code) {
        Instant now = Instant.now();
        return seal.openAt(now, code)
                .filter(id -> facts.putIfAbsent("sign-in-code-used:" + id, now.toString()))
                .map(id -> admin.secret());
    }
}

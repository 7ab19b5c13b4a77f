package dev.voxelyard.service.access;

import dev.voxelyard.persistence.ServerFacts;
import dev.voxelyard.service.api.Sha256;
import java.util.HexFormat;
import org.springframework.stereotype.Component;

/** A random key that all replicas share through the database. On its own it grants nothing. */
@Component
final class ServerKey {
    private static final String FACT = "server-key";
    private static final int KEY_BYTES = 32;

    private final String key;

    ServerKey(ServerFacts facts) {
        facts.putIfAbsent(FACT, Secrets.encode(Secrets.random(KEY_BYTES)));
        key = facts.get(FACT).orElseThrow();
    }

    /** A seal for one purpose, which only this installation opens. */
    Seal seal(String purpose) {
        return new Seal(key, purpose);
    }

    /** A seal that also takes a token's secret to open, so that the database's content is not enough. */
    Seal seal(String purpose, String secret) {
        return new Seal(key, purpose, secret);
    }

    /** Key material for one purpose, which takes both this installation's key and a secret to make. */
    byte[] derive(String purpose, String secret) {
        return Sha256.over(key, purpose, secret).digest();
    }

    /** A short public name for this installation. */
    String label() {
        return HexFormat.of().formatHex(Sha256.over(key, "label").digest(), 0, 4);
    }
}

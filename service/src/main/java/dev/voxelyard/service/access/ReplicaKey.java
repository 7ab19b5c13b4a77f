package dev.voxelyard.service.access;

import org.springframework.stereotype.Component;

/** What the replicas of a cluster know each other by. Neither the database's content nor the secret alone gives it. */
@Component
public final class ReplicaKey {
    private final ServerKey key;

    ReplicaKey(ServerKey key) {
        this.key = key;
    }

    /** The same 32 bytes on every replica that has this database and this secret. */
    public byte[] derive(String secret) {
        return key.derive("replicas", secret);
    }
}

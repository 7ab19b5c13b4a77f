package dev.voxelyard.service.access;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.persistence.StoredToken;
import dev.voxelyard.persistence.TokenStore;
import dev.voxelyard.service.api.Sha256;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Finds the caller behind a secret. A token that has been seen is answered from memory until it is revoked. */
@Component
final class Tokens {
    private static final Logger LOG = LoggerFactory.getLogger(Tokens.class);
    private static final int SWEEP_BATCH = 1_000;

    private final TokenStore store;
    private final Rates rates;
    private final ApplicationEventPublisher events;
    private final AdminToken admin;
    private final Blob adminHash;

    /** By the hash of the secret. Only real tokens get in, so callers cannot make it grow. */
    private final Map<Blob, Known> known = new ConcurrentHashMap<>();

    /** Stops a look-up that began before a revocation from bringing the token back. */
    private final Set<Long> revoked = ConcurrentHashMap.newKeySet();

    Tokens(TokenStore store, AdminToken admin, Rates rates, ApplicationEventPublisher events) {
        this.store = store;
        this.rates = rates;
        this.events = events;
        this.admin = admin;
        this.adminHash = Sha256.of(admin.secret());
    }

    /**
     * Checks a secret as a caller sent it. Empty if there is no such token, which counts as a failed sign-in. An
     * address that has failed too often gets 429 for all but tokens already in use, so that a guesser behind a proxy
     * does not lock the others out.
     */
    Optional<Caller> identify(String secret, String address) {
        Blob hash = Sha256.of(secret);
        boolean isInUse = hash.equals(adminHash) ? !admin.isGuessable() : known.containsKey(hash);
        if (!isInUse) {
            rates.requireGuessLeft(address);
        }
        Optional<Caller> caller = find(hash, address);
        if (caller.isEmpty()) {
            rates.chargeFailedSignIn(address);
        }
        return caller;
    }

    /** Checks a secret out of a session cookie. That was good once, so it is no guess. */
    Optional<Caller> resume(String secret, String address) {
        return find(Sha256.of(secret), address);
    }

    private Optional<Caller> find(Blob hash, String address) {
        if (hash.equals(adminHash)) {
            return Optional.of(new Caller(AdminToken.ID, AdminToken.ID, Role.ADMIN, null, null, address));
        }
        Known token = known.get(hash);
        if (token == null) {
            token = store.findByHash(hash.toBytes()).map(Known::of).orElse(null);
            if (token != null) {
                known.put(hash, token);
            }
        }
        if (token == null || revoked.contains(token.id())) {
            return Optional.empty();
        }
        return Optional.of(new Caller(
                Long.toString(token.id()), token.name(), token.role(), token.worlds(), token.box(), address));
    }

    /** Ends a token whose row has been deleted. */
    void forget(long id) {
        revoked.add(id);
        known.values().removeIf(token -> token.id() == id);
        events.publishEvent(new TokenRevoked(Long.toString(id)));
    }

    /** Notices what other replicas have revoked. */
    @Scheduled(fixedDelay = 1, timeUnit = TimeUnit.SECONDS)
    void sweep() {
        NavigableSet<Long> unconfirmed =
                known.values().stream().map(Known::id).collect(Collectors.toCollection(TreeSet::new));
        try {
            while (!unconfirmed.isEmpty()) {
                List<StoredToken> batch = store.list(unconfirmed.first() - 1, SWEEP_BATCH);
                batch.forEach(token -> unconfirmed.remove(token.id()));
                long covered = batch.size() < SWEEP_BATCH
                        ? Long.MAX_VALUE
                        : batch.get(SWEEP_BATCH - 1).id();
                Set<Long> gone = unconfirmed.headSet(covered, true);
                gone.forEach(this::forget);
                gone.clear();
            }
        } catch (StoreException.Unavailable away) {
            LOG.debug("Known tokens stay good while the database is away", away);
        }
    }

    private record Known(
            long id,
            String name,
            Role role,
            @Nullable Set<String> worlds,
            @Nullable CellBox box) {
        static Known of(StoredToken token) {
            List<String> worlds = token.worlds();
            return new Known(
                    token.id(),
                    token.name(),
                    Role.named(token.role()),
                    worlds == null ? null : Set.copyOf(worlds),
                    token.box());
        }
    }
}

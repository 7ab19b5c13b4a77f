package dev.voxelyard.service.api;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.store.Receipt;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.JsonNode;

/**
 * A write's idempotency key, or the lack of one, with its owner and the request's fingerprint. As a controller's
 * parameter it is read from {@code Idempotency-Key}, and covers the method, path, query and body.
 */
public final class IdempotencyKey {
    public static final String HEADER = "Idempotency-Key";

    /** For a write that carries no key. */
    public static final IdempotencyKey NONE = new IdempotencyKey("", "", () -> new Blob(new byte[0]));

    private static final int LONGEST = 255;

    private final String owner;
    private final String key;
    private final SingletonSupplier<Blob> fingerprint;

    private IdempotencyKey(String owner, String key, Supplier<Blob> fingerprint) {
        this.owner = owner;
        this.key = key;
        this.fingerprint = SingletonSupplier.of(fingerprint);
    }

    /**
     * Checks a key as a caller sent it.
     *
     * @param owner the id of the caller's token
     * @param fingerprint asked at most once, and not before the key is used
     */
    public static IdempotencyKey of(String owner, @Nullable String key, Supplier<Blob> fingerprint) {
        if (key == null) {
            return NONE;
        }
        if (key.isEmpty() || key.length() > LONGEST || !Text.isPlain(key)) {
            throw new ApiException(
                    ErrorCode.MALFORMED,
                    "The idempotency key " + Text.quote(key) + " must be 1 to " + LONGEST + " printable characters.");
        }
        return new IdempotencyKey(owner, key, fingerprint);
    }

    /** The key of a socket call, whose fingerprint covers its world, method and parameters. */
    public static IdempotencyKey ofCall(
            String owner, @Nullable String key, String world, String method, JsonNode params) {
        return of(
                owner,
                key,
                () -> new Blob(Sha256.over(world, method, params.toString()).digest()));
    }

    public boolean isPresent() {
        return !key.isEmpty();
    }

    /** What to commit together with the write; empty without a key. */
    public Optional<Receipt> receipt(Reply<?> reply) {
        if (!isPresent()) {
            return Optional.empty();
        }
        Blob body = new Blob(reply.json().getBytes(StandardCharsets.UTF_8));
        return Optional.of(new Receipt(owner, key, fingerprint(), reply.status(), body));
    }

    String owner() {
        return owner;
    }

    String key() {
        return key;
    }

    Blob fingerprint() {
        return fingerprint.obtain();
    }
}

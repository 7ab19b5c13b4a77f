package dev.voxelyard.service.api;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.store.Receipt;
import dev.voxelyard.persistence.Database;
import dev.voxelyard.persistence.ReceiptStore;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** Makes a write with an idempotency key happen once, whatever the transport. A write that fails leaves no trace. */
@Component
public final class Idempotency {
    private final Database database;
    private final ReceiptStore receipts;
    private final Map<Slot, Flight> flights = new ConcurrentHashMap<>();

    public Idempotency(Database database, ReceiptStore receipts) {
        this.database = database;
        this.receipts = receipts;
    }

    /**
     * Starts a write, unless it has run or is running. The write must commit {@link IdempotencyKey#receipt} with its
     * changes before it completes. With a key, this blocks for one query and then starts the write on the calling
     * thread, so pipelined writes keep their order.
     */
    public <T> CompletableFuture<Reply<T>> once(IdempotencyKey key, Supplier<CompletableFuture<Reply<T>>> write) {
        if (!key.isPresent()) {
            return write.get();
        }
        Slot slot = new Slot(key.owner(), key.key());
        Flight flight = new Flight(key.fingerprint(), new CompletableFuture<>());
        Flight earlier = flights.putIfAbsent(slot, flight);
        if (earlier != null) {
            requireSameRequest(key, earlier.fingerprint());
            return earlier.reply().thenApply(reply -> new Reply<>(reply.status(), reply.json()));
        }
        // The flight ends only after its receipt is committed, so a repeat always finds one or the other.
        return CompletableFuture.completedFuture(key)
                .thenCompose(unused -> this.<T>stored(key)
                        .map(CompletableFuture::completedFuture)
                        .orElseGet(write))
                .whenComplete((reply, failure) -> {
                    flights.remove(slot);
                    if (failure == null) {
                        flight.reply().complete(reply);
                    } else {
                        flight.reply().completeExceptionally(failure);
                    }
                });
    }

    /** Runs a write that uses only the database, and stores its receipt, in one transaction on the calling thread. */
    public <T> Reply<T> inTransaction(IdempotencyKey key, Supplier<Reply<T>> write) {
        Supplier<Reply<T>> recorded = () -> {
            Reply<T> reply = write.get();
            key.receipt(reply).ifPresent(this::save);
            return reply;
        };
        try {
            return once(key, () -> CompletableFuture.completedFuture(database.inTransaction(recorded)))
                    .join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    private void save(Receipt receipt) {
        if (!receipts.insert(receipt)) {
            // Throwing rolls this copy of the write back.
            throw new ApiException(
                    ErrorCode.UNAVAILABLE, "Another replica has just run this write. Repeat it to get the reply.");
        }
    }

    private <T> Optional<Reply<T>> stored(IdempotencyKey key) {
        return receipts.find(key.owner(), key.key()).map(receipt -> {
            requireSameRequest(key, receipt.fingerprint());
            return new Reply<>(receipt.status(), new String(receipt.reply().toBytes(), StandardCharsets.UTF_8));
        });
    }

    private static void requireSameRequest(IdempotencyKey key, Blob first) {
        if (!first.equals(key.fingerprint())) {
            throw new ApiException(
                    ErrorCode.IDEMPOTENCY_KEY_REUSED,
                    "The idempotency key " + Text.quote(key.key())
                            + " was used for another method, path or body. Give each write a key of its own.");
        }
    }

    private record Slot(String owner, String key) {}

    private record Flight(Blob fingerprint, CompletableFuture<Reply<?>> reply) {}
}

package dev.voxelyard.service.api;

import dev.voxelyard.engine.grid.DamagedSectionException;
import dev.voxelyard.engine.item.InventoryException;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.engine.world.DamagedRecordException;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.exc.InvalidDefinitionException;

/** Turns any failure into the problem object that a caller gets, whatever the transport. */
@Component
public final class Problems {
    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

    private final Limits limits;

    public Problems(Limits limits) {
        this.limits = limits;
    }

    /** A failure of no known kind is a fault of the server: it is logged, and the caller learns only a reference. */
    public Problem of(Throwable failure) {
        return Problem.of(recognise(failure).orElseGet(() -> internal(failure)));
    }

    /** The refusal that a failure or one of its causes stands for, if any. */
    public Optional<ApiException> recognise(Throwable failure) {
        JacksonException jsonFault = null;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            ApiException refusal = refusal(cause);
            if (refusal != null) {
                return Optional.of(refusal);
            }
            // Jackson wraps what a constructor or a stream throws, and that says more, so keep looking.
            if (jsonFault == null
                    && cause instanceof JacksonException fault
                    && !(fault instanceof InvalidDefinitionException)) {
                jsonFault = fault;
            }
        }
        return Optional.ofNullable(jsonFault).map(fault -> JsonFaults.explain(fault, limits));
    }

    private static @Nullable ApiException refusal(Throwable failure) {
        if (failure instanceof ApiException refusal) {
            return refusal;
        }
        if (failure instanceof DamagedSectionException
                || failure instanceof DamagedRecordException
                || failure instanceof StoreException.Damaged) {
            return new ApiException(
                    ErrorCode.DAMAGED_DATA,
                    failure.getMessage() + ". It is kept as it is; restore it from a backup. Other places work.");
        }
        if (failure instanceof InventoryException refused) {
            return new ApiException(ErrorCode.INVALID_VALUE, refused.getMessage() + ".");
        }
        if (failure instanceof StoreException.LeaseHeld held) {
            return new ApiException(ErrorCode.UNAVAILABLE, "The world is changing hands. Try again shortly.")
                    .retryAfter(held.remaining());
        }
        if (failure instanceof StoreException.Fenced) {
            return new ApiException(ErrorCode.UNAVAILABLE, "The world has moved or was deleted. Try again.");
        }
        if (failure instanceof StoreException.Unavailable) {
            LOG.debug("The database failed a request", failure);
            return new ApiException(
                    ErrorCode.UNAVAILABLE,
                    "The database is not answering. Try again; a write is safe to repeat with its Idempotency-Key.");
        }
        if (failure instanceof RejectedExecutionException
                || failure instanceof CancellationException
                || failure instanceof InterruptedException
                || failure instanceof TimeoutException) {
            return new ApiException(ErrorCode.UNAVAILABLE, "The service is busy or stopping. Try again.");
        }
        return null;
    }

    private static ApiException internal(Throwable failure) {
        String reference = UUID.randomUUID().toString();
        LOG.error("A request failed (reference {})", reference, failure);
        return new ApiException(
                ErrorCode.INTERNAL, "The server failed. Its log has the cause under the reference " + reference + ".");
    }
}

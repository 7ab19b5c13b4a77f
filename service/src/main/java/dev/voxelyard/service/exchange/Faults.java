package dev.voxelyard.service.exchange;

import dev.voxelyard.content.exchange.ExchangeException;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Turns what goes wrong in an exchange into the API's errors. */
final class Faults {
    private Faults() {}

    static ApiException refusal(ExchangeException fault, Limits limits) {
        String message = String.valueOf(fault.getMessage());
        return switch (fault.fault()) {
            case UNSUPPORTED -> new ApiException(ErrorCode.UNSUPPORTED_FILE, message);
            case DAMAGED -> new ApiException(ErrorCode.DAMAGED_FILE, message);
            case UNFIT -> new ApiException(ErrorCode.INVALID_VALUE, message);
            case OUTSIDE -> new ApiException(ErrorCode.OUT_OF_BOUNDS, message);
            case TOO_COMPLEX -> new ApiException(ErrorCode.LIMIT_EXCEEDED, message);
            case TOO_MANY_CELLS -> limits.exceeded(Limit.CELLS, message);
            case TOO_MANY_COLUMNS -> limits.exceeded(Limit.COLUMNS, message);
            case TOO_MANY_FACES -> limits.exceeded(Limit.EXPORT_FACES, message);
        };
    }

    /** Waits for a result, and throws what the work threw. */
    static <T> T await(CompletableFuture<T> work) {
        try {
            return work.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}

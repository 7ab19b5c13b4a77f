package dev.voxelyard.service.api;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A refusal that the caller is meant to read. Its detail names the value at fault and the mend. */
public final class ApiException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final ErrorCode code;
    private final String detail;
    private final transient Map<String, Object> members;

    public ApiException(ErrorCode code, String detail) {
        this(code, detail, null);
    }

    public ApiException(ErrorCode code, String detail, @Nullable Throwable cause) {
        this(code, detail, cause, Map.of());
    }

    private ApiException(ErrorCode code, String detail, @Nullable Throwable cause, Map<String, Object> members) {
        // A refusal is an answer, not a fault: it needs no stack trace.
        super(detail, cause, false, false);
        this.code = code;
        this.detail = detail;
        this.members = members;
    }

    /** A copy whose problem object has one more member, for programs to read. */
    public ApiException with(String member, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(members);
        more.put(member, value);
        return new ApiException(code, detail, getCause(), Collections.unmodifiableMap(more));
    }

    /** A copy that tells when to try again. Without it, a 429 or 503 says one second. */
    public ApiException retryAfter(Duration wait) {
        return with(Problem.RETRY_AFTER, Math.max(1, wait.plusMillis(999).toSeconds()));
    }

    public ErrorCode code() {
        return code;
    }

    public String detail() {
        return detail;
    }

    Map<String, Object> members() {
        return members;
    }
}

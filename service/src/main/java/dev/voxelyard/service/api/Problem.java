package dev.voxelyard.service.api;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * An error as RFC 9457 lays it out: the body of a failed request, and the {@code data} of a JSON-RPC error.
 *
 * @param members further members, which depend on the code
 */
public record Problem(
        String type,
        String title,
        int status,
        String code,
        String detail,
        @JsonAnyGetter @Schema(hidden = true) Map<String, Object> members) {

    /** The member that holds the seconds to wait, in every 429 and 503. */
    public static final String RETRY_AFTER = "retryAfter";

    public static Problem of(ApiException refusal) {
        ErrorCode code = refusal.code();
        Map<String, Object> members = new LinkedHashMap<>(refusal.members());
        if (code.status() == 429 || code.status() == 503) {
            members.putIfAbsent(RETRY_AFTER, 1L);
        }
        return new Problem(
                "urn:voxelyard:problem:" + code.code(),
                code.title(),
                code.status(),
                code.code(),
                refusal.detail(),
                Collections.unmodifiableMap(members));
    }
}

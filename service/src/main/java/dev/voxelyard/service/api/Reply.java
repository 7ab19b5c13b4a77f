package dev.voxelyard.service.api;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonValue;

/**
 * The reply to a write, already written as JSON so that a repeat gets the same bytes. A controller may return it, or
 * a future of it; inside another JSON value it appears as its body.
 *
 * @param <T> the type that the body was written from, which the OpenAPI document shows
 */
@SuppressWarnings("UnusedTypeParameter")
public record Reply<T>(int status, @JsonValue @JsonRawValue String json) {
    /** Leaves out the body, which may hold a secret. */
    @Override
    public String toString() {
        return "Reply[status=" + status + "]";
    }

    public static Reply<Void> noContent() {
        return new Reply<>(204, "null");
    }
}

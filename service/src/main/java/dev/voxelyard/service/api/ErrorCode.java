package dev.voxelyard.service.api;

import java.util.Locale;

/** The stable {@code code} of an error, with its HTTP status. A released constant is never renamed. */
public enum ErrorCode {
    MALFORMED(400, "The request is malformed"),
    UNAUTHENTICATED(401, "A valid token is needed"),
    FORBIDDEN(403, "The token's role does not allow this"),
    OUTSIDE_BOX(403, "The token is confined to a box"),
    FOREIGN_ORIGIN(403, "The request comes from another site"),
    NOT_FOUND(404, "Not found"),
    WORLD_NOT_FOUND(404, "No such world"),
    METHOD_NOT_ALLOWED(405, "The route does not take this method"),
    NOT_ACCEPTABLE(406, "The route cannot answer in this media type"),
    REQUEST_TIMEOUT(408, "The request did not arrive in time"),
    CONFLICT(409, "The request conflicts with the current state"),
    WORLD_EXISTS(409, "The world's name is taken"),
    EXPECTATION_FAILED(409, "A cell does not hold the expected block"),
    LIMIT_EXCEEDED(413, "The request is past a limit"),
    UNSUPPORTED_MEDIA_TYPE(415, "The route does not take this media type"),
    RANGE_NOT_SATISFIABLE(416, "The range lies outside the file"),
    INVALID_VALUE(422, "A value is not allowed"),
    UNKNOWN_BLOCK(422, "No such block type"),
    UNKNOWN_ITEM(422, "No such item type"),
    UNKNOWN_ENTITY(422, "No such entity type"),
    UNKNOWN_SOUND(422, "No such sound"),
    UNKNOWN_FIELD(422, "No such field"),
    FIELD_VALUE(422, "A value does not fit its field"),
    UNKNOWN_PACK(422, "No such pack"),
    PACK_INVALID(422, "A pack cannot be loaded"),
    ARCHIVE_INVALID(422, "The file is not a world that can be imported"),
    UNKNOWN_GENERATOR(422, "No such generator"),
    UNSUPPORTED_FILE(422, "The file's format cannot be imported"),
    DAMAGED_FILE(422, "The file is damaged"),
    OUT_OF_BOUNDS(422, "A position lies outside the world"),
    NOT_POSSIBLE(422, "The world's rules do not allow this"),
    REVISION_UNKNOWN(422, "No such revision"),
    REVISION_GONE(422, "The revision is no longer kept"),
    IDEMPOTENCY_KEY_REUSED(422, "The idempotency key belongs to another request"),
    SCRIPT_ERROR(422, "A script failed"),
    DAMAGED_DATA(422, "Stored data is damaged"),
    RATE_LIMITED(429, "Too many requests"),
    INTERNAL(500, "The server failed"),
    UNAVAILABLE(503, "The service cannot answer for now"),
    OVERLOADED(503, "The service is out of capacity for now");

    private final int status;
    private final String title;
    private final String code;

    ErrorCode(int status, String title) {
        this.status = status;
        this.title = title;
        this.code = name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public int status() {
        return status;
    }

    public String title() {
        return title;
    }

    /** As callers see it, such as {@code unknown-block}. */
    public String code() {
        return code;
    }
}

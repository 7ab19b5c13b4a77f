package dev.voxelyard.protocol.client;

import java.net.URI;
import java.time.Duration;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/**
 * The service refused a call. Catch a subclass for a kind of refusal, or test {@link #code()}, which is stable.
 */
public sealed class ProblemException extends VoxelyardException {
    /** The code of an error that did not come from the service itself, such as a proxy's. */
    public static final String NOT_VOXELYARD = "not-voxelyard";

    private static final long serialVersionUID = 1L;

    @SuppressWarnings("serial") // Jackson's nodes are all serializable, though their base class does not say so.
    private final JsonNode problem;

    private ProblemException(JsonNode problem) {
        super(problem.path("detail").asString("") + " (" + problem.path("code").asString("") + ")", null);
        this.problem = problem;
    }

    static ProblemException of(JsonNode problem) {
        if (problem.path("code").asString("").equals("revision-gone")) {
            return new RevisionGone(problem);
        }
        return switch (problem.path("status").asInt(0)) {
            case 400, 422 -> new Invalid(problem);
            case 401 -> new Unauthenticated(problem);
            case 403 -> new Forbidden(problem);
            case 404 -> new NotFound(problem);
            case 409 -> new Conflict(problem);
            case 413 -> new LimitExceeded(problem);
            case 408, 429, 502, 503, 504 -> new Unavailable(problem);
            default -> new ProblemException(problem);
        };
    }

    /** The refusal that an HTTP reply stands for, whoever sent it. */
    static ProblemException of(URI service, RestResponse reply) {
        var problem = ClientJson.MAPPER.createObjectNode();
        JsonNode body = parseOrEmpty(reply.bytes());
        if (body.path("code").isString() && body.path("detail").isString()) {
            body.forEachEntry(problem::set);
        } else {
            String advice = reply.header("Location")
                    .map(location -> "It redirects to " + location + ".")
                    .orElse("Check the address, and any proxy on the way.");
            problem.put("code", NOT_VOXELYARD)
                    .put("detail", service + " answered HTTP " + reply.status() + ", not as Voxelyard does. " + advice);
        }
        reply.header("Retry-After")
                .filter(seconds -> seconds.matches("\\d{1,9}"))
                .ifPresent(seconds -> problem.put("retryAfter", Long.parseLong(seconds)));
        return of(problem.put("status", reply.status()));
    }

    private static JsonNode parseOrEmpty(byte[] body) {
        try {
            return ClientJson.MAPPER.readTree(body);
        } catch (JacksonException notJson) {
            return ClientJson.MAPPER.createObjectNode();
        }
    }

    /** Such as {@code unknown-block}. */
    public String code() {
        return problem.path("code").asString("");
    }

    /** The HTTP status, also for a call on a socket. */
    public int status() {
        return problem.path("status").asInt(0);
    }

    /** Names the value at fault, and the mend. */
    public String detail() {
        return problem.path("detail").asString("");
    }

    /** The whole RFC 9457 object, with the members that some codes add. */
    public JsonNode problem() {
        return problem;
    }

    /** 400 or 422: the request is malformed, or cannot be done. */
    public static final class Invalid extends ProblemException {
        private static final long serialVersionUID = 1L;

        private Invalid(JsonNode problem) {
            super(problem);
        }
    }

    /** The history no longer reaches back to a revision. Read the present state anew, and go on from its revision. */
    public static final class RevisionGone extends ProblemException {
        private static final long serialVersionUID = 1L;

        private RevisionGone(JsonNode problem) {
            super(problem);
        }

        /** The oldest revision whose change set the world still keeps. */
        public long oldestRevision() {
            return problem().path("oldestRevision").asLong(0);
        }
    }

    /** 401: the token is missing, wrong or revoked. */
    public static final class Unauthenticated extends ProblemException {
        private static final long serialVersionUID = 1L;

        private Unauthenticated(JsonNode problem) {
            super(problem);
        }
    }

    /** 403: the token does not allow this. */
    public static final class Forbidden extends ProblemException {
        private static final long serialVersionUID = 1L;

        private Forbidden(JsonNode problem) {
            super(problem);
        }
    }

    /** 404: it is not there, or is in a private world on which the token has no role. */
    public static final class NotFound extends ProblemException {
        private static final long serialVersionUID = 1L;

        private NotFound(JsonNode problem) {
            super(problem);
        }
    }

    /** 409: a name is taken, or an expectation failed. */
    public static final class Conflict extends ProblemException {
        private static final long serialVersionUID = 1L;

        private Conflict(JsonNode problem) {
            super(problem);
        }
    }

    /** 413: the request is past one of the service's limits. */
    public static final class LimitExceeded extends ProblemException {
        private static final long serialVersionUID = 1L;

        private LimitExceeded(JsonNode problem) {
            super(problem);
        }
    }

    /** 408, 429, 503, or a proxy's 502 or 504: it may work later. The {@link RetryPolicy} has already run out. */
    public static final class Unavailable extends ProblemException {
        private static final long serialVersionUID = 1L;

        private Unavailable(JsonNode problem) {
            super(problem);
        }

        /** How long the service asked the caller to wait; zero if it did not say. */
        public Duration retryAfter() {
            return Duration.ofSeconds(problem().path("retryAfter").asLong(0));
        }
    }
}

package dev.voxelyard.service.web;

import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Problems;
import dev.voxelyard.service.api.Text;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes the place of Tomcat's HTML error page, for requests that fail before or outside any route. */
final class ProblemValve extends ErrorReportValve {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemValve.class);

    private final Problems problems;
    private final ProblemWriter writer;

    ProblemValve(Problems problems, ProblemWriter writer) {
        this.problems = problems;
        this.writer = writer;
    }

    /** The refusal for a bare status; null if the status means that the server failed. */
    static @Nullable ApiException refusal(int status, @Nullable String path) {
        String quoted = Text.quote(Objects.toString(path, ""));
        return switch (status) {
            case 404 ->
                new ApiException(
                        ErrorCode.NOT_FOUND,
                        "There is nothing at " + quoted + ". The routes are listed at /v3/api-docs.");
            case 405 -> new ApiException(ErrorCode.METHOD_NOT_ALLOWED, quoted + " does not take this method.");
            case 406 -> new ApiException(ErrorCode.NOT_ACCEPTABLE, quoted + " has no form that 'Accept' allows.");
            case 408 -> new ApiException(ErrorCode.REQUEST_TIMEOUT, "The body did not arrive whole.");
            case 416 -> new ApiException(ErrorCode.RANGE_NOT_SATISFIABLE, quoted + " has no such range.");
            case 500 -> null;
            case 503 -> new ApiException(ErrorCode.UNAVAILABLE, "The service is busy or stopping. Try again.");
            default ->
                new ApiException(
                        ErrorCode.MALFORMED,
                        "The request is not valid HTTP/1.1: its line, a header or the framing of its body is broken or"
                                + " too long. In the path and query, %-escape all but letters, digits and plain punctuation.");
        };
    }

    @Override
    protected void report(Request request, Response response, @Nullable Throwable failure) {
        if (response.getStatus() < 400 || response.getContentWritten() > 0 || !response.setErrorReported()) {
            return;
        }
        Throwable refusal = refusal(response.getStatus(), request.getRequestURI());
        if (refusal == null) {
            refusal = failure != null ? failure : new IllegalStateException("A servlet answered 500");
        }
        try {
            String body = writer.prepare(response, problems.of(refusal));
            response.setCharacterEncoding(StandardCharsets.UTF_8);
            Writer reporter = response.getReporter();
            if (reporter != null) {
                reporter.write(body);
                response.finishResponse();
            }
        } catch (IOException | IllegalStateException gone) {
            LOG.debug("The caller left before its error was sent", gone);
        }
    }
}

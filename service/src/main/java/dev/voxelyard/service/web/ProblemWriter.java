package dev.voxelyard.service.web;

import dev.voxelyard.service.api.Json;
import dev.voxelyard.service.api.Problem;
import dev.voxelyard.service.api.Problems;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/** Answers an HTTP request with a problem object. */
@Component
public final class ProblemWriter {
    private final Problems problems;
    private final Json json;

    ProblemWriter(Problems problems, Json json) {
        this.problems = problems;
        this.json = json;
    }

    /** Replaces whatever the route had begun to answer. The response must not be committed. */
    public void write(HttpServletResponse response, Throwable failure) throws IOException {
        Problem problem = problems.of(failure);
        byte[] body = prepare(response, problem).getBytes(StandardCharsets.UTF_8);
        response.setContentLength(body.length);
        response.getOutputStream().write(body);
    }

    /** Sets the status and headers, and gives the body. */
    String prepare(HttpServletResponse response, Problem problem) {
        String allowed = response.getHeader(HttpHeaders.ALLOW);
        String length = response.getHeader(HttpHeaders.CONTENT_RANGE);
        response.reset();
        SecurityHeaders.set(response, "/api/");
        response.setStatus(problem.status());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        if (allowed != null) {
            response.setHeader(HttpHeaders.ALLOW, allowed);
        }
        if (length != null && problem.status() == HttpStatus.REQUESTED_RANGE_NOT_SATISFIABLE.value()) {
            response.setHeader(HttpHeaders.CONTENT_RANGE, length);
        }
        if (problem.status() == HttpStatus.UNAUTHORIZED.value()) {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        }
        Object wait = problem.members().get(Problem.RETRY_AFTER);
        if (wait != null) {
            response.setHeader(HttpHeaders.RETRY_AFTER, wait.toString());
        }
        return json.reply(problem.status(), problem).json();
    }
}

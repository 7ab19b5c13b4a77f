package dev.voxelyard.service.web;

import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Problems;
import dev.voxelyard.service.api.Text;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.stereotype.Component;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.DisconnectedClientHelper;

/** Answers whatever a route, or Spring on the way to it, throws. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
final class ProblemResolver implements HandlerExceptionResolver {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemResolver.class);

    private final Problems problems;
    private final ProblemWriter writer;

    ProblemResolver(Problems problems, ProblemWriter writer) {
        this.problems = problems;
        this.writer = writer;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception failure) {
        if (response.isCommitted()) {
            boolean isCallersDoing = failure.getCause() instanceof ApiException
                    || DisconnectedClientHelper.isClientDisconnectedException(failure);
            // Left unresolved, the failure cuts the connection, so that half a reply cannot pass for a whole one.
            return isCallersDoing ? new ModelAndView() : null;
        }
        if (failure instanceof HttpRequestMethodNotSupportedException wrongMethod) {
            response.setHeader(HttpHeaders.ALLOW, allowedMethods(wrongMethod));
        }
        try {
            ApiException refusal = problems.recognise(failure).orElseGet(() -> translate(request, failure));
            writer.write(response, refusal == null ? failure : refusal);
        } catch (IOException gone) {
            LOG.debug("The caller left before its error was sent", gone);
        }
        return new ModelAndView();
    }

    private static @Nullable ApiException translate(HttpServletRequest request, Exception failure) {
        if (failure instanceof MethodArgumentTypeMismatchException wrong) {
            Class<?> wanted = Objects.requireNonNullElse(wrong.getRequiredType(), String.class);
            return malformed("The parameter '" + wrong.getName() + "' must be " + Text.describe(wanted) + ", not "
                    + Text.quote(String.valueOf(wrong.getValue())) + ".");
        }
        if (failure instanceof MissingServletRequestParameterException missing) {
            return malformed("The query parameter '" + missing.getParameterName() + "' is missing.");
        }
        if (failure instanceof InvalidParameterException) {
            return malformed("The query has a broken %-escape, or too many parameters.");
        }
        if (failure instanceof HttpMessageNotReadableException) {
            return malformed("The request needs a JSON body, and has none.");
        }
        if (failure instanceof HttpMediaTypeNotSupportedException
                || failure instanceof InvalidMediaTypeException
                || failure.getCause() instanceof InvalidMediaTypeException) {
            return new ApiException(
                    ErrorCode.UNSUPPORTED_MEDIA_TYPE,
                    "The Content-Type is " + Text.quote(String.valueOf(request.getContentType()))
                            + ". Send application/json.");
        }
        if (failure instanceof HttpRequestMethodNotSupportedException wrongMethod) {
            return new ApiException(
                    ErrorCode.METHOD_NOT_ALLOWED,
                    "The route takes " + allowedMethods(wrongMethod) + ", not " + Text.quote(request.getMethod())
                            + ".");
        }
        if (failure instanceof ErrorResponse known) {
            return ProblemValve.refusal(known.getStatusCode().value(), request.getRequestURI());
        }
        return null;
    }

    private static String allowedMethods(HttpRequestMethodNotSupportedException failure) {
        String[] methods = Objects.requireNonNullElse(failure.getSupportedMethods(), new String[0]);
        return Arrays.stream(methods).sorted().collect(Collectors.joining(", "));
    }

    private static ApiException malformed(String detail) {
        return new ApiException(ErrorCode.MALFORMED, detail);
    }
}

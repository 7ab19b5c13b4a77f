package dev.voxelyard.service.web;

import dev.voxelyard.service.api.Json;
import dev.voxelyard.service.api.Reply;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.AsyncHandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.DeferredResultMethodReturnValueHandler;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.ObjectWriter;

/**
 * Sends the JSON of a route's future on the request's own thread, if it comes soon. Spring would suspend the request and
 * dispatch it a second time, which costs more than most operations. Only some of Tomcat's threads wait so, and briefly,
 * so that a slow world cannot hold them all.
 */
@Component
public final class PromptReplies implements AsyncHandlerMethodReturnValueHandler {
    private static final long PATIENCE_MILLIS = 100;
    private static final int MAX_WAITING_THREADS = 100;

    private final HandlerMethodReturnValueHandler suspending = new DeferredResultMethodReturnValueHandler();
    private final Semaphore waiting = new Semaphore(MAX_WAITING_THREADS);
    private final ObjectWriter writer;
    private final RequestClaims claims;

    PromptReplies(Json json, RequestClaims claims) {
        this.claims = claims;
        // Unflushed, a short body gets a length. Unclosed, half a body cannot pass for a whole one.
        this.writer = json.mapper()
                .writer()
                .withoutFeatures(
                        StreamWriteFeature.AUTO_CLOSE_TARGET,
                        StreamWriteFeature.AUTO_CLOSE_CONTENT,
                        StreamWriteFeature.FLUSH_PASSED_TO_STREAM);
    }

    @Override
    public boolean supportsReturnType(MethodParameter returnType) {
        return CompletableFuture.class.isAssignableFrom(returnType.getParameterType());
    }

    @Override
    public boolean isAsyncReturnValue(@Nullable Object value, MethodParameter returnType) {
        return value instanceof CompletableFuture;
    }

    @Override
    public void handleReturnValue(
            @Nullable Object value,
            MethodParameter returnType,
            ModelAndViewContainer container,
            NativeWebRequest request)
            throws Exception {
        Object body = value instanceof CompletableFuture<?> future ? soon(future) : null;
        if (body instanceof Record) {
            claims.takeForReply(Objects.requireNonNull(request.getNativeRequest(HttpServletRequest.class)), body);
            container.setRequestHandled(true);
            write(Objects.requireNonNull(request.getNativeResponse(HttpServletResponse.class)), body);
        } else {
            suspending.handleReturnValue(value, returnType, container, request);
        }
    }

    /** A future's value, or null if it fails or takes long. */
    public <T> @Nullable T soon(CompletableFuture<T> future) {
        boolean waits = !future.isDone() && waiting.tryAcquire();
        try {
            return future.get(waits ? PATIENCE_MILLIS : 0, TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException notPrompt) {
            return null;
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return null;
        } finally {
            if (waits) {
                waiting.release();
            }
        }
    }

    public void write(HttpServletResponse response, Object body) throws IOException {
        if (body instanceof Reply<?> reply) {
            response.setStatus(reply.status());
            if (reply.status() == HttpStatus.NO_CONTENT.value()) {
                return;
            }
        }
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        writer.writeValue(response.getOutputStream(), body);
    }
}

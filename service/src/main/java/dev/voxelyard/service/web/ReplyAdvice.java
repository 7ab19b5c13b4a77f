package dev.voxelyard.service.web;

import dev.voxelyard.service.api.Reply;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** Gives a response the status of the {@link Reply} that its controller returned, and charges a bulky one. */
@ControllerAdvice
final class ReplyAdvice implements ResponseBodyAdvice<Object> {
    private final RequestClaims claims;

    ReplyAdvice(RequestClaims claims) {
        this.claims = claims;
    }

    @Override
    public boolean supports(MethodParameter returnType, Class<? extends HttpMessageConverter<?>> converter) {
        return true;
    }

    @Override
    public @Nullable Object beforeBodyWrite(
            @Nullable Object body,
            MethodParameter returnType,
            MediaType contentType,
            Class<? extends HttpMessageConverter<?>> converter,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        claims.takeForReply(((ServletServerHttpRequest) request).getServletRequest(), body);
        if (!(body instanceof Reply<?> reply)) {
            return body;
        }
        response.setStatusCode(HttpStatusCode.valueOf(reply.status()));
        return reply.status() == HttpStatus.NO_CONTENT.value() ? null : reply;
    }
}

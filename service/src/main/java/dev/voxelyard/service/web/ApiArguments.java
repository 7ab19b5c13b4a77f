package dev.voxelyard.service.web;

import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.IdempotencyKey;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.api.Text;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Supplies a controller's {@link Caller}, {@link Paging} and {@link IdempotencyKey} parameters. */
public final class ApiArguments implements HandlerMethodArgumentResolver {
    public static final Set<Class<?>> TYPES = Set.of(Caller.class, Paging.class, IdempotencyKey.class);

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return TYPES.contains(parameter.getParameterType());
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        if (parameter.getParameterType() == Paging.class) {
            return Paging.of(limit(request.getParameter("limit")), request.getParameter("cursor"));
        }
        if (parameter.getParameterType() == IdempotencyKey.class) {
            BodyRequest body = request.getNativeRequest(BodyRequest.class);
            return body == null ? IdempotencyKey.NONE : body.idempotencyKey();
        }
        HttpServletRequest servletRequest = Objects.requireNonNull(request.getNativeRequest(HttpServletRequest.class));
        if (servletRequest.getAttribute(Caller.ATTRIBUTE) instanceof Caller caller) {
            return caller;
        }
        // Only a path whose dot segments lead out of the API reaches a route without passing the gate's checks.
        throw new ApiException(ErrorCode.MALFORMED, "The path must not have '..' segments.");
    }

    private static @Nullable Integer limit(@Nullable String text) {
        try {
            return text == null ? null : Integer.valueOf(text);
        } catch (NumberFormatException notNumber) {
            throw new ApiException(
                    ErrorCode.MALFORMED,
                    "'limit' must be from 1 to " + Paging.MAX_LIMIT + ", not " + Text.quote(text) + ".");
        }
    }
}

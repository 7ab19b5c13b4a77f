package dev.voxelyard.service.web;

import dev.voxelyard.service.api.HeldUpload;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.util.WebUtils;

/** Gives a body the limit of its route: that of JSON if the route parses it, and that of uploads if not. */
final class BodyLimits implements HandlerInterceptor {
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        BodyRequest body = WebUtils.getNativeRequest(request, BodyRequest.class);
        if (body != null && handler instanceof HandlerMethod route) {
            HeldUpload held = route.getMethodAnnotation(HeldUpload.class);
            if (takesJson(route)) {
                body.expectJson();
            } else {
                body.expectUpload(held == null ? 0 : held.copies());
            }
        }
        return true;
    }

    private static boolean takesJson(HandlerMethod route) {
        for (MethodParameter parameter : route.getMethodParameters()) {
            if (parameter.hasParameterAnnotation(RequestBody.class) && parameter.getParameterType() != byte[].class) {
                return true;
            }
        }
        return false;
    }
}

package dev.voxelyard.service.web;

import jakarta.servlet.http.HttpServletResponse;

/** Tells browsers what each kind of response may do. */
final class SecurityHeaders {
    /** Pack files come through the API, so nothing from there may run or load anything. */
    private static final String DATA = "default-src 'none'; frame-ancestors 'none'; sandbox";

    private static final String PAGE = "default-src 'self'; img-src 'self' data: blob:; media-src 'self' blob:;"
            + " object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'self'";

    /** Swagger UI sets styles inline. */
    private static final String SWAGGER_UI = PAGE + "; style-src 'self' 'unsafe-inline'";

    private SecurityHeaders() {}

    static void set(HttpServletResponse response, String path) {
        String policy = path.startsWith("/api/") ? DATA : path.startsWith("/swagger-ui/") ? SWAGGER_UI : PAGE;
        response.setHeader("Content-Security-Policy", policy);
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Referrer-Policy", "same-origin");
    }
}

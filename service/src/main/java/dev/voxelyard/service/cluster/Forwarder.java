package dev.voxelyard.service.cluster;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;

/** Passes a request to another replica, and its answer back. */
interface Forwarder {
    /** Headers that belong to one connection, or that this replica has already acted on. */
    Set<String> NOT_PASSED = Set.of(
            "connection",
            "keep-alive",
            "upgrade",
            "te",
            "trailer",
            "transfer-encoding",
            "expect",
            "content-length",
            "date",
            "origin",
            "forwarded",
            ForwardPort.CALLER_HEADER.toLowerCase(Locale.ROOT));

    /**
     * False if the request is untouched, and may be sent elsewhere.
     *
     * @throws ApiException for the caller, who has been sent nothing yet
     */
    boolean forward(Replica owner, HttpServletRequest request, HttpServletResponse response)
            throws IOException, InterruptedException;

    /** The path and query, as the caller spelt them. */
    static String target(HttpServletRequest request) {
        String query = request.getQueryString();
        return request.getRequestURI() + (query == null ? "" : "?" + query);
    }

    /** Gives the headers to send on, with the caller's address. */
    static void passRequestHeaders(HttpServletRequest request, BiConsumer<String, String> to) {
        for (String name : Collections.list(request.getHeaderNames())) {
            if (isPassed(name)) {
                Collections.list(request.getHeaders(name)).forEach(value -> to.accept(name, value));
            }
        }
        to.accept(ForwardPort.CALLER_HEADER, request.getRemoteAddr());
    }

    /** The owner's headers take the place of this replica's own. */
    static void passResponseHeader(String name, List<String> values, HttpServletResponse response) {
        if (isPassed(name)) {
            response.setHeader(name, values.get(0));
            values.stream().skip(1).forEach(value -> response.addHeader(name, value));
        }
    }

    private static boolean isPassed(String header) {
        String name = header.toLowerCase(Locale.ROOT);
        return !NOT_PASSED.contains(name) && !name.startsWith("x-forwarded-") && !name.startsWith("proxy-");
    }
}

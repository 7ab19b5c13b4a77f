package dev.voxelyard.service.web;

import dev.voxelyard.service.access.Access;
import dev.voxelyard.service.access.Authenticator;
import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.access.MetricsToken;
import dev.voxelyard.service.access.Rates;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limits;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** What every request passes before its route: who is calling, from which site, and how often. */
@Component
@Order(Ordered.LOWEST_PRECEDENCE - 10)
final class Gate implements Filter {
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");

    private final Authenticator authenticator;
    private final MetricsToken metricsToken;
    private final Rates rates;
    private final Origins origins;
    private final Limits limits;
    private final ProblemWriter problems;
    private final RequestClaims claims;

    Gate(
            Authenticator authenticator,
            MetricsToken metricsToken,
            Rates rates,
            Origins origins,
            Limits limits,
            ProblemWriter problems,
            RequestClaims claims) {
        this.claims = claims;
        this.authenticator = authenticator;
        this.metricsToken = metricsToken;
        this.rates = rates;
        this.origins = origins;
        this.limits = limits;
        this.problems = problems;
    }

    @Override
    public void doFilter(ServletRequest anyRequest, ServletResponse anyResponse, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) anyRequest;
        HttpServletResponse response = (HttpServletResponse) anyResponse;
        // Decoded and normalised, so that no spelling of a path slips past.
        String path = request.getServletPath();
        SecurityHeaders.set(response, path);
        if (request.getRequestURI().indexOf(';') >= 0) {
            // Tomcat and Spring do not read path parameters alike, and no route takes any.
            problems.write(response, new ApiException(ErrorCode.MALFORMED, "The path must not hold a ';'."));
            return;
        }
        if (!isGuarded(path) || metricsToken.admits(request)) {
            chain.doFilter(request, response);
            return;
        }
        Caller caller;
        try {
            caller = admit(request, path);
        } catch (RuntimeException refusal) {
            problems.write(response, refusal);
            return;
        }
        request.setAttribute(Caller.ATTRIBUTE, caller);
        if (SAFE_METHODS.contains(request.getMethod())) {
            chain.doFilter(request, response);
            return;
        }
        BodyRequest withBody = new BodyRequest(request, caller, limits, claims);
        try {
            chain.doFilter(withBody, response);
        } finally {
            withBody.releaseWhenAnswered();
        }
    }

    /** The viewer's files, the API's description and the probes are open to all, and work without the database. */
    private static boolean isGuarded(String path) {
        return path.startsWith("/api/") || (path.startsWith("/actuator") && !path.startsWith("/actuator/health"));
    }

    private Caller admit(HttpServletRequest request, String path) {
        boolean isHandshake = "websocket".equalsIgnoreCase(request.getHeader(HttpHeaders.UPGRADE));
        // A page cannot make the browser add a bearer header for it, but the browser adds cookies unasked.
        boolean mayRideOnCookie = !SAFE_METHODS.contains(request.getMethod()) && !Authenticator.hasBearer(request);
        if (isHandshake || mayRideOnCookie) {
            origins.requireOwn(request);
        }
        Caller caller = authenticator.identify(request);
        rates.chargeRequest(caller);
        if (isHandshake) {
            rates.chargeConnection(caller);
        }
        if (path.startsWith("/actuator")) {
            Access.requireGlobal(caller, Role.ADMIN);
        }
        return caller;
    }
}

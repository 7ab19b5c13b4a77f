package dev.voxelyard.service.blocks;

import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.host.Worlds;
import dev.voxelyard.service.web.PromptReplies;
import dev.voxelyard.service.worlds.WorldCalls;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.ServerHttpObservationFilter;

/**
 * Answers the plain read of a cell in an open world before Spring MVC looks for its route, which takes longer than the
 * read. It is the last filter, and makes the same call as {@link CellController}. Whatever is unusual, fails or takes long
 * goes on to the controller, and a read may be repeated, so this decides nothing of its own.
 */
@Component
@Order(Ordered.LOWEST_PRECEDENCE)
final class CellShortcut implements Filter {
    private static final Pattern PATH =
            Pattern.compile("/api/v1/worlds/([^/]++)/blocks/(-?\\d{1,7}+)/(-?\\d{1,7}+)/(-?\\d{1,7}+)");

    private final Worlds worlds;
    private final WorldCalls calls;
    private final PromptReplies replies;

    CellShortcut(Worlds worlds, WorldCalls calls, PromptReplies replies) {
        this.worlds = worlds;
        this.calls = calls;
        this.replies = replies;
    }

    @Override
    public void doFilter(ServletRequest anyRequest, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) anyRequest;
        BlockView block = request.getMethod().equals("GET") && request.getQueryString() == null ? read(request) : null;
        if (block == null) {
            chain.doFilter(request, response);
            return;
        }
        ServerHttpObservationFilter.findObservationContext(request)
                .ifPresent(metrics -> metrics.setPathPattern(CellController.PATH));
        replies.write((HttpServletResponse) response, block);
    }

    private @Nullable BlockView read(HttpServletRequest request) {
        // As it was sent, so that a path with escapes or dot segments is left to Spring.
        Matcher path = PATH.matcher(request.getRequestURI())
                .region(
                        request.getContextPath().length(),
                        request.getRequestURI().length());
        if (!path.matches()
                || !(request.getAttribute(Caller.ATTRIBUTE) instanceof Caller caller)
                || worlds.ifOpen(path.group(1)) == null) {
            return null;
        }
        Pos pos = new Pos(
                Integer.parseInt(path.group(2)), Integer.parseInt(path.group(3)), Integer.parseInt(path.group(4)));
        try {
            return replies.soon(CellOperations.get(calls.viewing(path.group(1), caller), pos));
        } catch (ApiException | StoreException refused) {
            return null;
        }
    }
}

package dev.voxelyard.service.cluster;

import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.host.Worlds;
import dev.voxelyard.service.web.ProblemWriter;
import io.micrometer.core.instrument.Counter;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/**
 * Takes every request under a world's path to the replica that holds the world, whatever its route. While the world
 * changes hands, the request waits. It follows the gate, so callers are checked and counted before they cost a hop.
 */
@Order(Ordered.LOWEST_PRECEDENCE - 5)
final class Router implements Filter {
    /** How many requests may wait for other replicas at once. */
    static final int MOST_WAITING = 512;

    private static final String WORLDS = "/api/v1/worlds/";
    private static final Duration PATIENCE = Duration.ofSeconds(15);
    private static final Duration PATIENCE_WHEN_STOPPING = Duration.ofSeconds(3);

    private final Owners owners;
    private final Worlds worlds;
    private final CallForwarder calls;
    private final SocketForwarder sockets;
    private final ProblemWriter problems;
    private final Counter forwarded;
    private final Semaphore room = new Semaphore(MOST_WAITING);

    Router(
            Owners owners,
            Worlds worlds,
            CallForwarder calls,
            SocketForwarder sockets,
            ProblemWriter problems,
            Counter forwarded) {
        this.owners = owners;
        this.worlds = worlds;
        this.calls = calls;
        this.sockets = sockets;
        this.problems = problems;
        this.forwarded = forwarded;
    }

    @Override
    public void doFilter(ServletRequest anyRequest, ServletResponse anyResponse, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) anyRequest;
        HttpServletResponse response = (HttpServletResponse) anyResponse;
        String world = worldOf(request.getServletPath());
        if (world.isEmpty()) {
            chain.doFilter(request, response);
            return;
        }
        Holdings.Holding holding = enter(world);
        if (holding == null && ForwardPort.hasCarried(request)) {
            response.setStatus(ForwardPort.MISDIRECTED);
            return;
        }
        if (holding == null) {
            try {
                holding = forward(world, request, response);
            } catch (ApiException | InterruptedException refusal) {
                problems.write(response, refusal);
            }
        }
        if (holding != null) {
            serve(holding, request, response, chain);
        }
    }

    /** Empty for a path outside any world. */
    private static String worldOf(String path) {
        if (!path.startsWith(WORLDS)) {
            return "";
        }
        int end = path.indexOf('/', WORLDS.length());
        return path.substring(WORLDS.length(), end < 0 ? path.length() : end);
    }

    /** Null unless the call may be served here. After this, no route can answer from a copy that has been replaced. */
    private Holdings.@Nullable Holding enter(String world) {
        int shard = Holdings.shardOf(world);
        if (owners.holding(shard) == null) {
            return null;
        }
        worlds.confirm(world);
        Holdings.Holding holding = owners.holding(shard);
        return holding != null && holding.enter() ? holding : null;
    }

    /** Null once another replica has answered; else the world has come here, and the call has entered. */
    private Holdings.@Nullable Holding forward(String world, HttpServletRequest request, HttpServletResponse response)
            throws IOException, InterruptedException {
        if (!room.tryAcquire()) {
            throw new ApiException(
                    ErrorCode.OVERLOADED,
                    MOST_WAITING + " requests are waiting for other replicas. Try again shortly.");
        }
        try {
            int shard = Holdings.shardOf(world);
            Forwarder forwarder = SocketForwarder.isHandshake(request) ? sockets : calls;
            long started = System.nanoTime();
            do {
                Replica owner = owners.elsewhere(shard);
                if (owner != null) {
                    if (forwarder.forward(owner, request, response)) {
                        forwarded.increment();
                        return null;
                    }
                    owners.missed(shard, owner);
                }
                Holdings.Holding holding = enter(world);
                if (holding != null) {
                    return holding;
                }
            } while (System.nanoTime() - started < (owners.isStopping() ? PATIENCE_WHEN_STOPPING : PATIENCE).toNanos());
            throw new ApiException(
                    ErrorCode.UNAVAILABLE, "The world is changing hands, and nothing was done. Try again shortly.");
        } finally {
            room.release();
        }
    }

    private static void serve(
            Holdings.Holding holding, HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        try {
            chain.doFilter(request, response);
        } finally {
            if (request.isAsyncStarted()) {
                request.getAsyncContext().addListener(new Exit(holding));
            } else {
                holding.exit();
            }
        }
    }

    private record Exit(Holdings.Holding holding) implements AsyncListener {
        @Override
        public void onComplete(AsyncEvent event) {
            holding.exit();
        }

        /** A route that goes asynchronous a second time loses its listeners. */
        @Override
        public void onStartAsync(AsyncEvent event) {
            event.getAsyncContext().addListener(this);
        }

        @Override
        public void onTimeout(AsyncEvent event) {}

        @Override
        public void onError(AsyncEvent event) {}
    }
}

package dev.voxelyard.service.view;

import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.protocol.view.ViewArea;
import dev.voxelyard.protocol.view.ViewFrame;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.assets.WorldAssets;
import dev.voxelyard.service.host.HostThreads;
import dev.voxelyard.service.host.MemoryBudget;
import dev.voxelyard.service.host.Origin;
import dev.voxelyard.service.socket.Connection;
import dev.voxelyard.service.socket.Range;
import dev.voxelyard.service.socket.SocketCall;
import dev.voxelyard.service.socket.SocketMethod;
import dev.voxelyard.service.socket.SocketMethods;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** {@code view.start}, {@code view.move}, {@code view.ack} and {@code view.stop}. */
@Component
final class ViewMethods implements SocketMethods {
    /** Several of the largest batches that the default limits allow. */
    private static final long MAX_BACKLOG_BYTES = 64L << 20;

    private final Limits limits;
    private final SceneServices services;
    private final Scenes scenes;

    ViewMethods(Limits limits, HostThreads threads, MemoryBudget budget, WorldAssets assets, MeterRegistry registry) {
        this.limits = limits;
        this.services = new SceneServices(
                threads.elastic(),
                threads.timer(),
                budget,
                assets::hash,
                limits.getInt(Limit.COORDINATE),
                MAX_BACKLOG_BYTES);
        this.scenes = new Scenes(services);
        Gauge.builder("voxelyard.views", scenes::viewers)
                .description("Watchers that take the view stream")
                .register(registry);
    }

    @Override
    public List<SocketMethod<?>> methods() {
        return List.of(
                new SocketMethod<>("view.start", Role.VIEWER, Start.class, this::start),
                new SocketMethod<>("view.move", Role.VIEWER, Move.class, this::move),
                new SocketMethod<>("view.ack", Role.VIEWER, Ack.class, this::acknowledge, true),
                new SocketMethod<>("view.stop", Role.VIEWER, SocketMethod.Empty.class, this::stop));
    }

    private CompletableFuture<Started> start(SocketCall call, Start request) {
        if (request.version() != ViewFrame.VERSION) {
            throw new ApiException(
                            ErrorCode.INVALID_VALUE,
                            "'version' is " + request.version() + ", but this server speaks version "
                                    + ViewFrame.VERSION + " of the view stream.")
                    .with("versions", List.of(ViewFrame.VERSION));
        }
        List<Integer> center = request.center();
        time(call).start();
        return view(call)
                .start(center == null ? null : column(center), radius(request.radius()))
                .thenApply(area -> attend(call, area))
                .thenApply(area -> new Started(ViewFrame.VERSION, area.radius()));
    }

    private CompletableFuture<Moved> move(SocketCall call, Move request) {
        Integer radius = request.radius();
        return view(call)
                .move(column(request.center()), radius == null ? null : radius(radius))
                .thenApply(area -> attend(call, area))
                .thenApply(area -> new Moved(area.radius()));
    }

    private CompletableFuture<SocketMethod.Empty> acknowledge(SocketCall call, Ack request) {
        view(call).acknowledge(request.frames());
        return CompletableFuture.completedFuture(new SocketMethod.Empty());
    }

    private CompletableFuture<SocketMethod.Empty> stop(SocketCall call, SocketMethod.Empty unused) {
        time(call).stop();
        return view(call).stop().thenApply(ignored -> {
            call.afterReply(() -> call.connection().ranges().set(SocketView.class, null));
            return new SocketMethod.Empty();
        });
    }

    private static ViewArea attend(SocketCall call, ViewArea area) {
        call.afterReply(() -> call.connection().ranges().set(SocketView.class, new Range.View(area)));
        return area;
    }

    private long column(List<? extends @Nullable Integer> center) {
        Integer cx = center.size() == 2 ? center.get(0) : null;
        Integer cz = center.size() == 2 ? center.get(1) : null;
        if (cx == null || cz == null) {
            throw new ApiException(ErrorCode.MALFORMED, "'center' must be a column, as two whole numbers: [cx, cz].");
        }
        long key = ColumnKey.of(cx, cz);
        if (!services.isInWorld(key)) {
            throw limits.exceeded(Limit.COORDINATE, "The column " + cx + "," + cz + " is too far out");
        }
        return key;
    }

    private int radius(int wanted) {
        if (wanted < 0) {
            throw new ApiException(ErrorCode.INVALID_VALUE, "'radius' is " + wanted + ", but must be 0 or more.");
        }
        return Math.min(wanted, limits.getInt(Limit.VIEW_RADIUS));
    }

    private TimeFeed time(SocketCall call) {
        return call.connection().attachment(TimeFeed.class, () -> new TimeFeed(call.connection(), services.timer()));
    }

    private SocketView view(SocketCall call) {
        Connection connection = call.connection();
        return connection.attachment(SocketView.class, () -> {
            // Without a lane, since the connection's other calls must not wait for the view's columns.
            Origin origin =
                    new Origin(connection.caller().name(), call.world().origin().newTerrain(), null);
            int batch = connection.caller().isAnonymous()
                    ? Math.min(ColumnLoader.BATCH_COLUMNS, limits.getInt(Limit.ANONYMOUS_COLUMNS))
                    : ColumnLoader.BATCH_COLUMNS;
            ViewClient client = new ViewClient(new Window(connection::sendBinary), origin, batch, connection::close);
            return new SocketView(scenes, connection.host(), client);
        });
    }

    record Start(int version, @Nullable List<Integer> center, int radius) {}

    record Started(int version, int radius) {}

    record Move(List<Integer> center, @Nullable Integer radius) {}

    record Moved(int radius) {}

    record Ack(long frames) {}
}

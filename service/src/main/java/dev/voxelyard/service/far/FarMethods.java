package dev.voxelyard.service.far;

import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.host.HostThreads;
import dev.voxelyard.service.host.Origin;
import dev.voxelyard.service.socket.Connection;
import dev.voxelyard.service.socket.SocketCall;
import dev.voxelyard.service.socket.SocketMethod;
import dev.voxelyard.service.socket.SocketMethods;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** {@code far.get}. */
@Component
final class FarMethods implements SocketMethods {
    private static final int MOST_TILES = 16;

    private final Surveys surveys;
    private final Limits limits;
    private final HostThreads threads;

    FarMethods(Surveys surveys, Limits limits, HostThreads threads) {
        this.surveys = surveys;
        this.limits = limits;
        this.threads = threads;
    }

    @Override
    public List<SocketMethod<?>> methods() {
        return List.of(new SocketMethod<>("far.get", Role.VIEWER, Request.class, this::get));
    }

    private CompletableFuture<Tiles> get(SocketCall call, Request request) {
        if (request.tiles().size() > MOST_TILES) {
            throw new ApiException(
                    ErrorCode.INVALID_VALUE,
                    "'tiles' lists " + request.tiles().size() + ", but a call takes at most " + MOST_TILES + ".");
        }
        List<Long> keys = request.tiles().stream().map(this::keyOf).toList();
        Connection connection = call.connection();
        Survey survey = surveys.of(connection.host());
        connection
                .attachment(FarWatch.class, () -> new FarWatch(connection, survey, threads.timer()))
                .add(keys);
        // Without a lane, since the connection's other calls must not wait for the survey.
        Origin origin =
                new Origin(connection.caller().name(), call.world().origin().newTerrain(), null);
        return survey.read(() -> new Tiles(keys.stream()
                .map(key -> Samples.of(survey.current(key, origin)))
                .toList()));
    }

    private long keyOf(@Nullable List<? extends @Nullable Integer> tile) {
        Integer x = tile != null && tile.size() == 2 ? tile.get(0) : null;
        Integer z = tile != null && tile.size() == 2 ? tile.get(1) : null;
        if (x == null || z == null) {
            throw new ApiException(ErrorCode.MALFORMED, "Each of 'tiles' must be two whole numbers: [x, z].");
        }
        if (Math.max(Math.abs((long) x), Math.abs((long) z)) > limits.get(Limit.COORDINATE) / Tile.CELLS + 1) {
            throw limits.exceeded(Limit.COORDINATE, "The tile " + x + "," + z + " is too far out");
        }
        return ColumnKey.of(x, z);
    }

    record Request(List<List<Integer>> tiles) {}

    record Tiles(List<Samples> tiles) {}

    record Samples(List<Integer> tile, String samples) {
        static Samples of(Tile tile) {
            return new Samples(List.of(tile.x, tile.z), Base64.getEncoder().encodeToString(tile.deflated()));
        }
    }
}

package dev.voxelyard.service.construction;

import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.construction.ConstructionRequests.Hit;
import dev.voxelyard.service.socket.SocketMethod;
import dev.voxelyard.service.socket.SocketMethods;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The construction routes' twins on the WebSocket. */
@Component
final class ConstructionMethods implements SocketMethods {
    private final ConstructionOperations operations;

    ConstructionMethods(ConstructionOperations operations) {
        this.operations = operations;
    }

    @Override
    public List<SocketMethod<?>> methods() {
        return List.of(
                new SocketMethod<>(
                        "block.weld",
                        Role.BUILDER,
                        Hit.class,
                        (call, hit) -> operations.hit(call.world(), given(hit.pos()), true, hit)),
                new SocketMethod<>(
                        "block.grind",
                        Role.BUILDER,
                        Hit.class,
                        (call, hit) -> operations.hit(call.world(), given(hit.pos()), false, hit)),
                new SocketMethod<>(
                        "block.use",
                        Role.BUILDER,
                        ConstructionRequests.UseBlock.class,
                        (call, use) -> ConstructionOperations.use(call.world(), given(use.pos()), use)),
                new SocketMethod<>(
                        "block.setInstance",
                        Role.BUILDER,
                        ConstructionRequests.InstancePatch.class,
                        (call, patch) -> ConstructionOperations.patch(call.world(), given(patch.pos()), patch)),
                new SocketMethod<>(
                        "blockHierarchy.get",
                        Role.VIEWER,
                        SocketMethod.Empty.class,
                        (call, none) ->
                                CompletableFuture.completedFuture(ConstructionOperations.hierarchy(call.world()))),
                new SocketMethod<>(
                        "construction.get",
                        Role.VIEWER,
                        SocketMethod.Empty.class,
                        (call, none) -> ConstructionOperations.settings(call.world())),
                new SocketMethod<>(
                        "construction.update",
                        Role.ADMIN,
                        ConstructionRequests.SpeedPatch.class,
                        (call, patch) -> ConstructionOperations.setSpeeds(call.world(), patch)));
    }

    private static Pos given(@Nullable Pos pos) {
        if (pos == null) {
            throw new ApiException(ErrorCode.MALFORMED, "'pos' is missing.");
        }
        return pos;
    }
}

package dev.voxelyard.service.history;

import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.socket.SocketMethod;
import dev.voxelyard.service.socket.SocketMethods;
import java.util.List;
import org.springframework.stereotype.Component;

/** The history's twins on the WebSocket. */
@Component
final class HistoryMethods implements SocketMethods {
    private final HistorySearch search;
    private final Rollbacks rollbacks;

    HistoryMethods(HistorySearch search, Rollbacks rollbacks) {
        this.search = search;
        this.rollbacks = rollbacks;
    }

    @Override
    public List<SocketMethod<?>> methods() {
        return List.of(
                new SocketMethod<>(
                        "history.list",
                        Role.VIEWER,
                        HistoryRequests.ListHistory.class,
                        (call, list) -> search.list(call.world(), list, Paging.of(list.limit(), list.cursor()))),
                new SocketMethod<>(
                        "history.rollback",
                        Role.BUILDER,
                        HistoryRequests.RollBack.class,
                        (call, request) -> rollbacks.run(call.world(), request)));
    }
}

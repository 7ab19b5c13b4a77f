package dev.voxelyard.service.cluster;

import dev.voxelyard.service.settings.Endpoint;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The calls and sockets that depend on another replica. One that froze or vanished closes no connection itself. */
final class Lifelines {
    private final Map<Line, Endpoint> lines = new ConcurrentHashMap<>();

    void add(Line line, Replica peer) {
        lines.put(line, peer.member());
    }

    void remove(Line line) {
        lines.remove(line);
    }

    void cut(Endpoint member) {
        lines.forEach((line, peer) -> {
            if (peer.equals(member)) {
                line.cut();
            }
        });
    }

    interface Line {
        /** Ends the connection at once, without blocking. */
        void cut();
    }
}

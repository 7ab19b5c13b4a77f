package dev.voxelyard.service.view;

import dev.voxelyard.protocol.view.ViewArea;
import dev.voxelyard.protocol.view.ViewFrame;
import dev.voxelyard.service.testing.TestSocket;
import java.util.List;
import java.util.Map;

/** A client of the view stream on a real socket. */
final class SocketViewer extends ViewReader implements AutoCloseable {
    final TestSocket socket;
    private ViewArea area;

    SocketViewer(TestSocket socket) {
        super(socket::binary, frames -> socket.tell("view.ack", Map.of("frames", frames)));
        this.socket = socket;
    }

    static Map<String, Object> startOf(ViewArea area) {
        return Map.of("version", 1, "center", List.of(area.cx(), area.cz()), "radius", area.radius());
    }

    List<ViewFrame> start(ViewArea wanted) {
        area = wanted;
        socket.call("view.start", startOf(area));
        return readUntilComplete(area);
    }

    List<ViewFrame> move(ViewArea wanted) {
        area = wanted;
        socket.call("view.move", Map.of("center", List.of(area.cx(), area.cz()), "radius", area.radius()));
        return readUntilComplete(area);
    }

    /** Reads all that was committed before this call: updates go before the frame that completes a move. */
    List<ViewFrame> catchUp() {
        return move(area);
    }

    @Override
    public void close() {
        socket.close();
    }
}

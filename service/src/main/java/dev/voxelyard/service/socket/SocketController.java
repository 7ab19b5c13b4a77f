package dev.voxelyard.service.socket;

import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.host.WorldHost;
import dev.voxelyard.service.host.Worlds;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.http.server.ServletServerHttpResponse;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.socket.WebSocketHandler;
import org.springframework.web.socket.WebSocketHttpHeaders;
import org.springframework.web.socket.handler.ExceptionWebSocketHandlerDecorator;
import org.springframework.web.socket.server.support.DefaultHandshakeHandler;

/** The socket's handshake. It is a route like any other, so that a refusal is a problem object. */
@RestController
@Tag(name = "Blocks")
class SocketController {
    private final Worlds worlds;
    private final WorldSockets sockets;
    private final WebSocketHandler handler;
    private final DefaultHandshakeHandler handshake = new DefaultHandshakeHandler();

    SocketController(Worlds worlds, WorldSockets sockets) {
        this.worlds = worlds;
        this.sockets = sockets;
        this.handler = new ExceptionWebSocketHandlerDecorator(sockets);
    }

    @GetMapping("/api/v1/worlds/{name}/socket")
    @Operation(summary = "Open the world's WebSocket: JSON-RPC 2.0 in text frames, the view stream in binary ones")
    @ApiResponse(responseCode = "101", description = "The connection is now a WebSocket")
    void openSocket(
            Caller caller, @PathVariable String name, HttpServletRequest request, HttpServletResponse response) {
        WorldHost host = worlds.host(name, caller, Role.VIEWER);
        if (!"websocket".equalsIgnoreCase(request.getHeader(HttpHeaders.UPGRADE))) {
            throw new ApiException(ErrorCode.MALFORMED, "This route takes only a WebSocket handshake.");
        }
        if (!"13".equals(request.getHeader(WebSocketHttpHeaders.SEC_WEBSOCKET_VERSION))
                || request.getHeader(WebSocketHttpHeaders.SEC_WEBSOCKET_KEY) == null
                || !String.valueOf(request.getHeader(HttpHeaders.CONNECTION))
                        .toLowerCase(Locale.ROOT)
                        .contains("upgrade")) {
            throw new ApiException(
                    ErrorCode.MALFORMED,
                    "The handshake needs 'Connection: Upgrade', 'Sec-WebSocket-Version: 13' and a 'Sec-WebSocket-Key'. A proxy must pass them on.");
        }
        sockets.requireRoom();
        try (ServletServerHttpResponse reply = new ServletServerHttpResponse(response)) {
            handshake.doHandshake(
                    new ServletServerHttpRequest(request),
                    reply,
                    handler,
                    Map.of(Caller.ATTRIBUTE, caller, WorldSockets.HOST, host));
        }
    }
}

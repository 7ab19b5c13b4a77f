package dev.voxelyard.service.scripts;

import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.socket.SocketMethod;
import dev.voxelyard.service.socket.SocketMethods;
import java.util.List;
import org.springframework.stereotype.Component;

/** The script routes' twins on the WebSocket. */
@Component
final class ScriptMethods implements SocketMethods {
    private final ScriptOperations scripts;

    ScriptMethods(ScriptOperations scripts) {
        this.scripts = scripts;
    }

    @Override
    public List<SocketMethod<?>> methods() {
        return List.of(
                new SocketMethod<>(
                        "commands.list",
                        Role.ADMIN,
                        ScriptRequests.ListCommands.class,
                        (call, request) ->
                                scripts.commands(call.world(), Paging.of(request.limit(), request.cursor()))),
                new SocketMethod<>(
                        "commands.run",
                        Role.ADMIN,
                        ScriptRequests.RunCommand.class,
                        (call, request) -> scripts.runCommand(call.world(), request)),
                new SocketMethod<>(
                        "lua.run",
                        Role.ADMIN,
                        ScriptRequests.RunLua.class,
                        (call, request) -> scripts.runLua(call.world(), request)),
                new SocketMethod<>(
                        "log.list",
                        Role.ADMIN,
                        ScriptRequests.ReadLog.class,
                        (call, request) -> scripts.log(
                                call.world(), request.level(), Paging.of(request.limit(), request.cursor()))));
    }
}

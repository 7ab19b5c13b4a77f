package dev.voxelyard.service.scripts;

import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.IdempotencyKey;
import dev.voxelyard.service.api.Page;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.worlds.WorldCalls;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The routes for the authors of scripts. */
@RestController
@RequestMapping("/api/v1/worlds/{name}")
@Tag(name = "Scripts")
class ScriptController {
    private final WorldCalls calls;
    private final ScriptOperations scripts;

    ScriptController(WorldCalls calls, ScriptOperations scripts) {
        this.calls = calls;
        this.scripts = scripts;
    }

    @PostMapping("/lua")
    @Operation(
            summary = "Run a chunk of Lua between two ticks; if it fails, its changes to the world are undone (admin)")
    CompletableFuture<Reply<ScriptReply>> runLua(
            Caller caller, IdempotencyKey key, @PathVariable String name, @RequestBody ScriptRequests.RunLua request) {
        return scripts.runLua(calls.open(name, caller, Role.ADMIN, key), request);
    }

    @GetMapping("/commands")
    @Operation(summary = "List the console commands (admin)")
    CompletableFuture<Page<CommandView>> listCommands(Caller caller, @PathVariable String name, Paging paging) {
        return scripts.commands(calls.open(name, caller, Role.ADMIN, IdempotencyKey.NONE), paging);
    }

    @PostMapping("/commands")
    @Operation(summary = "Run a console command; if it fails, its changes to the world are undone (admin)")
    CompletableFuture<Reply<ScriptReply>> runCommand(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String name,
            @RequestBody ScriptRequests.RunCommand request) {
        return scripts.runCommand(calls.open(name, caller, Role.ADMIN, key), request);
    }

    @GetMapping("/log")
    @Operation(summary = "Read the script log, newest first, from a level up: info, warning or error (admin)")
    CompletableFuture<Page<LogEntry>> readLog(
            Caller caller,
            @PathVariable String name,
            @RequestParam(required = false) @Nullable String level,
            Paging paging) {
        return scripts.log(calls.open(name, caller, Role.ADMIN, IdempotencyKey.NONE), level, paging);
    }
}

package dev.voxelyard.service.scripts;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.voxelcore.ChunkResult;
import dev.voxelyard.scripting.voxelcore.ScriptFailure;
import dev.voxelyard.scripting.voxelcore.WorldScripts;
import dev.voxelyard.scripting.voxelcore.console.CommandScheme;
import dev.voxelyard.scripting.voxelcore.runtime.SourceLine;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.api.Page;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.host.Operation;
import dev.voxelyard.service.worlds.WorldCall;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What the script routes do, whatever the transport. */
@Component
final class ScriptOperations {
    private final ScriptLogs logs;
    private final Limits limits;
    private final ScriptMeters meters;

    ScriptOperations(ScriptLogs logs, Limits limits, ScriptMeters meters) {
        this.meters = meters;
        this.logs = logs;
        this.limits = limits;
    }

    CompletableFuture<Reply<ScriptReply>> runLua(WorldCall call, ScriptRequests.RunLua request) {
        return run(call, request.area(), scripts -> scripts.run(request.code()));
    }

    CompletableFuture<Reply<ScriptReply>> runCommand(WorldCall call, ScriptRequests.RunCommand request) {
        return run(call, request.area(), scripts -> scripts.execute(request.command()));
    }

    CompletableFuture<Page<CommandView>> commands(WorldCall call, Paging paging) {
        return call.run(LongSet.of(), world -> scriptsOf(call).commands())
                .thenApply(outcome -> paging.slice(outcome.value(), CommandScheme::name)
                        .map(command -> new CommandView(command.name(), command.text(), command.description())));
    }

    /** It waits its turn on the writer, so it has the lines of all earlier calls, and of the world's opening. */
    CompletableFuture<Page<LogEntry>> log(WorldCall call, @Nullable String level, Paging paging) {
        LogEntry.Level least = level == null ? LogEntry.Level.INFO : LogEntry.Level.named(level);
        long before = paging.afterNumber(Long.MAX_VALUE);
        return call.run(LongSet.of(), world -> logs.of(call.host().stored()).entries(least))
                .thenApply(outcome -> paging.page(
                        outcome.value().stream()
                                .filter(entry -> entry.id() < before)
                                .limit(paging.fetchSize())
                                .toList(),
                        entry -> Long.toString(entry.id())));
    }

    private CompletableFuture<Reply<ScriptReply>> run(
            WorldCall call, @Nullable CellBox area, Function<WorldScripts, ChunkResult> work) {
        return call.write(
                200,
                () -> new WorldCall.Write<ChunkResult, ScriptReply>(
                        area == null
                                ? LongSet.of()
                                : Operation.columnsOf(
                                        call.checked(area).grown(call.blocks().reach())),
                        world -> {
                            try {
                                return work.apply(scriptsOf(call));
                            } catch (ScriptFailure failure) {
                                meters.countOverrun(failure.kind());
                                throw refusal(failure);
                            }
                        },
                        outcome -> new ScriptReply(
                                outcome.value().value(),
                                outcome.value().output(),
                                outcome.revision(),
                                outcome.changedCells())));
    }

    private static WorldScripts scriptsOf(WorldCall call) {
        if (call.host().behaviour() instanceof WorldScripts scripts) {
            return scripts;
        }
        throw new ApiException(ErrorCode.UNAVAILABLE, "The world's scripts did not start. The server's log says why.");
    }

    private ApiException refusal(ScriptFailure failure) {
        String finding = "The script failed, and its changes to the world were undone: " + failure.getMessage();
        ApiException refusal = switch (failure.kind()) {
            case EXHAUSTED -> limits.refusal(ErrorCode.SCRIPT_ERROR, Limit.LUA_CHUNK_MILLIS, finding);
            case MEMORY ->
                finding.contains(LuaError.SERVER_FULL)
                        ? limits.refusal(ErrorCode.OVERLOADED, Limit.MEMORY_BYTES, finding)
                        : limits.refusal(ErrorCode.SCRIPT_ERROR, Limit.LUA_BYTES, finding);
            case INTERRUPTED ->
                new ApiException(ErrorCode.UNAVAILABLE, "The world stopped while the script ran. Try again.");
            case RUNTIME, SYNTAX -> new ApiException(ErrorCode.SCRIPT_ERROR, finding);
        };
        SourceLine source = failure.source();
        if (source.line() > 0) {
            refusal = refusal.with("file", source.file()).with("line", source.line());
        }
        if (!source.pack().isEmpty()) {
            refusal = refusal.with("pack", source.pack());
        }
        return refusal.with("traceback", failure.traceback()).with("output", failure.output());
    }
}

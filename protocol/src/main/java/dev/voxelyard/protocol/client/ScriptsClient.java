package dev.voxelyard.protocol.client;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.protocol.api.CommandInfo;
import dev.voxelyard.protocol.api.ScriptLogLine;
import dev.voxelyard.protocol.api.ScriptResult;
import java.util.Map;

/** A world's Lua and console, for its admins. If a chunk or a command fails, its changes to the world are undone. */
public final class ScriptsClient {
    private final Routes routes;

    ScriptsClient(Routes routes) {
        this.routes = routes;
    }

    /** Runs a chunk between two ticks. Cells that are not loaded read as -1 and ignore writes. */
    public ScriptResult lua(String code) {
        return routes.post("/lua", Map.of("code", code), ScriptResult.class);
    }

    /** Loads an area, then runs a chunk. */
    public ScriptResult lua(String code, CellBox area) {
        return routes.post("/lua", Map.of("code", code, "area", area), ScriptResult.class);
    }

    public Pages<CommandInfo> commands() {
        return routes.list("/commands", CommandInfo.class);
    }

    public ScriptResult command(String line) {
        return routes.post("/commands", Map.of("command", line), ScriptResult.class);
    }

    /** Loads an area, then runs a command. */
    public ScriptResult command(String line, CellBox area) {
        return routes.post("/commands", Map.of("command", line, "area", area), ScriptResult.class);
    }

    /** The log, newest first, from a level up: {@code info}, {@code warning} or {@code error}. */
    public Pages<ScriptLogLine> log(String level) {
        return routes.list(routes.query("/log").query("level", level), ScriptLogLine.class);
    }
}

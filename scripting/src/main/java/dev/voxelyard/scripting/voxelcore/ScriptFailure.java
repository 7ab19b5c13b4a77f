package dev.voxelyard.scripting.voxelcore;

import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.voxelcore.runtime.SourceLine;

/** A chunk or a command that ended in a Lua error. The message is the error's. */
public final class ScriptFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final LuaError.Kind kind;
    private final transient SourceLine source;
    private final String traceback;
    private final String output;

    ScriptFailure(String message, LuaError error, String output) {
        super(message, null, false, false);
        this.kind = error.kind();
        this.source = SourceLine.of(error);
        this.traceback = error.traceback();
        this.output = output;
    }

    public LuaError.Kind kind() {
        return kind;
    }

    public SourceLine source() {
        return source;
    }

    public String traceback() {
        return traceback;
    }

    /** What it logged before it failed. */
    public String output() {
        return output;
    }
}

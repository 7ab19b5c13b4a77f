package dev.voxelyard.scripting.voxelcore;

import dev.voxelyard.scripting.voxelcore.runtime.ScriptEvent;

/** The events of a pack's {@code content.lua}. */
enum ContentEvent implements ScriptEvent {
    SCRIPTS_LOADING,
    CONTENT_LOADED;

    @Override
    public String suffix() {
        return ":." + handlerName().replace("_", "");
    }
}

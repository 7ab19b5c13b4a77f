package dev.voxelyard.scripting.voxelcore.inventory;

import dev.voxelyard.content.files.FileTree;
import dev.voxelyard.scripting.lua.HostFunction;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.voxelcore.runtime.Extension;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;

/**
 * Loads the scripts of layouts, since packs define functions there that their world scripts call, such as one that
 * fills a health bar. Their document is the inert one, so their own handlers are never called, and those
 * that they put on the bus are left off it.
 */
public final class LayoutScripts implements Extension {
    private final ScriptContext context;
    private final LuaState state;

    public LayoutScripts(ScriptContext context) {
        this.context = context;
        this.state = context.state();
    }

    /** Whether a pack's file is one of these scripts. Those in subfolders are of menus, which load on demand. */
    public static boolean isLoaded(String file) {
        return file.matches("layouts/[^/]+\\.xml\\.lua");
    }

    @Override
    public void loadScripts() {
        for (String pack : context.packs().ids()) {
            FileTree files = context.content().pack(pack).orElseThrow().files();
            files.paths().stream().filter(LayoutScripts::isLoaded).sorted().forEach(file -> load(pack, files, file));
        }
    }

    /** A script may fail for want of a real document. That is no fault of the pack, so it is only a warning. */
    private void load(String pack, FileTree files, String file) {
        String name = pack + ":" + file;
        HostFunction run = call -> {
            LuaTable environment = context.packs().childEnvironment(pack);
            environment
                    .set("DOC_ENV", environment)
                    .set("document", state.library("gui").get("root"));
            environment.set(
                    "events", state.newEnvironment(state.library("events")).define("on", ignored -> {}));
            state.charge(files.size(file));
            state.call(state.load(name, files.read(file).orElseThrow(), environment));
        };
        HostFunction forgiving = call -> {
            LuaError error = state.run(context.setup().limits().handler(), state.function(name, run))
                    .error();
            if (error != null) {
                context.log().warnOnce("A layout's script stopped early: " + error.getMessage());
            }
        };
        context.handlers().call("the loading of " + name, state.function(name, forgiving));
    }
}

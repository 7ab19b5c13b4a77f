package dev.voxelyard.scripting.voxelcore.runtime;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.files.FileTree;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.voxelcore.VoxelCoreFormat;
import dev.voxelyard.scripting.lua.HostFunction;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.Outcome;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The packs' environments, and the running of their scripts. All scripts of a pack share one environment. */
public final class PackScripts {
    private final LuaState state;
    private final LoadedContent content;
    private final Handlers handlers;
    private final Events events;
    private final Map<String, LuaTable> environments = new LinkedHashMap<>();
    private final Map<String, String> failures = new LinkedHashMap<>();

    PackScripts(LuaState state, LoadedContent content, Handlers handlers, Events events) {
        this.state = state;
        this.content = content;
        this.handlers = handlers;
        this.events = events;
        for (Pack pack : content.packs()) {
            if (pack.format().name().equals(VoxelCoreFormat.NAME)) {
                LuaTable environment = state.newEnvironment(state.globals());
                environments.put(
                        pack.id(), environment.set("PACK_ID", pack.id()).set("PACK_ENV", environment));
            }
        }
        state.addRoots(environments.values()::forEach);
    }

    /** The ids of the world's VoxelCore packs, in load order. */
    public Set<String> ids() {
        return Collections.unmodifiableSet(environments.keySet());
    }

    /** A pack's environment; {@code _G} for any other entry point. */
    public LuaTable environment(String pack) {
        return environments.getOrDefault(pack, state.globals());
    }

    /** A new environment over a pack's own, such as an entity's component has. */
    public LuaTable childEnvironment(String pack) {
        return state.newEnvironment(environment(pack));
    }

    public boolean has(String pack, String file) {
        return environments.containsKey(pack)
                && content.pack(pack).orElseThrow().files().contains(file);
    }

    /**
     * Compiles a file that a pack {@linkplain #has has} and runs it, as a handler. A failure is logged.
     *
     * @return whether it ran to its end
     */
    public boolean run(String pack, String file, LuaTable environment) {
        String name = pack + ":" + file;
        FileTree files = content.pack(pack).orElseThrow().files();
        HostFunction load = call -> {
            state.charge(files.size(file));
            state.call(state.load(name, files.read(file).orElseThrow(), environment));
        };
        Outcome outcome = handlers.attempt("the loading of " + name, state.function(name, load, environment));
        LuaError error = outcome == null ? null : outcome.error();
        if (outcome == null || error != null) {
            failures.putIfAbsent(
                    name, error == null ? name + ": no budget was left to load it" : handlers.describe(error));
            return false;
        }
        return true;
    }

    /**
     * Runs a script in its pack's environment, if there is such a file, and moves the handlers that it defines from
     * there to the bus.
     *
     * @param prefix what the names of the events start with, such as a block's name
     * @return the events that it handles, each with its name on the bus
     */
    public <E extends ScriptEvent> Map<E, LuaString> load(String pack, String file, String prefix, E[] kinds) {
        if (!has(pack, file)) {
            return Map.of();
        }
        LuaTable environment = environment(pack);
        run(pack, file, environment);
        Map<E, LuaString> handled = new HashMap<>();
        for (E kind : kinds) {
            LuaString event = LuaString.of(prefix + kind.suffix());
            Object handler = environment.get(kind.handlerName());
            environment.set(kind.handlerName(), null);
            events.reset(event, handler);
            if (handler != null) {
                handled.put(kind, event);
            }
        }
        return handled;
    }

    /** Why scripts failed to load, by their {@code pack:file}. */
    public Map<String, String> failures() {
        return Collections.unmodifiableMap(failures);
    }
}

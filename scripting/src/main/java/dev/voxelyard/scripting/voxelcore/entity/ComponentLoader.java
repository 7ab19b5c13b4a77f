package dev.voxelyard.scripting.voxelcore.entity;

import dev.voxelyard.content.files.FileTree;
import dev.voxelyard.engine.entity.EntityDefinition;
import dev.voxelyard.scripting.lua.HostFunction;
import dev.voxelyard.scripting.lua.LuaChunk;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.utility.Values;
import dev.voxelyard.scripting.voxelcore.runtime.CoreScripts;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Starts components: it compiles each script once, and runs it in a new environment for each entity. */
final class ComponentLoader {
    private final ScriptContext context;
    private final LuaState state;
    private final SavedData savedData;
    private final Map<String, LuaChunk> chunks = new HashMap<>();
    /** Components set up their looks only on a client. Here the server poses what all clients show, so it is one. */
    private final LuaTable asClient;

    ComponentLoader(ScriptContext context, SavedData savedData) {
        this.context = context;
        this.state = context.state();
        this.savedData = savedData;
        asClient = state.newEnvironment(state.library("vc")).define("is_client", call -> call.push(true));
        state.registry().set("vc of components", asClient);
    }

    /** Runs one component of an entity, as a handler. Call it within a run. */
    void start(Scripted scripted, EntityDefinition.Component component, @Nullable Map<String, Object> arguments) {
        String name = component.name();
        Object given = arguments == null ? null : arguments.get(name.replace(":", "__"));
        HostFunction load = call -> {
            LuaChunk chunk = chunk(name);
            LuaTable environment = context.packs().childEnvironment(packOf(name));
            scripted.components().add(new Scripted.Component(name, environment));
            environment
                    .set("this", environment)
                    .set("entity", scripted.object())
                    .set("vc", asClient);
            environment.set("ARGS", Values.toLua(state, given == null ? component.arguments() : given));
            savedData.restore(scripted.entity(), name, environment);
            if (scripted.object().get(EntityObjects.COMPONENTS) instanceof LuaTable byName) {
                byName.set(name, environment);
            }
            state.call(state.load(chunk, environment));
        };
        context.handlers().call("the start of the component " + name, state.function(name, load));
    }

    /** Compiles a script anew, for the entities that start from here on. */
    void reload(String name) {
        chunks.put(name, compile(name));
    }

    private LuaChunk chunk(String name) {
        return chunks.computeIfAbsent(name, this::compile);
    }

    private LuaChunk compile(String name) {
        String pack = packOf(name);
        String file = "scripts/components/" + name.substring(name.indexOf(':') + 1) + ".lua";
        Optional<byte[]> source = Optional.empty();
        if (pack.equals(CoreScripts.PACK)) {
            source = CoreScripts.read(file);
        } else if (context.packs().has(pack, file)) {
            FileTree files = context.content().pack(pack).orElseThrow().files();
            state.charge(files.size(file));
            source = files.read(file);
        }
        byte[] bytes = source.orElseThrow(() -> new LuaError("no loaded pack has the component '" + name + "'"));
        // Loading it first compiles it on the running budget, which a file that is too costly does not survive.
        state.load(pack + ":" + file, bytes, state.globals());
        return LuaChunk.compile(pack + ":" + file, bytes);
    }

    private static String packOf(String component) {
        return component.substring(0, Math.max(0, component.indexOf(':')));
    }
}

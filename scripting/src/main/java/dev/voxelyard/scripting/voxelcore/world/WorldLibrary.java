package dev.voxelyard.scripting.voxelcore.world;

import dev.voxelyard.engine.store.WorldSettings;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.voxelcore.engine.EngineFunctions;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;

/** The {@code world} library, but for its time. A script knows of no world but its own. */
public final class WorldLibrary {
    private WorldLibrary() {}

    public static void install(ScriptContext context) {
        LuaState state = context.state();
        WorldSettings settings = context.setup().settings();
        // Packs split this name at its colon, which those of the built-in generators lack.
        String generator = (settings.generator().contains(":") ? "" : "core:") + settings.generator();
        ChunkData chunks = new ChunkData(context);
        state.library("world")
                .define("is_open", call -> call.push(true))
                .define("exists", call -> call.push(Args.text(call, 1).equals(settings.name())))
                .define(
                        "get_list",
                        call -> call.push(state.newTable()
                                .add(state.newTable()
                                        .set("name", settings.name())
                                        .set("icon", "")
                                        .set(
                                                "version",
                                                state.newNumbers(EngineFunctions.MAJOR, EngineFunctions.MINOR)))))
                .define("get_seed", call -> call.push(settings.seed()))
                .define("get_generator", call -> call.push(generator))
                .define("count_chunks", call -> call.push(context.world().grid().columnCount()))
                .define("get_chunk_data", chunks::get)
                .define("set_chunk_data", call -> call.push(chunks.set(call)))
                .define("save_chunk_data", call -> {
                    if (!chunks.set(call)) {
                        throw new LuaError("only a loaded chunk can be saved");
                    }
                });
    }
}

package dev.voxelyard.scripting.voxelcore.pack;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.pack.Dependency;
import dev.voxelyard.content.pack.Manifest;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.voxelcore.file.FilePath;
import dev.voxelyard.scripting.voxelcore.file.VirtualFiles;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import java.util.List;
import java.util.stream.Stream;

/** The {@code pack} library. A script knows only the packs of its own world. */
public final class PackFunctions {
    private final LuaState state;
    private final LoadedContent content;
    private final VirtualFiles files;

    private PackFunctions(ScriptContext context) {
        this.state = context.state();
        this.content = context.content();
        this.files = context.get(VirtualFiles.class);
    }

    public static void install(ScriptContext context) {
        PackFunctions packs = new PackFunctions(context);
        LuaState state = context.state();
        state.library("pack")
                .define("get_installed", call -> call.push(state.newList(packs.ids())))
                .define("get_available", call -> call.push(state.newTable()))
                .define(
                        "get_base_packs",
                        call -> call.push(state.newList(
                                packs.ids().stream().filter(Pack.BASE::equals).toList())))
                .define("is_installed", call -> call.push(packs.has(call.text(1))))
                .define("get_folder", call -> call.push(packs.has(call.text(1)) ? call.text(1) + ":" : ""))
                .define("get_info", packs::getInfo)
                .define("data_file", call -> packs.fileIn(call, "world:data/"))
                .define("shared_file", call -> packs.fileIn(call, "config:"))
                .define("unload", call -> context.events().removeByPrefix(call.text(1)));
    }

    private List<String> ids() {
        return content.packs().stream().map(Pack::id).toList();
    }

    private boolean has(String id) {
        return content.pack(id).isPresent();
    }

    private void fileIn(LuaCall call, String root) {
        String folder = root + call.text(1);
        String name = call.text(2);
        files.makeFolder(FilePath.parse(folder));
        call.push(folder + "/" + name);
    }

    /** For a list of ids, it gives a table by id. */
    private void getInfo(LuaCall call) {
        if (!(call.value(1) instanceof LuaTable ids)) {
            content.pack(Args.text(call, 1)).ifPresent(pack -> call.push(info(pack)));
            return;
        }
        LuaTable byId = state.newTable();
        for (LuaTable.Entry entry : ids.entries()) {
            content.pack(state.toLuaString(entry.value()).toString())
                    .ifPresent(pack -> byId.set(pack.id(), info(pack)));
        }
        call.push(byId);
    }

    private LuaTable info(Pack pack) {
        Manifest manifest = pack.manifest();
        List<String> dependencies =
                pack.dependencies().stream().map(PackFunctions::describe).toList();
        boolean hasIndices = Stream.of("blocks", "items", "entities")
                .anyMatch(folder -> files.isFolder(new FilePath(pack.id(), folder)));
        return state.newTable()
                .set("id", pack.id())
                .set("title", manifest.title())
                .set("creator", manifest.creator())
                .set("description", manifest.description())
                .set("version", manifest.version())
                .set("path", pack.id() + ":")
                .set("dependencies", dependencies.isEmpty() ? null : state.newList(dependencies))
                .set("has_indices", hasIndices);
    }

    private static String describe(Dependency dependency) {
        String kind = switch (dependency.kind()) {
            case REQUIRED -> "!";
            case OPTIONAL -> "?";
            case WEAK -> "~";
        };
        return kind + dependency.id() + "@" + dependency.version();
    }
}

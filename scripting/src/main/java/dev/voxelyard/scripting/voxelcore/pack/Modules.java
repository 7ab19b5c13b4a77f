package dev.voxelyard.scripting.voxelcore.pack;

import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaFunction;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.voxelcore.file.FilePath;
import dev.voxelyard.scripting.voxelcore.file.VirtualFiles;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import dev.voxelyard.scripting.voxelcore.runtime.SourceLine;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code require} and its older kin. A file runs once; its result is in {@code package.loaded} under its path. */
public final class Modules {
    private static final Pattern IN_CONTENT_FOLDER = Pattern.compile("/content/([^/]+)/");

    private final ScriptContext context;
    private final LuaState state;
    private final VirtualFiles files;

    /** The paths that have run, since a result may be nil. It is a table so that it counts as the scripts' memory. */
    private final LuaTable done;

    private Modules(ScriptContext context) {
        this.context = context;
        this.state = context.state();
        this.files = context.get(VirtualFiles.class);
        this.done = state.newTable();
        state.registry().set("modules", done);
    }

    public static void install(ScriptContext context) {
        Modules modules = new Modules(context);
        context.state()
                .globals()
                .define("require", modules::require)
                .define("load_script", modules::loadScript)
                .define("__load_script", modules::loadScript)
                .define("dofile", modules::doFile)
                .define("reload_module", modules::reload);
    }

    private void require(LuaCall call) {
        String path = modulePath(call);
        call.push(once(path, context.packs().environment(path.substring(0, path.indexOf(':')))));
    }

    private void loadScript(LuaCall call) {
        LuaTable environment = call.isNil(3) ? state.globals() : call.table(3);
        call.push(call.isTrue(2) ? run(call.text(1), environment) : once(call.text(1), environment));
    }

    /** Old packs name a file by its place on the disk, which ends in {@code /content/PACK/FILE}. */
    private void doFile(LuaCall call) {
        String path = call.text(1);
        Matcher folder = IN_CONTENT_FOLDER.matcher(path);
        call.push(run(folder.find() ? folder.group(1) + ":" + path.substring(folder.end()) : path, state.globals()));
    }

    /** Runs a loaded module again, and copies its new members into the table that others already hold. */
    private void reload(LuaCall call) {
        String path = modulePath(call);
        LuaTable environment = context.packs().environment(path.substring(0, path.indexOf(':')));
        if (state.loaded().get(path) instanceof LuaTable held && run(path, environment) instanceof LuaTable fresh) {
            fresh.entries().forEach(entry -> held.set(entry.key(), entry.value()));
        }
    }

    private static String modulePath(LuaCall call) {
        String name = call.text(1);
        int colon = name.indexOf(':');
        return (colon < 0 ? callerPack(call) : name.substring(0, colon)) + ":modules/" + name.substring(colon + 1)
                + ".lua";
    }

    private static String callerPack(LuaCall call) {
        LuaFunction caller = call.caller();
        String chunkName = caller == null ? null : caller.chunkName();
        // A chunk that a script loads under a path's name is called [string "pack:file"].
        String pack = chunkName == null
                ? ""
                : SourceLine.of(chunkName.replace("[string \"", ""), 0).pack();
        if (pack.isEmpty()) {
            throw call.argumentError(1, "outside a pack's script, a module's name needs its pack, as in 'base:util'");
        }
        return pack;
    }

    private @Nullable Object once(String path, LuaTable environment) {
        if (done.get(path) == null) {
            state.loaded().set(path, run(path, environment));
            done.set(path, true);
        }
        return state.loaded().get(path);
    }

    private @Nullable Object run(String path, LuaTable environment) {
        FilePath file = FilePath.parse(path);
        if (!files.isFile(file)) {
            throw new LuaError("script '" + file.name() + "' not found in '" + file.entry() + "'");
        }
        return state.call(state.load(file.toString(), files.read(file), environment));
    }
}

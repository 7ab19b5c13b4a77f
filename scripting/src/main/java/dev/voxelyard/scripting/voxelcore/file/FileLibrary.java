package dev.voxelyard.scripting.voxelcore.file;

import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.text.LenientJson;
import dev.voxelyard.content.text.TextDecoder;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaChunk;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.utility.ByteArrays;
import dev.voxelyard.scripting.utility.Values;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import dev.voxelyard.scripting.voxelcore.runtime.CoreScripts;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code file} library. Its functions that only take paths apart are in {@code file.lua}. */
public final class FileLibrary {
    private static final LuaChunk SCRIPT = CoreScripts.compile("file");

    private final LuaState state;
    private final VirtualFiles files;
    private final List<String> packs;

    private FileLibrary(ScriptContext context) {
        this.state = context.state();
        this.files = context.get(VirtualFiles.class);
        this.packs = context.content().packs().stream().map(Pack::id).toList();
    }

    public static void install(ScriptContext context) {
        FileLibrary library = new FileLibrary(context);
        library.defineIn(context.state().library("file"));
        context.install(SCRIPT, OpenFile.functions(context.state(), library.files));
    }

    private void defineIn(LuaTable library) {
        library.define("exists", call -> call.push(is(call, path -> files.isFile(path) || files.isFolder(path))))
                .define("isfile", call -> call.push(is(call, files::isFile)))
                .define("isdir", call -> call.push(is(call, files::isFolder)))
                .define("is_writeable", call -> call.push(files.isWritable(path(call))))
                .define("length", call -> call.push(files.length(path(call))))
                .define("resolve", call -> call.push(Args.text(call, 1).replace('\\', '/')))
                .define("read", call -> call.push(state.string(files.read(path(call)))))
                .define("read_bytes", call -> call.push(ByteArrays.of(state, files.read(path(call)), call.isTrue(2))))
                .define("write", call -> write(call, call.string(2).toByteArray()))
                .define("write_bytes", call -> write(call, ByteArrays.bytes(call, 2)))
                .define("mkdir", call -> call.push(files.makeFolder(path(call))))
                .define("mkdirs", call -> call.push(files.makeFolder(path(call))))
                .define("remove", this::remove)
                .define(
                        "remove_tree",
                        call -> call.push(files.writable(path(call)).remove(path(call))))
                .define("list", this::list)
                .define("list_all_res", this::listInPacks)
                .define("find", this::find)
                .define("read_combined_list", this::readCombinedList)
                .define("read_combined_object", this::readCombinedObject);
    }

    private void write(LuaCall call, byte[] bytes) {
        files.write(path(call), bytes);
        call.push(true);
    }

    private void remove(LuaCall call) {
        FilePath path = path(call);
        WorldDevice device = files.writable(path);
        if (!files.list(path).isEmpty()) {
            throw new LuaError("the folder '" + path + "' is not empty");
        }
        call.push(device.remove(path) > 0);
    }

    private void list(LuaCall call) {
        if (Args.text(call, 1).indexOf(':') < 0) {
            listInPacks(call);
        } else if (files.isFolder(path(call))) {
            push(call, files.list(path(call)).stream());
        } else {
            throw new LuaError("there is no folder '" + path(call) + "'");
        }
    }

    private void listInPacks(LuaCall call) {
        push(call, lastPackFirst(call).stream().flatMap(folder -> files.list(folder).stream()));
    }

    private void find(LuaCall call) {
        lastPackFirst(call).stream()
                .filter(path -> files.isFile(path) || files.isFolder(path))
                .findFirst()
                .ifPresent(path -> call.push(path.toString()));
    }

    private void readCombinedList(LuaCall call) {
        List<Object> combined = new ArrayList<>();
        for (FilePath path : inEachPack(call)) {
            if (parsed(path) instanceof List<?> list) {
                combined.addAll(list);
            }
        }
        call.push(Values.toLua(state, combined));
    }

    private void readCombinedObject(LuaCall call) {
        Map<Object, Object> combined = new LinkedHashMap<>();
        for (FilePath path : inEachPack(call)) {
            if (parsed(path) instanceof Map<?, ?> map) {
                combined.putAll(map);
            }
        }
        call.push(Values.toLua(state, combined));
    }

    /** A JSON or TOML file; null if there is none. */
    private @Nullable Object parsed(FilePath path) {
        if (!files.isFile(path)) {
            return null;
        }
        // The parsed tree takes many times the room of its text.
        state.charge(32 * files.length(path));
        state.spend(16 * files.length(path));
        String text = TextDecoder.decode(files.read(path));
        try {
            return path.name().endsWith(".toml")
                    ? dev.voxelyard.content.text.Toml.parse(text)
                    : LenientJson.parse(text);
        } catch (dev.voxelyard.content.text.SyntaxException e) {
            throw new LuaError("'" + path + "' cannot be read, at line " + e.line() + ": " + e.getMessage());
        }
    }

    private List<FilePath> inEachPack(LuaCall call) {
        String name = Args.text(call, 1);
        if (name.indexOf(':') >= 0) {
            throw call.argumentError(1, "a path without an entry point expected");
        }
        return packs.stream().map(pack -> FilePath.parse(pack + ":" + name)).toList();
    }

    private List<FilePath> lastPackFirst(LuaCall call) {
        List<FilePath> paths = new ArrayList<>(inEachPack(call));
        Collections.reverse(paths);
        return paths;
    }

    private void push(LuaCall call, Stream<FilePath> paths) {
        call.push(state.newList(paths.map(FilePath::toString).toList()));
    }

    /** A path with no entry point names nothing, which is no error for a question. */
    private static boolean is(LuaCall call, Predicate<FilePath> test) {
        return Args.text(call, 1).indexOf(':') >= 0 && test.test(path(call));
    }

    private static FilePath path(LuaCall call) {
        return FilePath.parse(Args.text(call, 1));
    }
}

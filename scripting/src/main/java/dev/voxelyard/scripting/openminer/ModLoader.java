package dev.voxelyard.scripting.openminer;

import dev.voxelyard.content.files.FileTree;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.scripting.lua.HostFunction;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaChunk;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaFunction;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.voxelcore.runtime.CoreScripts;
import dev.voxelyard.scripting.voxelcore.runtime.SourceLine;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs mods' {@code init.lua} in one state, and takes their registrations. A bad one is reported and left out. */
public final class ModLoader {
    static final String INIT = "init.lua";

    private static final LuaChunk API = CoreScripts.compile("openminer");
    private static final int BYTES_PER_REGISTRATION = 2048;

    private final LuaState state;
    private final Consumer<Problem> problems;
    private final ModRegistry registry;
    private final LuaTable host;
    private final LuaTable api;
    private final @Nullable Object traceback;
    private final Map<String, Pack> packs = new HashMap<>();
    /** The ids of the packs that registered them, by mods' names. */
    private final Map<String, String> registered = new HashMap<>();

    private @Nullable Pack loading;

    public ModLoader(LuaState state, Consumer<Problem> problems) {
        this.state = state;
        this.problems = problems;
        registry = new ModRegistry(state);
        traceback = state.library("debug").get("traceback");
        host = state.newTable().define("register_mod", this::registerMod).define("define", this::define);
        state.globals().define("dofile", this::runFile);
        api = (LuaTable) Objects.requireNonNull(state.call(state.load(API, state.globals()), host));
        state.addRoots(visitor -> Arrays.asList(registry, traceback, host, api).forEach(visitor));
    }

    public ModRegistry registry() {
        return registry;
    }

    /** The functions that the API's Lua side calls. Those that need a world are added once the mods have loaded. */
    public LuaTable host() {
        return host;
    }

    /** What the API's Lua side offers the host. */
    public LuaTable api() {
        return api;
    }

    /** The function that loads a mod, for the caller to run under its guards. */
    public LuaFunction opening(Pack pack) {
        packs.put(pack.id(), pack);
        HostFunction open = call -> {
            loading = pack;
            try {
                state.call(api.get("begin"), pack.id());
                state.call(compile(
                        state, pack.id(), pack.files(), pack.files().find(INIT).orElseThrow()));
            } finally {
                loading = null;
            }
        };
        try {
            return state.function(INIT, open);
        } catch (LuaError heapIsFull) {
            // An earlier mod has filled the heap. Calling a function that exists already fails under the guards.
            return (LuaFunction) Objects.requireNonNull(api.get("out_of_memory"));
        }
    }

    static LuaFunction compile(LuaState state, String pack, FileTree files, String file) {
        state.charge(4 * files.size(file));
        return state.load(pack + ":" + file, files.text(file).orElseThrow(), state.globals());
    }

    /** The problem for an error that ended a pack's loading. */
    static Problem problemOf(String pack, String entry, LuaError error) {
        SourceLine source = SourceLine.of(error);
        boolean located = !source.pack().isEmpty() && !source.pack().equals(CoreScripts.PACK);
        String cause = error.getMessage().replaceFirst("^\\w+:[^:\\n]+:\\d+: ", "");
        return new Place(pack, located ? source.file() : entry, located ? source.line() : 0)
                .error((error.kind() == LuaError.Kind.SYNTAX ? "Lua syntax: " : "") + cause);
    }

    /** A path starts at the root of the mod that is loading, and later at that of the caller's. */
    private void runFile(LuaCall call) {
        LuaFunction caller = call.caller();
        String chunk = caller == null ? null : caller.chunkName();
        Pack pack = loading != null || chunk == null
                ? loading
                : packs.get(SourceLine.of(chunk, 0).pack());
        String written = call.text(1);
        Optional<String> file = Optional.empty();
        if (pack != null) {
            String path = asLuaError(() -> TextureNames.resolve(written));
            FileTree files = pack.files();
            file = files.find(path).or(() -> TextureNames.pathIn(pack, path).flatMap(files::find));
        }
        if (pack == null || file.isEmpty()) {
            throw new LuaError("cannot open " + written + ": the mod has no such file");
        }
        call.pushAll(state.callAll(compile(state, pack.id(), pack.files(), file.get())));
    }

    private void registerMod(LuaCall call) {
        Pack pack = requireLoading();
        String name = asLuaError(() -> ModConfig.checkedName(call.text(1)));
        registry.keep(BYTES_PER_REGISTRATION);
        if (registered.putIfAbsent(name, pack.id()) != null) {
            throw new LuaError("a mod named '" + name + "' is registered already");
        }
    }

    private void define(LuaCall call) {
        Pack pack = requireLoading();
        String kind = call.text(1);
        String mod = asLuaError(() -> ModConfig.checkedName(call.text(2)));
        SourceLine source = SourceLine.nearestInPack(SourceLine.UNKNOWN, String.valueOf(state.call(traceback)));
        Place place = source.pack().equals(pack.id())
                ? new Place(pack.id(), source.file(), source.line())
                : new Place(pack.id(), INIT, 0);
        Origin origin = new Origin(mod, place, !registered.containsKey(mod));
        registry.keep(BYTES_PER_REGISTRATION);
        try {
            LuaTable table = Attributes.asTable("mod:" + kind, call.value(3));
            Attributes definition = new Attributes(table);
            WrittenValues written = new WrittenValues(registry::keep);
            switch (kind) {
                case "block" ->
                    registry.add(
                            new BlockReader(definition, origin, written.of(table), registry).read(),
                            ItemReader.ofBlock(definition, origin, registry));
                case "item" -> registry.add(ItemReader.read(definition, origin, written.of(table), registry));
                case "crafting_recipe" -> registry.add(Recipe.Crafting.read(definition, origin, registry));
                default -> registry.add(Recipe.Smelting.read(definition, origin, registry));
            }
        } catch (BadDefinition e) {
            String id = call.value(3) instanceof LuaTable table && table.get("id") instanceof LuaString text
                    ? " '" + text + "'"
                    : "";
            problems.accept(place.error("The " + kind.replace('_', ' ') + id + " is left out: " + e.reason()));
        }
    }

    private Pack requireLoading() {
        if (loading == null) {
            throw new LuaError("this can only be registered while the mod loads");
        }
        return loading;
    }

    private static String asLuaError(Supplier<String> check) {
        try {
            return check.get();
        } catch (BadDefinition e) {
            throw new LuaError(e.reason());
        }
    }
}

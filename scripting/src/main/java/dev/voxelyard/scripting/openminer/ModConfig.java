package dev.voxelyard.scripting.openminer;

import dev.voxelyard.content.files.FileTree;
import dev.voxelyard.content.pack.Dependency;
import dev.voxelyard.content.pack.Manifest;
import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.scripting.lua.Budget;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaLimits;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.library.Sandbox;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** A mod's {@code config.lua}. A mod without one is named after its folder. */
final class ModConfig {
    static final String FILE = "config.lua";

    private static final Pattern ID = Pattern.compile("\\w{1,64}");
    private static final Set<String> RESERVED = Set.of("core", "group", "_");
    private static final Budget BUDGET = new Budget(5_000_000, Duration.ofSeconds(20));
    private static final LuaLimits LIMITS = LuaLimits.DEFAULT.withHeapBytes(8L << 20);

    private ModConfig() {}

    static Manifest read(String folderName, FileTree files) {
        Place place = new Place(folderName, files.find(FILE).orElse(ModLoader.INIT), 0);
        try {
            if (!files.contains(FILE)) {
                String id = checkedName(folderName.replaceAll("\\W", "_"));
                return new Manifest(id, id, "", "", "", List.of(), new Place(id, place.file(), 0));
            }
            LuaState state = Sandbox.newState(LIMITS);
            List<Manifest> read = new ArrayList<>(1);
            LuaError error = state.run(BUDGET, state.function(FILE, call -> {
                        state.call(ModLoader.compile(state, "mod", files, place.file()));
                        read.add(manifest(state, place));
                    }))
                    .error();
            if (error != null) {
                Problem problem = ModLoader.problemOf(folderName, place.file(), error);
                throw new PackException(place.atLine(problem.line()), problem.cause());
            }
            return read.get(0);
        } catch (BadDefinition e) {
            throw new PackException(place, e.reason());
        }
    }

    static String checkedName(String name) {
        if (!ID.matcher(name).matches() || RESERVED.contains(name)) {
            throw new BadDefinition("A mod's name is 1 to 64 letters, digits and underscores, and not core, group or"
                    + " _; '" + name + "' will not do");
        }
        return name;
    }

    private static Manifest manifest(LuaState state, Place place) {
        try {
            if (!(state.globals().get("mod_config") instanceof LuaTable table)) {
                throw new BadDefinition("It must set the global table mod_config");
            }
            Attributes config = new Attributes(table);
            String id = checkedName(config.text("id"));
            List<Dependency> dependencies = config.texts("dependencies").stream()
                    .map(name -> name.startsWith("*")
                            ? new Dependency(name.substring(1), Dependency.Kind.OPTIONAL, Dependency.ANY_VERSION)
                            : new Dependency(name, Dependency.Kind.REQUIRED, Dependency.ANY_VERSION))
                    .toList();
            return new Manifest(
                    id,
                    config.text("name", id),
                    config.text("version", ""),
                    config.text("author", ""),
                    config.text("description", ""),
                    dependencies,
                    new Place(id, place.file(), 0));
        } catch (BadDefinition e) {
            throw LuaError.withValue(e.reason());
        }
    }
}

package dev.voxelyard.scripting.voxelcore;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.content.voxelcore.VoxelCoreFormat;
import dev.voxelyard.scripting.lua.LuaChunk;
import dev.voxelyard.scripting.voxelcore.inventory.LayoutScripts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds what is wrong with a pack's Lua files without running them. */
public final class ScriptCheck {
    private static final long MAX_SCRIPT_BYTES = 16L << 20;
    private static final List<String> SERVER_FOLDERS = List.of("scripts/", "modules/", "generators/");

    private ScriptCheck() {}

    /** Syntax errors, and the scripts that are not run because they are a client's. */
    public static List<Problem> problems(Pack pack) {
        List<Problem> problems = new ArrayList<>();
        for (String file : luaFiles(pack)) {
            if (isClients(file)) {
                String what = LayoutScripts.isLoaded(file) ? "Its handlers are not called" : "It is not run";
                problems.add(new Place(pack.id(), file, 0).warning(what + ": that needs VoxelCore's own client"));
            }
            syntaxError(pack, file).ifPresent(problems::add);
        }
        return problems;
    }

    /** The syntax errors in scripts that compile in what a world runs. One in a new file stops nothing that works. */
    public static List<Problem> regressions(LoadedContent running, LoadedContent next) {
        List<Problem> problems = new ArrayList<>();
        for (Pack pack : next.packs()) {
            running.pack(pack.id())
                    .filter(old -> !old.equals(pack))
                    .ifPresent(old -> luaFiles(pack).stream()
                            .flatMap(file ->
                                    syntaxError(pack, file)
                                            .filter(Problem::isError)
                                            .filter(error -> compiles(old, file))
                                            .stream())
                            .forEach(problems::add));
        }
        return problems;
    }

    private static boolean compiles(Pack pack, String file) {
        return pack.files().contains(file) && syntaxError(pack, file).isEmpty();
    }

    private static List<String> luaFiles(Pack pack) {
        return pack.format().name().equals(VoxelCoreFormat.NAME)
                ? pack.files().paths().stream()
                        .filter(file -> file.endsWith(".lua"))
                        .toList()
                : List.of();
    }

    private static boolean isClients(String file) {
        return file.equals("scripts/hud.lua") || file.startsWith("layouts/");
    }

    /** It is an error in a file that a server may run, and a warning in any other. */
    private static Optional<Problem> syntaxError(Pack pack, String file) {
        if (pack.files().size(file) > MAX_SCRIPT_BYTES) {
            return Optional.of(new Place(pack.id(), file, 0).warning("It is too large to check its syntax"));
        }
        boolean mayRun = !isClients(file) && SERVER_FOLDERS.stream().anyMatch(file::startsWith);
        return LuaChunk.checkSyntax("", pack.files().read(file).orElseThrow()).map(error -> {
            Place place = new Place(pack.id(), file, error.line());
            String cause = "Lua syntax: " + error.getMessage().replaceFirst("^:\\d+: ", "");
            return mayRun ? place.error(cause) : place.warning(cause);
        });
    }
}

package dev.voxelyard.scripting.voxelcore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.library.Sandbox;
import dev.voxelyard.scripting.voxelcore.runtime.LogLine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the tables of the pages under {@code docs/lua} to the functions that scripts really have. */
class FunctionListTest {
    private static final Pattern ROW = Pattern.compile("\\|(.+?)\\| *(full|partial|ignored|refused) *\\|.*");
    private static final Pattern NAME = Pattern.compile("`([\\w.]+)(\\([^`]*)?`");

    /** Each function that is reached from {@code _G} through tables, by its path. */
    private static final String FUNCTIONS = """
            local found = {}
            local function walk(library, path, depth)
                for name, value in next, library do
                    if type(name) == 'string' and type(value) == 'function' then
                        found[path .. name] = true
                    elseif type(name) == 'string' and type(value) == 'table' and value ~= _G and name ~= 'loaded' and depth < 2 then
                        walk(value, path .. name .. '.', depth + 1)
                    end
                end
            end
            walk(_G, '', 0)
            return found""";

    @TempDir
    Path scratch;

    @Test
    void everyFunctionIsListedOnceAndEverythingListedExists() throws IOException {
        ScriptedWorld world = ScriptedWorld.withPack(scratch);
        Set<String> functions = functionsOf(world.scripts().context().state());
        functions.removeAll(functionsOf(Sandbox.newState()));
        List<String> listed = rows().stream().flatMap(row -> row.names.stream()).toList();

        assertThat(listed).doesNotHaveDuplicates();
        assertThat(functions.stream().filter(name -> !listed.contains(name)))
                .as("functions that no page lists")
                .isEmpty();
        assertThat(listed.stream()
                        .filter(name -> world.lua("return type(" + name + ")").equals("nil")))
                .as("listed names that do not exist")
                .isEmpty();
    }

    @Test
    void whatIsListedAsRefusedOrIgnoredIsSo() throws IOException {
        ScriptedWorld world = ScriptedWorld.withPack(scratch);
        for (Row row : rows()) {
            for (String name : row.names) {
                if (row.status.equals("refused")) {
                    assertThat(world.failure(name + "()")).hasMessageContaining(name + " is refused");
                } else if (row.status.equals("ignored")) {
                    world.lua(name + "()");
                    assertThat(world.messages(LogLine.Level.WARNING))
                            .as(name)
                            .anyMatch(line -> line.startsWith(name + " does nothing"));
                }
            }
        }
    }

    private static Set<String> functionsOf(LuaState state) {
        LuaTable found = (LuaTable) state.call(state.load("functions", FUNCTIONS, state.globals()));
        return found.entries().stream()
                .map(entry -> entry.key().toString())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static List<Row> rows() throws IOException {
        List<Row> rows = new ArrayList<>();
        try (Stream<Path> pages = Files.list(Path.of("../docs/lua"))) {
            for (Path page : pages.toList()) {
                Files.readAllLines(page).stream()
                        .map(ROW::matcher)
                        .filter(Matcher::matches)
                        .forEach(row -> rows.add(new Row(
                                NAME.matcher(row.group(1))
                                        .results()
                                        .map(name -> name.group(1))
                                        .toList(),
                                row.group(2))));
            }
        }
        return rows;
    }

    private record Row(List<String> names, String status) {}
}

package dev.voxelyard.scripting.voxelcore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.scripting.voxelcore.runtime.LogLine;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files, modules, events, rules, the console and results, as a script sees them. */
class LibrariesTest {
    @TempDir
    Path scratch;

    private ScriptedWorld world;

    @BeforeEach
    void open() {
        Pack first = ScriptedWorld.writePack(
                scratch,
                "first",
                "modules/a.lua",
                "_G.loads = (loads or 0) + 1 private = 1 return {pack = PACK_ID, b = require 'deep/b'}",
                "modules/deep/b.lua",
                "return debug.getinfo(1).source",
                "data/list.json",
                "[1, 2,]",
                "data/map.toml",
                "a = 1\nb = 1",
                "scripts/world.lua",
                """
                console.set('pos.x', 10.5)
                console.set('modes', 'up|down')
                local function show(args, keywords) return json.tostring({args[1] or '-', args[2] or '-', args[3] or '-', keywords.k}) end
                console.add_command("go who:sel=$me x:num~pos.x n:int=3 {k:str='hi'}", 'Goes', show)
                console.add_command('turn way:enum $modes on:bool=false', 'Turns', show, true)
                """);
        Pack second = ScriptedWorld.writePack(scratch, "second", "data/list.json", "[3]", "data/map.toml", "b = 2");
        world = new ScriptedWorld(ScriptedWorld.LIMITS, List.of(first, second));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            require 'first:a' return {require 'first:a', loads, private == nil} => [{b=first:modules/deep/b.lua, pack=first}, 1, true]
            return dofile('res/content/first/modules/deep/b.lua') == load_script('first:modules/deep/b.lua') => true
            return {file.read_combined_list('data/list.json'), file.read_combined_object('data/map.toml')} => [[1, 2, 3], {a=1, b=2}]
            return {file.find('data/list.json'), file.list('first:modules')} => [second:data/list.json, [first:modules/a.lua, first:modules/deep]]
            file.write(pack.data_file('first', 'a.txt'), 'x\\0y') return {file.list('world:data'), file.length('world:./data\\\\first/z/../a.txt')} => [[world:data/first], 3]
            file.write('config:a/b', '') return {file.remove('config:a/b'), file.remove('config:a/b'), file.isdir('config:a'), file.exists('none')} => [true, false, true, false]
            file.write_bytes('export:a/b/c', {1, 255}) local bytes = file.read_bytes('export:a/b/c') file.remove_tree('export:a') return {bytes, file.list('export:')} => [[1, 255], []]
            for _, mode in ipairs {'w', 'w+'} do local out = file.open('world:f', mode) out:write_line(mode) out:close() end return {file.open('world:f', 'r'):read_line(), file.readlines('world:f')} => [w, [w, w+]]
            return {file.stem('a:b/c.d.e'), file.ext('a:b/c.d.e'), file.parent('a:b'), file.join('a:', 'b'), parse_path('a:b:c')} => [c.d, d.e, a:, a:b, a, b:c]
            return {pack.get_installed(), pack.is_installed('third'), pack.get_info('first').version, file.isfile(pack.get_folder('first') .. 'package.json')} => [[first, second], false, 1.0, true]
            events.on('first:e', error) events.on('first:e', function(n) return n end) events.on('first:e', function() return 9 end) return events.emit('first:e', 5) => 5
            local f = events.on('first:e', function() return 1 end) events.on('first:e', function() return 2 end) events.remove('first:e', f) local two = events.emit('first:e') pack.unload('first') return {two, events.emit('first:e') == nil} => [2, true]
            local seen = {} local id = rules.create('r', true, function(v) seen[#seen + 1] = v end) rules.set('r', 'x') rules.unlisten('r', id) rules.reset('r') return {seen, rules.get('r')} => [[true, x], true]
            console.set('me', 4) return json.parse(console.execute('go ~1')) => [4, 11.5, 3, hi]
            return json.parse(console.execute('go @7 ~ -2 k="a b"')) => [7, 10.5, -2, a b]
            return {json.parse(console.execute('turn up true')), console.is_cheat('turn'), console.get_command_info('go').args[3]} => [[up, true, -], true, {name=n, optional=true, type=integer}]
            session.get('s').n = 1 return {session.get_entry('s').n, session.has('t'), world.get_seed(), world.get_generator(), vc.get_version()} => [1, false, 42, core:empty, 0, 32]
            return core.capture_output(debug.print, {'a'}):gsub('%s', '') => {1="a"}
            local t = {f = 1.5, [2] = 2^53 * 4, [true] = '\\255', big = 2^70} t.me = t return t => {2=36028797018963968, big=1180591620717411303424, f=1.5, me=<cycle>, true=\uFFFD}
            local shared = {} return {shared, shared, {1, nil, 3}} => [[], [], {1=1, 3=3}]
            """)
    void gives(String code, String expected) {
        assertThat(String.valueOf(world.lua(code))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            file.read('first:../second/package.json') => leaves its entry point
            file.write('world:a/../../b', '') => leaves its entry point
            file.read('core:../application.properties') => leaves its entry point
            file.read('/a/b') => no entry point
            file.write('first:a', '') => read-only
            file.mkdirs('user:a') => read-only
            file.open('first:a', 'w') => read-only
            file.write('world:a\\0', '') => control characters
            file.write('world:a', '') file.write('world:a/b', '') => is a file
            file.write('world:a/b', '') file.remove('world:a') => not empty
            for i = 1, 9 do file.write('world:' .. i, ('x'):rep(2e5)) end => quota
            for i = 1, 999 do file.mkdir('world:' .. i) end => quota
            require 'a' => needs its pack
            events.on('third:e', print) => loaded pack
            rules.set('r', {}) => a boolean, a number
            network.get('a') => scripts have no network
            core.delete_world('test') => cannot control
            console.execute('fly') => unknown command 'fly'
            console.execute('go') => missing argument 'x'
            console.execute('go 1 2.5') => extra argument
            console.execute('turn left') => one of up|down
            console.execute('go 1 j=2') => unknown keyword 'j'
            console.add_command('a b:word', '', print) => unknown type 'word'
            console.add_command('a {b:int', '', print) => a name expected
            local t = {} for i = 1, 99 do t = {t} end return t => nested more than
            local t = {} for i = 1, 40 do t = {t, t} end return t => larger than
            """)
    void refuses(String code, String cause) {
        assertThat(world.failure(code)).hasMessageContaining(cause);
    }

    @Test
    void filesAndRulesAreUndoneWithAChunkAndOutliveTheScripts() {
        world.lua("file.write('world:a', 'kept') rules.create('r', 1)");
        world.failure("file.write('world:a', ('x'):rep(9e5)) rules.set('r', 2) survivor = true error()");
        assertThat(world.lua("file.write('world:b', ('x'):rep(9e5)) return survivor"))
                .isEqualTo(true);

        world.reopen();

        assertThat(world.lua("rules.create('r', 3) return {file.read('world:a'), rules.get('r'), survivor == nil}"))
                .isEqualTo(List.of("kept", 1L, true));
    }

    @Test
    void theClientsFunctionsWarnOnceAndLetTheScriptGoOn() {
        Object result = world.lua("""
                for i = 1, 3 do
                    hud.pause()
                    Document.new('a').label.text = cameras.get('a'):get_pos()[1]
                end
                return gfx.blockwraps.wrap()""");

        assertThat(result).isEqualTo(0L);
        assertThat(world.messages(LogLine.Level.WARNING))
                .doesNotHaveDuplicates()
                .filteredOn(line -> line.startsWith("hud."))
                .hasSize(1);
    }

    @Test
    void anyCommandLineEndsInAResultOrAnErrorOfItsOwn() {
        String[] pieces = {
            "go ", "turn ", "~", "@", "1", "-", ".", "\"", "'", "\\", "=", "k", " ", "$", "0x", "e9", "{", "[", ":",
            "int"
        };
        Random random = new Random(5);
        for (int round = 0; round < 1500; round++) {
            String line = random.ints(random.nextInt(8), 0, pieces.length)
                    .mapToObj(i -> pieces[i])
                    .collect(Collectors.joining());
            Object causes = world.lua("""
                    local line = [==[%s]==]
                    return tostring((select(2, pcall(console.execute, 'go ' .. line))))
                        .. tostring((select(2, pcall(console.add_command, 'other ' .. line, '', print))))""".formatted(line));
            assertThat(String.valueOf(causes)).as(line).doesNotContain("internal error");
        }
    }
}

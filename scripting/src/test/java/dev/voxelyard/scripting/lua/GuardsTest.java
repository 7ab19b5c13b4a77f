package dev.voxelyard.scripting.lua;

import static dev.voxelyard.scripting.lua.Scripts.CHUNK;
import static dev.voxelyard.scripting.lua.Scripts.failure;
import static dev.voxelyard.scripting.lua.Scripts.results;
import static dev.voxelyard.scripting.lua.Scripts.run;
import static dev.voxelyard.scripting.lua.Scripts.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.scripting.lua.library.Sandbox;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each hostile script ends in an error with its file and line, and leaves the state usable. */
class GuardsTest {
    private static final long HEAP_BYTES = 8 << 20;
    private static final Budget SMALL = new Budget(2_000_000, Duration.ofMinutes(2));

    private LuaState state = Sandbox.newState(LuaLimits.DEFAULT.withHeapBytes(HEAP_BYTES));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while true do end",
                "repeat until false",
                "local x = 1 repeat until x > 2",
                "::again:: goto again",
                "local x = true ::again:: if x then goto again end",
                "for i = 1, math.huge do end",
                "for i = 1, 2, 0 do end",
                "for _ in function() return 1 end do end",
                "for _ in rawequal, 1, 1 do end",
                "local function f() return f() end f()",
                "while true do pcall(function() while true do end end) end",
                "while true do xpcall(function() while true do end end, function() while true do end end) end",
                "xpcall(error, function() while true do end end)",
                "while true do pcall(error) end",
                "coroutine.resume(coroutine.create(function() while true do end end))",
                "while true do coroutine.wrap(type)(1) end",
                "local f = coroutine.wrap(function() while true do coroutine.yield() end end) while true do f() end",
                "local x = setmetatable({}, {__index = function() while true do end end}).x",
                "local x = setmetatable({}, {__add = function() while true do end end}) + 1",
                "pcall(string.format, '%s', setmetatable({}, {__tostring = function() while true do end end}))",
                "pcall(table.sort, {3, 2, 1}, function() while true do end end)",
                "pcall(string.gsub, 'a', '.', function() while true do end end)",
                "pcall(load('\\nwhile true do end', '@pack:test.lua', 't', {}))",
                "load(function() while true do end end)",
                "load(function() return ' ' end)",
                "pcall(string.find, ('a'):rep(40), ('a*'):rep(40) .. 'b')",
                "pcall(string.match, ('a'):rep(40), ('a?'):rep(40) .. ('a'):rep(40) .. 'b')",
                "pcall(string.gsub, ('('):rep(1e5), '%b()', '')",
                "for _ in ('a'):rep(1e5):gmatch('.-b') do end",
                "string.find(('a'):rep(1e4), '[' .. ('b'):rep(1e5) .. ']')",
                "string.find(('a'):rep(2e6), ('a'):rep(1e6) .. 'b', 1, true)",
                "table.move({}, 1, 2^31 - 1, 2)",
                "table.insert({}, -2^31, 1)",
            })
    void endlessWorkExhaustsTheBudget(String source) {
        assertStops(SMALL, source, LuaError.Kind.EXHAUSTED, "script exceeded its budget");
    }

    /** A thousand rounds would fit the budget easily if the size of the input cost nothing. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "local _ = text == copy",
                "local _ = text < copy",
                "rawequal(text, copy)",
                "local _ = text .. 'x'",
                "local _ = keyed[text], keyed[copy]",
                "text:upper()",
                "text:reverse()",
                "text:sub(2)",
                "text:rep(2)",
                "text:find('b')",
                "text:byte(1, 7000)",
                "text:format()",
                "('%q'):format(text)",
                "tonumber(text)",
                "tonumber(text, 16)",
                "pcall(error, text)",
                "print(text)",
                "load(text)",
                "os.date(text)",
                "unpack(list, 1, 7000)",
                "table.concat(list)",
                "table.insert(list, 1, 0)",
                "table.remove(list, 1)",
                "table.maxn(list)",
                "table.sort(list)",
                "next(emptied)",
                "for _ in pairs(emptied) do end",
                "collectgarbage()",
                "local _ = select('#', ...)",
                "local _ = {...}",
            })
    void workCostsFuelInProportionToItsInput(String statement) {
        values(state, """
                text, copy, list, emptied = ('a'):rep(1e5), ('a'):rep(1e5), {}, {}
                keyed = {[text] = 1}
                for i = 1, 2e4 do list[i], emptied[-i] = i, i end
                for i = 1, 2e4 do emptied[-i] = nil end
                """);
        String source = "(function(...) for i = 1, 1000 do " + statement + " end end)(unpack(list, 1, 7000))";
        assertStops(SMALL, source, LuaError.Kind.EXHAUSTED, "script exceeded its budget");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "local s = ('x'):rep(1e9)",
                "local s = ('x'):rep(1e4):rep(2^31, 'y')",
                "local s = 'x' while true do s = s .. s end",
                "local s = 'x' while true do s = ('%s%s'):format(s, s) end",
                "local s = 'x' while true do s = table.concat({s, s}) end",
                "local s = ('x'):rep(1e4) s:gsub('.', s)",
                "local s = ('x'):rep(3e6) local function f() ('ab'):gsub('.', function(c) return c == 'a' and s or f() end) end f()",
                "local t = {} for i = 1, math.huge do t[i] = i end",
                "local t = {} for i = 1, math.huge do t[-i] = true end",
                "local t while true do t = {t} end",
                "local t = {} while true do t[#t + 1] = ('x'):rep(1e4):gmatch('.') end",
                "local function f() local s = ('x'):rep(1e5) f() end f()",
            })
    void allocationStopsAtTheHeapLimit(String source) {
        assertStops(Budget.CONSOLE, source, LuaError.Kind.MEMORY, "not enough memory");
        assertThat(state.liveBytes()).isLessThan(HEAP_BYTES / 16);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "kept = {kept}",
                "local old = kept kept = function() return old end",
                "local old, new = kept, coroutine.wrap(function(held) coroutine.yield() end) new(old) kept = new",
                "kept = kept or {} kept[#kept + 1] = ('x'):rep(100) .. #kept",
                "kept = {kept, assert(load('return 1'))}",
                "kept = {kept, assert(load('return [[' .. ('x'):rep(500) .. ']]'))()}",
            })
    void growthAcrossManyCallsStopsAtTheHeapLimit(String statement) {
        String source = "for i = 1, 200 do " + statement + " end";
        LuaFunction grow = state.load(LuaChunk.compile(CHUNK, source), state.globals());
        int calls = 0;
        while (calls < 10_000 && state.run(Budget.HANDLER, grow).error() == null) {
            calls++;
        }
        assertThat(calls).isBetween(10, 9_999);

        for (int retry = 0; retry < 30; retry++) {
            state.run(Budget.HANDLER, grow);
        }
        assertThat(state.liveBytes()).isBetween(HEAP_BYTES / 2, HEAP_BYTES * 17 / 16);

        values(state, "kept = nil");
        assertThat(results(state, "return #('x'):rep(6e6)")).isEqualTo("6000000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for i = 1, 200 do local s = ('x'):rep(1e6) end",
                "for i = 1, 5e5 do local t = {i, function() return i end} t.self = t end",
                "for i = 1, 1e5 do coroutine.wrap(function() coroutine.yield() end)() end",
                "local queue = {} for i = 1, 2e6 do queue[i] = i queue[i - 10] = nil end",
                "local cache = setmetatable({}, {__mode = 'v'}) for i = 1, 200 do cache[i] = {('x'):rep(1e6)} end",
                "local t = {} for i = 1, 1000 do t[-i] = 1 end for i = 1, 20 do local k = ('x'):rep(1e6) .. i t[k] = 1 t[k] = nil end",
                "local s, t = ('x'):rep(1e6), {} for i = 1, 1000 do t[i] = s end for i = 1, 20 do local _ = s .. i end",
            })
    void garbageAndSharingDoNotCount(String source) {
        assertThat(run(state, Budget.CONSOLE, source).error()).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "local function f() return 1 + f() end f()",
                "local function f(...) return 1 + f(1, ...) end f()",
                "local t = setmetatable({}, {__index = function(t, k) return t[k] end}) local x = t.x",
                "local t = setmetatable({}, {__tostring = function(t) return (tostring(t)) end}) tostring(t)",
                "local function f() table.sort({1, 2}, f) end f()",
                "local function f() ('a'):gsub('.', f) end f()",
                "local function f() error(select(2, load(f)), 0) end f()",
                "local function f() error(select(2, pcall(f)), 0) end f()",
                "local function f() error(select(2, coroutine.resume(coroutine.create(f))), 0) end local _, e = pcall(f) error(e)",
            })
    void deepRecursionOverflowsTheLuaStack(String source) {
        state = Sandbox.newState();
        LuaError error = assertStops(Budget.CONSOLE, source, LuaError.Kind.RUNTIME, "stack overflow");
        assertThat(error.getCause()).as("a Java stack overflow").isNull();
    }

    @Test
    void anErrorHandlerHasRoomAfterEveryOverflow() {
        String source =
                "local function f() return 1 + f() end local function try() return select(2, xpcall(f, type)) end return try(), try()";
        assertThat(results(Sandbox.newState(), source)).isEqualTo("string string");
    }

    @Test
    void hugeListsOfValuesAreRefused() {
        assertStops(SMALL, "unpack({}, -2^31, 2^31)", LuaError.Kind.RUNTIME, "too many results to unpack");
        assertStops(SMALL, "('x'):rep(1e6):byte(1, -1)", LuaError.Kind.RUNTIME, "string slice too long");
        assertStops(SMALL, "select(-2^40, 1)", LuaError.Kind.RUNTIME, "index out of range");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            'x = '  | (          | 100000  | chunk has too many syntax levels
            'x = '  | {          | 100000  | chunk has too many syntax levels
            'x = '  | 'not '     | 100000  | chunk has too many syntax levels
            'x = '  | 'x..'      | 100000  | chunk has too many syntax levels
            ''      | 'do '      | 100000  | chunk has too many syntax levels
            ''      | 'x,'       | 100000  | chunk has too many syntax levels
            'x = '  | 'x or '    | 100000  | chunk is too complex
            ''      | 'goto x '  | 100000  | chunk is too complex
            ''      | ' '        | 5000000 | chunk is larger than 4 MiB
            """)
    void hostileSourceIsASyntaxError(String start, String repeated, int times, String reason) {
        byte[] source = (start + repeated.repeat(times)).getBytes(StandardCharsets.UTF_8);
        assertThat(LuaChunk.checkSyntax(CHUNK, source).orElseThrow()).hasMessage(CHUNK + ":1: " + reason);
    }

    @Test
    void keysThatCollideUnderCommonHashesSpreadOut() {
        Set<Integer> stringBuckets = new HashSet<>();
        Set<Integer> numberBuckets = new HashSet<>();
        for (int key = 0; key < 4096; key++) {
            String colliding =
                    Integer.toBinaryString(4096 + key).replace("0", "Aa").replace("1", "BB");
            stringBuckets.add(
                    LuaString.of("x".repeat(64) + colliding + "x".repeat(64)).hashCode() & 4095);
            numberBuckets.add(Hashing.of(Double.longBitsToDouble((1L << 62) + key * 0x100000001L)) & 4095);
        }
        // Random hashes fill 63% of as many buckets as keys.
        assertThat(stringBuckets.size()).isGreaterThan(2000);
        assertThat(numberBuckets.size()).isGreaterThan(2000);
    }

    @Test
    void theWallClockStopsWorkThatFuelDoesNot() {
        assertStops(
                new Budget(Long.MAX_VALUE, Duration.ofMillis(500)),
                "while true do end",
                LuaError.Kind.EXHAUSTED,
                "time limit");
    }

    @Test
    void theSameWorkCostsTheSameFuelInEveryState() {
        String source =
                "local t = {} for i = 1, 5000 do t['k' .. i], t[i * 0.3], t[{}] = i, i, i end for k in pairs(t) do t[k] = nil end";
        assertThat(run(Sandbox.newState(), SMALL, source).fuelSpent())
                .isEqualTo(run(Sandbox.newState(), SMALL, source).fuelSpent())
                .isGreaterThan(100_000);
    }

    @Test
    void aThousandLiveCoroutinesUseNoThreads() {
        Set<Thread> threads = new HashSet<>();
        state.globals().define("note_thread", call -> threads.add(Thread.currentThread()));
        String sum = results(state, """
                local all, sum = {}, 0
                for i = 1, 1000 do all[i] = coroutine.wrap(function() while true do note_thread() coroutine.yield(i) end end) end
                for round = 1, 2 do for i = 1, 1000 do sum = sum + all[i]() end end
                return sum
                """);
        assertThat(sum).isEqualTo("1001000");
        assertThat(threads).containsExactly(Thread.currentThread());
    }

    @Test
    void nothingReachesOutsideTheState() {
        assertThat(values(state, """
                return io, ffi, luajava, dofile, loadfile, require, package.loadlib, string.dump, os.execute, os.getenv,
                    os.exit, os.remove, debug.sethook, debug.getregistry, debug.getupvalue, (load('\\27LJ'))
                """)).containsOnlyNulls();
    }

    private LuaError assertStops(Budget budget, String source, LuaError.Kind kind, String text) {
        LuaError error = failure(state, budget, "local line = 1;\n" + source);
        assertThat(error.getMessage()).startsWith(CHUNK + ":2: ").contains(text);
        assertThat(error.kind()).isEqualTo(kind);
        assertThat(error.chunkName()).isEqualTo(CHUNK);
        assertThat(error.line()).isEqualTo(2);
        assertThat(results(state, "return pcall(coroutine.wrap(function() return ('a'):rep(3) end))"))
                .isEqualTo("true aaa");
        return error;
    }
}

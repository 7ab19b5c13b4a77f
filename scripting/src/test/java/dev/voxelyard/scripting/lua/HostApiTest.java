package dev.voxelyard.scripting.lua;

import static dev.voxelyard.scripting.lua.Scripts.CHUNK;
import static dev.voxelyard.scripting.lua.Scripts.failure;
import static dev.voxelyard.scripting.lua.Scripts.results;
import static dev.voxelyard.scripting.lua.Scripts.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.scripting.lua.library.Sandbox;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class HostApiTest {
    private static final Budget SMALL = new Budget(100_000, Duration.ofMinutes(2));

    private final LuaState state = Sandbox.newState(LuaLimits.DEFAULT.withHeapBytes(8 << 20));

    @Test
    void hostFunctionsReadArgumentsAndPushResults() {
        state.library("host")
                .define(
                        "mix",
                        call -> call.push(call.integer(1) + call.number(2, 0.5))
                                .push(call.text(3, "я"))
                                .push(call.isTrue(4))
                                .pushNil());
        assertThat(results(state, "return host.mix('2.9')")).isEqualTo("2.5 я false nil");
        assertThat(failure(state, SMALL, "\nhost.mix({})"))
                .hasMessage(CHUNK + ":2: bad argument #1 to 'mix' (number expected, got table)");
    }

    @Test
    void callsOfHostFunctionsAllocateNothing() {
        int[] cells = new int[1];
        state.library("block")
                .define("get", call -> call.push(cells[0] + call.integer(1) + call.integer(2) + call.integer(3)))
                .define("set", call -> cells[0] = call.integer(4) + call.integer(5));
        LuaChunk chunk = LuaChunk.compile(
                CHUNK, "for x = 1, 300 do for z = 1, 300 do block.set(x, 1, z, block.get(x, 1, z) % 7, 1000) end end");
        LuaFunction loop = state.load(chunk, state.newEnvironment(state.globals()));
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        state.call(loop);

        long before = threads.getCurrentThreadAllocatedBytes();
        state.call(loop);
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(20_000);
        assertThat(cells[0]).isGreaterThanOrEqualTo(1000);
    }

    @Test
    void anErrorHasItsPlaceAndTraceback() {
        LuaError error = failure(state, SMALL, "local function inner()\nerror({})\nend\ninner()");
        assertThat(error).hasMessage("(error object is a table value)");
        assertThat(error.line()).isEqualTo(2);
        assertThat(error.traceback().lines().map(String::strip))
                .containsExactly(
                        "stack traceback:",
                        "[C]: in function 'error'",
                        CHUNK + ":2: in function 'inner'",
                        CHUNK + ":4: in main chunk");
    }

    @Test
    void aSyntaxCheckGivesTheLine() {
        LuaError error = LuaChunk.checkSyntax("a.lua", "x = 1\r\ny = = 2".getBytes(StandardCharsets.UTF_8))
                .orElseThrow();
        assertThat(error).hasMessage("a.lua:2: unexpected symbol near '='");
        assertThat(error.kind()).isEqualTo(LuaError.Kind.SYNTAX);
        assertThat(error.line()).isEqualTo(2);
        assertThat(LuaChunk.checkSyntax("a.lua", new byte[0])).isEmpty();
    }

    @Test
    void aNestedRunCatchesOrdinaryErrorsAndSharesTheBudget() {
        List<String> logged = new ArrayList<>();
        state.globals()
                .define(
                        "emit",
                        call -> logged.add(state.run(Budget.CONSOLE, call.function(1))
                                .error()
                                .getMessage()));
        LuaError error = failure(
                state,
                SMALL,
                "emit(function() error('first') end) emit(function() for i = 1, 1e6 do end error('second') end)");
        assertThat(logged).containsExactly(CHUNK + ":1: first");
        assertThat(error.kind()).isEqualTo(LuaError.Kind.EXHAUSTED);
    }

    @Test
    void aHostThatSwallowsExhaustionDoesNotRenewTheBudget() {
        state.globals().define("careless", call -> {
            try {
                state.call(call.function(1));
            } catch (LuaError swallowed) {
                call.push(false);
            }
        });
        assertThat(failure(state, SMALL, "while true do careless(function() while true do end end) end")
                        .kind())
                .isEqualTo(LuaError.Kind.EXHAUSTED);
    }

    @Test
    void endlessReentryEndsInALuaErrorOnASmallJavaStack() throws Exception {
        state.globals().define("update", call -> state.call(state.globals().get("on_update")));
        CompletableFuture<LuaError> error = new CompletableFuture<>();
        new Thread(
                        null,
                        () -> error.complete(
                                failure(state, Budget.HANDLER, "function on_update() update() end update()")),
                        "small stack",
                        512 << 10)
                .start();
        assertThat(error.get(2, TimeUnit.MINUTES))
                .hasMessage(CHUNK + ":1: stack overflow (host functions nested too deeply)")
                .hasNoCause();
    }

    @Test
    void aJavaExceptionBecomesALuaError() {
        IllegalStateException bug = new IllegalStateException("broken");
        state.globals().define("faulty", call -> {
            throw bug;
        });
        assertThat(results(state, "return (pcall(faulty))")).isEqualTo("false");
        assertThat(failure(state, SMALL, "faulty()"))
                .hasMessageStartingWith(CHUNK + ":1: internal error")
                .hasCause(bug);
    }

    @Test
    void anAbortPassesEveryKindOfProtection() {
        HostAbort abort = new HostAbort("stop");
        state.globals()
                .define("abort", call -> {
                    throw abort;
                })
                .define("emit", call -> state.run(SMALL, call.function(1)));
        String source =
                "co = coroutine.create(function() xpcall(emit, print, function() pcall(abort) end) end) coroutine.resume(co) reached = true";
        assertThatThrownBy(() -> values(state, source)).isSameAs(abort);
        assertThat(results(state, "return reached, coroutine.status(co), coroutine.running()"))
                .isEqualTo("nil dead nil");
    }

    @Test
    void anotherThreadCanInterruptARun() throws Exception {
        CompletableFuture<Void> started = new CompletableFuture<>();
        state.globals().define("started", call -> started.complete(null));
        Budget endless = new Budget(Long.MAX_VALUE, Duration.ofMinutes(2));
        CompletableFuture<LuaError> error =
                CompletableFuture.supplyAsync(() -> failure(state, endless, "while true do pcall(started) end"));
        started.get(2, TimeUnit.MINUTES);

        state.interrupt();
        assertThat(error.get(2, TimeUnit.MINUTES).kind()).isEqualTo(LuaError.Kind.INTERRUPTED);
        assertThat(failure(state, SMALL, "return 1").kind()).isEqualTo(LuaError.Kind.INTERRUPTED);
        state.clearInterrupt();
        assertThat(results(state, "return 1")).isEqualTo("1");
    }

    @Test
    void statesShareChunksAndNothingElse() {
        LuaChunk chunk =
                LuaChunk.compile(CHUNK, "count = (count or 0) + 1 math.randomseed(1) return ('a'):upper() .. count");
        LuaState other = Sandbox.newState();
        values(state, "string.upper = function() return 'spoilt' end");
        assertThat(state.call(state.load(chunk, state.globals()))).hasToString("spoilt1");
        assertThat(other.call(other.load(chunk, other.globals()))).hasToString("A1");
        assertThat(other.call(other.load(chunk, other.globals()))).hasToString("A2");
        assertThat(results(state, "return math.random()")).isEqualTo(results(other, "return math.random()"));
    }

    @Test
    void aHostFunctionSeesItsCallerThroughPcallAndTailCalls() {
        LuaTable environment = state.newEnvironment(state.globals()).set("PACK_ID", "doors");
        state.globals()
                .define(
                        "whose",
                        call -> call.push(call.caller().chunkName() + " "
                                + call.caller().environment().get("PACK_ID")));
        assertThat(state.call(state.load("doors:a.lua", "return whose()", environment)))
                .hasToString("doors:a.lua doors");
        assertThat(state.call(state.load("doors:b.lua", "return select(2, pcall(whose))", environment)))
                .hasToString("doors:b.lua doors");
    }

    @Test
    void valuesThatJavaHoldsCountAsLive() {
        Object held = values(state, "return {('x'):rep(5e6)}").get(0);
        LuaState.Roots roots = visitor -> visitor.accept(held);
        state.addRoots(roots);
        assertThat(state.liveBytes()).isBetween(5_000_000L, 5_100_000L);
        assertThat(failure(state, Budget.HANDLER, "local s = ('x'):rep(5e6)").kind())
                .isEqualTo(LuaError.Kind.MEMORY);
        state.removeRoots(roots);
        assertThat(results(state, "return #('x'):rep(5e6)")).isEqualTo("5000000");
    }

    @Test
    void whatAHostFunctionIsStillBuildingCountsAsLive() {
        state.globals().define("parse", call -> {
            LuaTable result = state.newTable();
            for (int index = 0; index < 1_000_000; index++) {
                result.add(state.newTable());
            }
        });
        assertThat(failure(state, Budget.HANDLER, "parse()").kind()).isEqualTo(LuaError.Kind.MEMORY);
    }

    @Test
    void numberArraysAreIndexedWithoutTheirMetatable() {
        double[] elements = {1, 2};
        LuaTable metatable = state.newTable().define("__index", call -> call.push("other"));
        NumberArray array = new NumberArray(metatable) {
            @Override
            public int length() {
                return elements.length;
            }

            @Override
            public double get(int offset) {
                return elements[offset];
            }

            @Override
            public void set(int offset, double value) {
                elements[offset] = value;
            }
        };
        assertThat(results(state, "local a = ... a[2] = a[1] + 6 return #a, a[2], a[0], a[3], a[1.5], a.size", array))
                .isEqualTo("2 7 other other other other");
    }

    @Test
    void printGoesToTheSink() {
        List<String> lines = new ArrayList<>();
        state.onPrint(lines::add);
        values(state, "print('я', 1.5, nil) print()");
        assertThat(lines).containsExactly("я\t1.5\tnil", "");
    }
}

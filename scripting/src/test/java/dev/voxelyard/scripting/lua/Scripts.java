package dev.voxelyard.scripting.lua;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;

/** Runs source text in a state, as a chunk named {@code pack:test.lua}. */
final class Scripts {
    static final String CHUNK = "pack:test.lua";

    private Scripts() {}

    static Outcome run(LuaState state, Budget budget, String source, Object... arguments) {
        return state.run(budget, state.load(LuaChunk.compile(CHUNK, source), state.globals()), arguments);
    }

    static List<Object> values(LuaState state, String source, Object... arguments) {
        return run(state, Budget.CONSOLE, source, arguments).orThrow();
    }

    /** The results as {@code tostring} shows them, with spaces between. */
    static String results(LuaState state, String source, Object... arguments) {
        return values(state, source, arguments).stream()
                .map(value -> state.toLuaString(value).toString())
                .collect(Collectors.joining(" "));
    }

    static LuaError failure(LuaState state, Budget budget, String source) {
        LuaError error = run(state, budget, source).error();
        assertThat(error).as("the error of %s", source).isNotNull();
        return error;
    }
}

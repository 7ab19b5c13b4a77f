package dev.voxelyard.scripting.lua;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.scripting.lua.library.Sandbox;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds the language to what LuaJIT made of the same snippets; {@code lua/oracle/record.lua} records that. */
class LuaJitOracleTest {
    @TestFactory
    Stream<DynamicTest> snippetsGiveWhatLuaJitGave() {
        return Stream.of("numbers", "format", "strings", "tables", "metamethods", "functions", "coroutines", "errors")
                .flatMap(LuaJitOracleTest::testsOf);
    }

    private static Stream<DynamicTest> testsOf(String topic) {
        LuaState state = Sandbox.newState();
        Object evaluate = Scripts.values(state, resource("evaluate.lua")).get(0);
        List<Object> outcome = state.callAll(evaluate, resource(topic + ".snippets"));
        LuaTable results = (LuaTable) outcome.get(0);
        LuaTable snippets = (LuaTable) outcome.get(1);
        List<String> expected = resource(topic + ".expected").lines().toList();
        assertThat(expected)
                .as("the recorded results of %s", topic)
                .hasSize(snippets.length())
                .isNotEmpty();
        return IntStream.rangeClosed(1, expected.size())
                .mapToObj(index -> DynamicTest.dynamicTest(
                        topic + " " + index,
                        () -> assertThat(results.get(index).toString())
                                .as("%s", snippets.get(index))
                                .isEqualTo(expected.get(index - 1))));
    }

    private static String resource(String name) {
        try (InputStream input = LuaJitOracleTest.class.getResourceAsStream("/lua/oracle/" + name)) {
            return new String(input.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

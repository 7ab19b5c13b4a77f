package dev.voxelyard.scripting.utility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.scripting.lua.Budget;
import dev.voxelyard.scripting.lua.LuaLimits;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.Outcome;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the cases that are written in Lua, beside this class. */
class UtilityLibrariesTest {
    private static final LuaLimits SMALL_HEAP = LuaLimits.DEFAULT.withHeapBytes(16 << 20);

    @TestFactory
    Stream<DynamicTest> luaCases() {
        return Stream.of("formats", "round_trips", "bytes", "algebra", "extensions", "modules", "guards")
                .flatMap(UtilityLibrariesTest::casesOf);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "math.noise(1, 1e9)",
                "math.noise2d(1, 1, 1e9)",
                "local t = {} for i = 1, 1e4 do t[i] = i / 7 end for i = 1, 100 do json.tostring(t) end",
                "local s = ('x'):rep(1e5) for i = 1, 100 do compression.encode(s) end",
                "local s = ('x'):rep(1e5) for i = 1, 1000 do crc32(s) end",
                "local s = ('x'):rep(1e5) for i = 1, 1000 do utf8.length(s) end",
                "local s = ('# x\\n'):rep(1e4) for i = 1, 100 do yaml.parse(s) end",
                "local b = Bytearray(1e6) for i = 1, 1000 do b:insert(1, 0) end",
                "local b = Bytearray(1e6) for i = 1, 1000 do b:fill() end"
            })
    void fewCallsOnMuchDataUseUpTheBudget(String source) {
        LuaState state = new Scripts().state;
        Outcome outcome =
                state.run(new Budget(10_000_000, Duration.ofMinutes(5)), state.load("case", source, state.globals()));
        assertThat(outcome.error()).hasMessageContaining("exceeded its budget");
    }

    @Test
    void aDecompressionBombStopsAtTheHeapLimit() {
        byte[] bomb = Gzip.compress(new byte[20 << 20], bytes -> {});
        Scripts scripts = new Scripts(SMALL_HEAP);
        for (String function : List.of("compression.decode", "bjson.frombytes")) {
            Outcome outcome = scripts.run("case", function + "(...)", ByteArrays.of(scripts.state, bomb));
            assertThat(outcome.error()).hasMessageContaining("not enough memory");
        }
        assertThatThrownBy(() -> BinaryJson.decode(bomb, Allowance.upTo(1 << 20)))
                .hasMessageContaining("more than 1048576 bytes");
    }

    @Test
    void binaryJsonKeepsJavaValuesWhole() {
        Map<String, Object> document =
                Map.of("имя", "ёж", "seed", Long.MIN_VALUE + 1, "list", Arrays.asList(1.5, null, true));
        Allowance allowance = Allowance.upTo(1 << 20);
        assertThat(BinaryJson.decode(BinaryJson.encode(document, true, allowance), allowance))
                .isEqualTo(document);
    }

    @Test
    void plainValuesPassThroughLua() {
        LuaState state = new Scripts().state;
        Map<String, Object> plain = Map.of("ключ", List.of(1L, 2.5, "é", false), "empty", Map.of());
        assertThat(Values.fromLua(state, Values.toLua(state, plain))).isEqualTo(plain);
    }

    @Test
    void hostFunctionsSeeMatricesByColumnsAndQuaternionsWithWFirst() {
        Scripts scripts = new Scripts();
        scripts.state
                .globals()
                .define(
                        "moved",
                        call -> Vectors.push(call, 3, Vectors.vector3(call, 2).mulPosition(Vectors.matrix(call, 1))))
                .define(
                        "turn",
                        call -> Vectors.push(call, 2, new org.joml.Matrix4f().rotation(Vectors.quaternion(call, 1))))
                .define(
                        "undo",
                        call -> Vectors.push(
                                call, 2, Vectors.quaternion(call, 1).conjugate()));
        Outcome outcome = scripts.run("case", """
                return vec3.tostring(moved(mat4.translate({1, 2, 3}), {10, 10, 10}))
                    .. vec3.tostring(moved(turn({0.5, 0.5, 0.5, 0.5}), {1, 2, 3})) .. quat.tostring(undo({1, 2, 3, 4}))
                """);
        assertThat(outcome.first()).hasToString("vec3{11, 12, 13}vec3{3, 1, 2}quat {1, -2, -3, -4}");
    }

    private static Stream<DynamicTest> casesOf(String file) {
        Scripts scripts = new Scripts(SMALL_HEAP);
        scripts.run("checks.lua", Scripts.resource("checks.lua")).orThrow();
        LuaTable cases = scripts.state.library("cases");
        scripts.run(file + ".lua", Scripts.resource(file + ".lua")).orThrow();
        assertThat(cases.entries()).isNotEmpty();
        return cases.entries().stream()
                .map(entry -> DynamicTest.dynamicTest(
                        file + ": " + entry.key(),
                        () -> scripts.state.run(Budget.CONSOLE, entry.value()).orThrow()));
    }
}

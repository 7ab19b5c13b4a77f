package dev.voxelyard.service.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.voxelyard.engine.grid.DamagedSectionException;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.StoreException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletionException;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

class JsonTest {
    private final Json json = new Json(Limits.defaults());
    private final Problems problems = new Problems(Limits.defaults());

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            {}                                          | The member 'name' is missing.
            {"name": null}                              | 'name' must not be null.
            {"name": 5}                                 | 'name' must be a string, not 5.
            {"name": {}}                                | 'name' must be a string, not an object.
            {"name": "a", "nome": 1}                    | The member 'nome' is unknown. Known here: box, count,
            {"name": "a", "name": "b"}                  | "name"
            {"name": "a", "count": 1.5}                 | 'count' must be a whole number of at most 32 bits, not 1.5.
            {"name": "a", "count": "1"}                 | 'count' must be a whole number of at most 32 bits, not '1'.
            {"name": "a", "count": 3000000000}          | 'count' must be a whole number of at most 32 bits, not 3000000000.
            {"name": "a", "seed": 99999999999999999999} | 'seed' must be a whole number of at most 64 bits, not 99999999999999999999.
            {"name": "a", "seed": "9223372036854775808"}| 'seed' must be a whole number of at most 64 bits
            {"name": "a", "ray": [1, "2"]}              | 'ray[1]' must be a number, not '2'.
            {"name": "a", "ray": [1, null]}             | 'ray[1]' must not be null.
            {"name": "a", "ray": 1}                     | 'ray' must be an array, not a number.
            {"name": "a", "flag": 1}                    | 'flag' must be true or false, not 1.
            {"name": "a", "flag": "true"}               | 'flag' must be true or false, not a string.
            {"name": "a", "mode": "loud"}               | 'mode' must be one of plain, very-loud, not 'loud'.
            {"name": "a", "mode": "1"}                  | 'mode' must be one of plain, very-loud, not '1'.
            {"name": "a", "mode": 1}                    | 'mode' must be one of plain, very-loud, not 1.
            {"name": "a", "box": {"from": [0, 0, 0]}}   | The member 'box.to' is missing.
            {"name": "a", "steps": [{"op": "jump"}]}    | 'steps[0].op' must be one of move, but is 'jump'.
            {"name": "a", "steps": [{}]}                | 'steps[0].op' must be one of move, but is missing.
            {"name": "a", "steps": [{"op": "move", "to": [1, 2]}]}       | 'steps[0].to' must be a position of three whole numbers
            {"name": "a", "steps": [{"to": [1, 2.5, 3], "op": "move"}]}  | 'steps[0].to' must be a position of three whole numbers, x, y and z, not 2.5.
            {"name": "a", "steps": [{"op": "move", "to": [1, 2, 3, 4]}]} | 'steps[0].to' must be a position of three whole numbers
            {"name": "a"} {}                            | Text follows the JSON value at line 1, column 15.
            {"name": "a"} x                             | The JSON is not valid at line 1
            {"name":                                    | The JSON is not valid at line 1
            {"name": "a"                                | The JSON is not valid at line 1
            {"name": "a"]                               | The JSON is not valid at line 1
            {"name": NaN}                               | The JSON is not valid at line 1
            {/* x */}                                   | The JSON is not valid at line 1
            [1]                                         | The JSON must be an object, not an array.
            ~ ~                                         | The JSON is empty.
            """)
    void aFaultIsNamedInTheCallersTerms(String text, String detail) {
        Problem problem = problem(text);

        assertThat(problem.code()).isEqualTo("malformed");
        assertThat(problem.detail()).contains(detail).doesNotContain("java", "jackson", "Feature", "`", "Source");
    }

    @Test
    void nestingPastTheLimitNamesItsSetting() {
        IntFunction<String> nested =
                depth -> "{\"name\": \"a\", \"extra\": " + "[".repeat(depth - 1) + "]".repeat(depth - 1) + "}";

        assertThat(json.mapper().readValue(nested.apply(64), Sample.class).name())
                .isEqualTo("a");
        assertThat(problem(nested.apply(65)).status()).isEqualTo(413);
        assertThat(problem(nested.apply(65)).detail()).contains("VOXELYARD_LIMITS_JSON_DEPTH");
    }

    @Test
    void numbersAreWrittenSoThatJavaScriptLosesNothing() {
        List<Object> values = List.of(
                3.0,
                -0.0,
                0.5,
                2.0f,
                0.1f,
                1L << 53,
                (1L << 53) + 1,
                Long.MIN_VALUE,
                Double.NaN,
                Float.NEGATIVE_INFINITY,
                new double[] {1, Double.POSITIVE_INFINITY},
                new long[] {Long.MAX_VALUE},
                new float[] {4});
        String wanted = """
                [3,0,0.5,2,0.1,9007199254740992,"9007199254740993","-9223372036854775808","NaN","-Infinity",\
                [1,"Infinity"],["9223372036854775807"],[4]]""";

        assertThat(json.reply(200, values).json()).isEqualTo(wanted);
        assertThat(json.reply(200, JsonMapper.shared().valueToTree(values)).json())
                .isEqualTo(wanted);
    }

    @Test
    void whatIsWrittenReadsBack() {
        Random random = new Random(1);
        for (int round = 0; round < 2_000; round++) {
            Pos pos = new Pos(random.nextInt(), random.nextInt(), random.nextInt());
            Sample sample = new Sample(
                    "мир" + (char) random.nextInt(0xD800),
                    random.nextInt(),
                    random.nextLong() >> random.nextInt(20),
                    List.of(Double.longBitsToDouble(random.nextLong()), (double) random.nextInt(), Double.NaN),
                    random.nextBoolean(),
                    Mode.VERY_LOUD,
                    CellBox.of(pos, new Pos(0, 0, 0)),
                    List.of(new Move(pos)),
                    null);

            assertThat(json.mapper().readValue(json.reply(200, sample).json(), Sample.class))
                    .isEqualTo(sample);
        }
    }

    @Test
    void noCorruptionOfABodyIsTakenForAFaultOfTheServer() {
        byte[] whole = """
                {"name":"a","count":1,"seed":"12","ray":[1.5,2],"flag":true,"mode":"plain",\
                "box":{"from":[1,2,3],"to":[4,5,6]},"steps":[{"to":[1,2,3],"op":"move"}],"extra":{"a":null}}""".getBytes(StandardCharsets.UTF_8);
        Random random = new Random(2);
        int refused = 0;
        for (int round = 0; round < 5_000; round++) {
            byte[] bytes =
                    Arrays.copyOf(whole, random.nextInt(4) == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? (byte) random.nextInt() : whole[random.nextInt(whole.length)];
            Throwable failure = catchThrowable(() -> json.mapper().readValue(bytes, Sample.class));
            if (failure != null) {
                refused++;
                assertThat(problems.of(failure).status()).as("%s", failure).isEqualTo(400);
            }
        }
        assertThat(refused).isGreaterThan(4_000);
    }

    @Test
    void failuresOfTheStoreKeepTheirMeaningInsideAFuture() {
        Problem held = problems.of(new CompletionException(new StoreException.LeaseHeld(Duration.ofMillis(2_100))));
        Problem damaged = problems.of(new CompletionException(new DamagedSectionException(1, 0, 0)));
        Problem unknown = problems.of(new IllegalStateException("a secret"));

        assertThat(held.status()).isEqualTo(503);
        assertThat(held.members()).containsEntry(Problem.RETRY_AFTER, 3L);
        assertThat(damaged.code()).isEqualTo("damaged-data");
        assertThat(damaged.detail()).contains("16,0,0");
        assertThat(unknown.status()).isEqualTo(500);
        assertThat(unknown.detail()).doesNotContain("secret");
    }

    private Problem problem(String text) {
        return problems.of(catchThrowable(() -> json.mapper().readValue(text, Sample.class)));
    }

    enum Mode {
        PLAIN,
        VERY_LOUD
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "op")
    @JsonSubTypes(@JsonSubTypes.Type(value = Move.class, name = "move"))
    sealed interface Step {}

    record Move(Pos to) implements Step {}

    record Sample(
            String name,
            @Nullable Integer count,
            @Nullable Long seed,
            @Nullable List<Double> ray,
            @Nullable Boolean flag,
            @Nullable Mode mode,
            @Nullable CellBox box,
            @Nullable List<Step> steps,
            @Nullable Object extra) {}
}

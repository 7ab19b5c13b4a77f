package dev.voxelyard.content.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.json.JsonMapper;

class LenientJsonTest {
    private static final JsonMapper STRICT = new JsonMapper();
    private static final List<String> GAPS =
            List.of("", " ", "\n", "\r\n", "\t", " # note\n", "// \"]\n", "/* ,\n} */");

    static Stream<Arguments> values() {
        return Stream.of(
                Arguments.of("+1", 1L),
                Arguments.of("0x1F", 31L),
                Arguments.of("-0x10", -16L),
                Arguments.of("0b101", 5L),
                Arguments.of("0o17", 15L),
                Arguments.of("1_000", 1000L),
                Arguments.of("007", 7L),
                Arguments.of("1.", 1.0),
                Arguments.of("1E2", 100.0),
                Arguments.of("0.999999999999999999", 1.0),
                Arguments.of("-9223372036854775808", Long.MIN_VALUE),
                Arguments.of("9223372036854775808", 0x1p63),
                Arguments.of("-inf", Double.NEGATIVE_INFINITY),
                Arguments.of("nan", Double.NaN),
                Arguments.of("null", null),
                Arguments.of("'it\\'s \"so\"'", "it's \"so\""),
                Arguments.of("'\\u0041\\x42\\103\\v'", "ABC\u000B"),
                Arguments.of("'\\320\\260'", "а"),
                Arguments.of("'\\ud83d\\ude00'", "😀"),
                Arguments.of("'\\ud83d!'", "\uFFFD!"),
                Arguments.of("'one \\\nline'", "one line"),
                Arguments.of("'http://a/*b*/#c'", "http://a/*b*/#c"));
    }

    @ParameterizedTest
    @MethodSource("values")
    void readsTheDialect(String text, Object expected) {
        assertThat(LenientJson.parse("[" + text + ",] and more")).isEqualTo(Collections.singletonList(expected));
    }

    @Test
    void keysKeepTheirLinesAndTheLastOfTwoCounts() {
        JsonObject object = LenientJson.parseObject("\n{ /* two\nlines */ \"a\": 1,\n\"b\": 2,\n\"a\": 3 }");
        assertThat(object).containsExactly(Map.entry("a", 3L), Map.entry("b", 2L));
        assertThat(List.of(object.lineOf("a"), object.lineOf("b"), object.lineOf("absent")))
                .containsExactly(5, 4, 2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "``| the end of the text", "12| Expected '{' or '['", "{a: 1}| a key in quotes",
                        "{'a' 1}| Expected ':'",
                "[1 2]| Expected ',' or ']', found '2'", "[,]| Expected a value", "[True]| 'True' is not",
                        "[1.2.3]| '1.2.3' is not",
                "['a| no closing quote", "['C:\\dir']| not an escape", "['\\u']| lacks its digits",
                        "[/* a| no closing '*/'"
            })
    void errorsGiveTheLineAndTheCause(String text, String cause) {
        assertThatThrownBy(() -> LenientJson.parse("\n\n" + text))
                .isInstanceOfSatisfying(
                        SyntaxException.class, error -> assertThat(error.line()).isEqualTo(3))
                .hasMessageContaining(cause);
    }

    @Test
    void hostileNestingAndNumbersAreErrors() {
        assertThatThrownBy(() -> LenientJson.parse("[".repeat(1_000_000))).hasMessageContaining("nested more than");
        assertThatThrownBy(() -> LenientJson.parse("{'a':".repeat(100_000))).hasMessageContaining("nested more than");
        assertThatThrownBy(() -> LenientJson.parse("[" + "9".repeat(1_000_000) + "]"))
                .hasMessageContaining("longer than");
    }

    @Test
    void readsWhatAStrictWriterWrote() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            Object value = container(random, 4);
            assertThat(LenientJson.parse(STRICT.writeValueAsString(value))).isEqualTo(value);
        }
    }

    @Test
    void commentsTrailingCommasAndNumberFormsChangeNoValue() {
        Random random = new Random(2);
        for (int round = 0; round < 2000; round++) {
            Object value = container(random, 4);
            String text = loosely(value, random);
            assertThat(LenientJson.parse(text)).as(text).isEqualTo(value);
        }
    }

    @Test
    void damagedTextParsesOrIsASyntaxErrorOnOneOfItsLines() {
        Random random = new Random(3);
        String noise = "{}[],:\"'\\/*#\n-+._0xeu9 \0";
        int errors = 0;
        for (int round = 0; round < 5000; round++) {
            StringBuilder text = new StringBuilder(loosely(container(random, 3), random));
            text.setCharAt(random.nextInt(text.length()), noise.charAt(random.nextInt(noise.length())));
            text.setLength(random.nextBoolean() ? text.length() : random.nextInt(text.length()));
            try {
                LenientJson.parse(text.toString());
            } catch (SyntaxException error) {
                errors++;
                assertThat(error.line())
                        .isBetween(
                                1, 1 + (int) text.chars().filter(c -> c == '\n').count());
            }
        }
        assertThat(errors).isGreaterThan(2000);
    }

    private static Object container(Random random, int depth) {
        List<Object> list = new ArrayList<>();
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = random.nextInt(5); i > 0; i--) {
            Object value = switch (random.nextInt(depth > 0 ? 7 : 5)) {
                case 0 -> random.nextLong() >> random.nextInt(64);
                case 1 -> Math.scalb(random.nextGaussian(), random.nextInt(2000) - 1000);
                case 2 -> text(random);
                case 3 -> random.nextBoolean();
                case 4 -> null;
                default -> container(random, depth - 1);
            };
            list.add(value);
            map.put(text(random), value);
        }
        return random.nextBoolean() ? list : map;
    }

    private static String text(Random random) {
        int[] points = "ab \"'\\/*#\n\t\0é\u044F😀".codePoints().toArray();
        return random.ints(random.nextInt(8), 0, points.length)
                .mapToObj(i -> Character.toString(points[i]))
                .collect(Collectors.joining());
    }

    private static String loosely(Object value, Random random) {
        String text;
        if (value instanceof List<?> list) {
            text = "["
                    + joined(
                            list.stream()
                                    .map(element -> loosely(element, random))
                                    .toList(),
                            random) + "]";
        } else if (value instanceof Map<?, ?> map) {
            List<String> members = map.entrySet().stream()
                    .map(member -> loosely(member.getKey(), random) + ":" + loosely(member.getValue(), random))
                    .toList();
            text = "{" + joined(members, random) + "}";
        } else if (value instanceof Long number) {
            int form = random.nextInt(4);
            text = (number < 0 ? "-" : "+")
                    + List.of("", "0x", "0o", "0b").get(form)
                    + BigInteger.valueOf(number)
                            .abs()
                            .toString(List.of(10, 16, 8, 2).get(form))
                            .replace("1", "1_");
        } else {
            text = STRICT.writeValueAsString(value);
        }
        return GAPS.get(random.nextInt(GAPS.size())) + text + GAPS.get(random.nextInt(GAPS.size()));
    }

    private static String joined(List<String> parts, Random random) {
        return String.join(",", parts) + (!parts.isEmpty() && random.nextBoolean() ? "," : "");
    }
}

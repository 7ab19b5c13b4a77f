package dev.voxelyard.engine.field;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldValuesTest {
    @Test
    void fieldsLieUnpaddedLargestFirstThenByName() {
        Field b = new Field("b", FieldType.INT8, 1);
        Field a = new Field("a", FieldType.INT8, 1);
        Field wide = new Field("z", FieldType.INT16, 2);
        FieldValues values = FieldValues.zeroed(new FieldLayout(List.of(b, a, wide)))
                .withLong(a, 0, 1)
                .withLong(b, 0, -2)
                .withLong(wide, 1, 0x0304);
        assertThat(values.toBytes()).containsExactly(0, 0, 4, 3, 1, -2);
    }

    @Test
    void aBlockHasRoomFor240Bytes() {
        Field full = new Field("full", FieldType.INT64, 30);
        assertThat(new FieldLayout(List.of(full)).bytes()).isEqualTo(240);
        assertThatThrownBy(() -> new FieldLayout(List.of(full, new Field("more", FieldType.CHAR, 1))))
                .hasMessage("The fields take 241 bytes; a block has 240");
    }

    @ParameterizedTest
    @CsvSource({
        "INT16, 231, INT8, RESET, 0",
        "INT16, 231, INT8, CLAMP, 127",
        "INT16, -231, INT8, CLAMP, -128",
        "INT16, -128, INT8, RESET, -128",
        "INT8, -5, INT64, RESET, -5",
        "INT64, 5000000000, INT32, CLAMP, 2147483647",
        "INT32, 7, FLOAT32, RESET, 7",
        "FLOAT64, 2.75, FLOAT32, RESET, 2.75",
        "FLOAT64, -2.75, INT8, RESET, -2",
        "FLOAT32, 300.5, INT8, RESET, 0",
        "FLOAT32, 300.5, INT8, CLAMP, 127",
        "FLOAT64, 1e30, INT64, RESET, 0",
        "FLOAT64, NaN, INT16, CLAMP, 0",
        "INT16, 200, CHAR, CLAMP, 127"
    })
    void aChangedTypeFollowsTheNewFieldsStrategy(
            FieldType from, double value, FieldType to, Field.Narrowing narrowing, double expected) {
        Field old = new Field("f", from, 1);
        Field now = new Field("f", to, 1, narrowing);
        FieldValues values = FieldValues.zeroed(new FieldLayout(List.of(old))).withDouble(old, 0, value);
        assertThat(values.convertedTo(new FieldLayout(List.of(now))).getDouble(now, 0))
                .isEqualTo(expected);
    }

    @Test
    void aChangedLayoutMatchesByNameAndCutsArraysAndTexts() {
        Field list = new Field("list", FieldType.INT16, 3);
        Field text = new Field("text", FieldType.CHAR, 8);
        Field gone = new Field("gone", FieldType.INT32, 1);
        FieldValues values = FieldValues.zeroed(new FieldLayout(List.of(list, text, gone)))
                .withLong(list, 0, 1)
                .withLong(list, 1, 2)
                .withLong(list, 2, 3)
                .withLong(gone, 0, 9)
                .withText(text, "мир".getBytes(UTF_8));
        FieldLayout next = new FieldLayout(List.of(
                new Field("list", FieldType.INT8, 2),
                new Field("text", FieldType.CHAR, 5),
                new Field("new", FieldType.INT8, 1)));
        assertThat(values.convertedTo(next)).hasToString("[text=ми, list=[1, 2], new=0]");
    }

    @Test
    void integersWrapAndRoundTripAtEveryWidth() {
        Random random = new Random(3);
        for (int i = 0; i < 500; i++) {
            long value = random.nextLong() >> random.nextInt(64);
            assertThat(Stream.of(FieldType.INT8, FieldType.INT16, FieldType.INT32, FieldType.INT64)
                            .map(type -> {
                                Field field = new Field("f", type, 3);
                                return FieldValues.zeroed(new FieldLayout(List.of(field)))
                                        .withLong(field, 1, value)
                                        .getLong(field, 1);
                            }))
                    .containsExactly((long) (byte) value, (long) (short) value, (long) (int) value, value);
        }
    }
}

package dev.voxelyard.service.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class JsonWeightTest {
    @Test
    void objectsWeighMoreThanTheSameCharactersInAString() {
        String objects = "{},".repeat(1000);

        assertThat(weigh(objects, 4096)).isGreaterThan(30L * objects.length());
        assertThat(weigh("\"\\\"" + objects + "\"", 4096)).isLessThan(5L * objects.length());
    }

    @Test
    void theWeightDoesNotDependOnWhereTheTextIsCut() {
        String text = "{\"a\\\\\": [\"\\\"{\", {}]}";

        assertThat(weigh(text, 1)).isEqualTo(weigh(text, 4096));
    }

    private static long weigh(String text, int partBytes) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        JsonWeight weight = new JsonWeight();
        long total = 0;
        for (int at = 0; at < bytes.length; at += partBytes) {
            total += weight.of(bytes, at, Math.min(partBytes, bytes.length - at));
        }
        return total;
    }
}

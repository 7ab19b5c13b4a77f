package dev.voxelyard.service.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private final Limits limits = Limits.defaults();

    @Test
    void aBoxAtTheLimitPassesAndOnePastItNamesTheSetting() {
        limits.checkBox(new CellBox(0, 0, 0, 255, 255, 255));

        assertThatThrownBy(() -> limits.checkBox(new CellBox(0, 0, 0, 256, 255, 255)))
                .hasMessage(
                        "The box has 16,842,752 cells; the limit is 16,777,216 cells (the setting VOXELYARD_LIMITS_CELLS).");
        assertThatThrownBy(() -> limits.checkBox(new CellBox(0, 0, 0, 65_536, 0, 0)))
                .hasMessageContaining("VOXELYARD_LIMITS_COLUMNS");
    }

    @Test
    void extremeNumbersDoNotWrapAround() {
        assertThatThrownBy(() -> limits.checkPosition(new Pos(Integer.MIN_VALUE, 0, 0)))
                .hasMessageContaining("VOXELYARD_LIMITS_COORDINATE");
        assertThatThrownBy(
                        () -> limits.checkBox(new CellBox(0, Integer.MIN_VALUE, 0, 65_535, Integer.MAX_VALUE, 65_535)))
                .hasMessageContaining("VOXELYARD_LIMITS_CELLS");
    }

    @Test
    void theManualListsEveryLimitWithItsDefault() throws IOException {
        List<String> manual = Files.readAllLines(Path.of("../docs/configuration.md"));
        for (Limit limit : Limit.values()) {
            List<String> rows = manual.stream()
                    .filter(line -> line.startsWith("| `" + limit.setting() + "` |"))
                    .toList();
            assertThat(rows).as(limit.setting()).hasSize(1);
            if (limit != Limit.MEMORY_BYTES) {
                String listed = rows.get(0).split("\\|", -1)[2].replace("`", "");
                Limits asListed = new Limits(asked -> asked == limit ? listed : null);
                assertThat(asListed.get(limit)).as(limit.setting()).isEqualTo(limits.get(limit));
            }
        }
    }
}

package dev.voxelyard.service.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearestNamesTest {
    private static final List<String> KNOWN =
            List.of("base:sand", "base:stone", "base:wooden_door", "base:grass", "base:glass", "core:air");

    @ParameterizedTest
    @CsvSource({"base:ston, base:stone", "stone, base:stone", "BASE:Glass, base:glass", "base:air, core:air"})
    void theLikelyNameComesFirst(String unknown, String meant) {
        assertThat(NearestNames.to(unknown, KNOWN)).hasSize(3).startsWith(meant);
    }
}

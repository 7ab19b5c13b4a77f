package dev.voxelyard.scripting.voxelcore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.voxelyard.content.text.LenientJson;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptLimits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds the scripts to what VoxelCore itself returned for the chunks in {@code conformance/cases}. */
class ConformanceTest {
    private static final Path FOLDER = Path.of("../conformance");

    @TestFactory
    Stream<DynamicTest> eachCaseGivesWhatVoxelCoreGave() throws IOException {
        ScriptedWorld world = new ScriptedWorld(ScriptLimits.DEFAULT, ScriptedWorld.packsIn(FOLDER.resolve("packs")));
        List<String> names;
        try (Stream<Path> files = Files.list(FOLDER.resolve("cases"))) {
            names = files.map(file -> file.getFileName().toString().replace(".lua", ""))
                    .sorted()
                    .toList();
        }
        assertThat(names).isNotEmpty();
        return names.stream()
                .map(name -> DynamicTest.dynamicTest(name, () -> {
                    Object expected = LenientJson.parse(Files.readString(FOLDER.resolve("expected/" + name + ".json")));
                    // The distances of rays and hitboxes are recorded in steps of 0.001, and may differ by one.
                    double slack = name.startsWith("fields") ? 1e-12 : 0.0011;
                    assertAlike(
                            name,
                            expected,
                            world.lua(Files.readString(FOLDER.resolve("cases/" + name + ".lua"))),
                            slack);
                    assertThat(world.printed()).isEmpty();
                }));
    }

    private static void assertAlike(String place, Object expected, Object actual, double slack) {
        if (expected instanceof Map<?, ?> wanted && actual instanceof Map<?, ?> got) {
            assertThat(Set.<Object>copyOf(got.keySet())).as(place).isEqualTo(wanted.keySet());
            wanted.forEach((key, value) -> assertAlike(place + "." + key, value, got.get(key), slack));
        } else if (expected instanceof List<?> wanted && actual instanceof List<?> got && wanted.size() == got.size()) {
            for (int index = 0; index < wanted.size(); index++) {
                assertAlike(place + "[" + index + "]", wanted.get(index), got.get(index), slack);
            }
        } else if (expected instanceof Number wanted && actual instanceof Number got) {
            assertThat(got.doubleValue()).as(place).isCloseTo(wanted.doubleValue(), within(slack));
        } else {
            assertThat(actual).as(place).isEqualTo(expected);
        }
    }
}

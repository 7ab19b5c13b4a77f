package dev.voxelyard.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

class FuzzTest {
    private static final int RUNS = 2000;
    private static final int SEEDS_EACH = 8;

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    @Test
    void everyParserTakesOrRefusesWhatTheFuzzerMakes() throws IOException, InterruptedException {
        List<String> names = List.copyOf(Targets.all().keySet());

        Campaign run = Campaign.of(names, SEEDS_EACH, folder, Campaign.brief(RUNS));

        System.out.println(run.summary());
        assertThat(run.status()).as(run.summary()).isZero();
        for (String name : names) {
            assertThat(run.summary()).containsPattern(name + ": [1-9]\\d* taken");
        }
        assertThat(coverage(run, "DONE")).isGreaterThan(coverage(run, "INITED"));
    }

    @Test
    void coverageLeadsTheFuzzerToRunawayMemory() throws IOException, InterruptedException {
        Campaign run = Campaign.run(FlawedParser.class, folder, Campaign.brief(2_000_000));

        assertThat(run.status()).isNotZero();
        assertThat(run.output()).contains("OutOfMemoryError", "FlawedParser.fuzzerTestOneInput");
    }

    @Test
    void aStrayExceptionAndRunawayTimeAreFindings() {
        Harness harness = new Harness(Map.of("number", new Numbers()), Duration.ofMillis(1));

        assertThatThrownBy(() -> harness.run(Harness.input("number", "x", new byte[0])))
                .isInstanceOf(NumberFormatException.class);
        assertThatThrownBy(() -> harness.run(Harness.input("number", "3000000", new byte[0])))
                .hasMessageContaining("An input of 15 bytes took");
    }

    private static int coverage(Campaign run, String stage) {
        Matcher line = Pattern.compile(stage + "\\s+cov: (\\d+)").matcher(run.output());
        assertThat(line.find()).isTrue();
        return Integer.parseInt(line.group(1));
    }

    /** Does as much work as its file's name says. */
    private static final class Numbers implements Target {
        @Override
        public Map<String, byte[]> seeds() {
            return Map.of();
        }

        @Override
        public boolean read(String name, byte[] bytes) {
            return new Random(1).doubles(Integer.parseInt(name)).sum() > 0;
        }
    }
}

package dev.voxelyard.content.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.content.TestPack;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadOrderTest {
    @Test
    void dependenciesAreAddedAndComeFirst() {
        assertThat(order(
                        List.of("top", "solo"),
                        pack("top", "!mid", "core"),
                        pack("mid", "low"),
                        pack("low"),
                        pack("solo"),
                        pack("idle")))
                .containsExactly("solo", "low", "mid", "top");
    }

    @Test
    void anOptionalDependencyComesIfInstalledAndAWeakOneOnlyOrders() {
        Pack[] packs = {pack("top", "?here", "?absent", "~weak"), pack("here"), pack("weak", "low"), pack("low")};
        assertThat(order(List.of("top"), packs)).containsExactly("here", "top");
        assertThat(order(List.of("top", "weak"), packs)).endsWith("weak", "top");
    }

    @Test
    void baseLoadsBeforePacksThatDoNotNameIt() {
        assertThat(order(List.of("aa", "bb"), pack("aa"), pack("bb", "base@0.1"), pack("base")))
                .containsExactly("base", "aa", "bb");
    }

    @Test
    void aWeakDependencyGivesWayInACircle() {
        assertThat(order(List.of("aa"), pack("aa", "bb"), pack("bb", "~aa"))).containsExactly("bb", "aa");
    }

    @Test
    void refusalsNameTheirCause() {
        assertThatThrownBy(() -> order(List.of("stonez"), pack("stones"), pack("other")))
                .hasMessage("There is no pack 'stonez'; did you mean 'stones'?");
        assertThatThrownBy(() -> order(List.of("aa"), pack("aa", "lib")))
                .hasMessageContaining("'aa' needs the pack 'lib'");
        assertThatThrownBy(() -> order(List.of("aa"), pack("aa", "lib@>=2.0"), pack("lib")))
                .hasMessageContaining(">=2.0, but version 1.2");
        assertThatThrownBy(() -> order(List.of("aa"), pack("aa", "bb"), pack("bb", "cc"), pack("cc", "bb")))
                .hasMessageEndingWith(": bb -> cc -> bb");
    }

    @ParameterizedTest
    @CsvSource({
        "*, beta, true",
        "1.2, 1.2.0, true",
        "=1.2, 1.3, false",
        ">=1.2, 1.10, true",
        ">=1.2, 1.2, true",
        ">1.2, 1.2, false",
        "<2.0, 1.9.9, true",
        "<=1.2, 1.2.1, false",
        "1.0-rc, 1.0-rc, true",
        ">=1.0, 2.0-rc, false"
    })
    void versionsCompareAsNumbers(String wanted, String actual, boolean accepted) {
        assertThat(new Dependency("lib", Dependency.Kind.REQUIRED, wanted).accepts(actual))
                .isEqualTo(accepted);
    }

    private static Pack pack(String id, String... dependencies) {
        return new TestPack(id, dependencies).build();
    }

    private static List<String> order(List<String> wanted, Pack... installed) {
        Map<String, Pack> byId = Arrays.stream(installed).collect(Collectors.toMap(Pack::id, pack -> pack));
        return LoadOrder.of(wanted, byId).stream().map(Pack::id).toList();
    }
}

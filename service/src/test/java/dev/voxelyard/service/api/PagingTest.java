package dev.voxelyard.service.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class PagingTest {
    @Test
    void cursorsWalkAnyListOnceAndFitAUrl() {
        Random random = new Random(3);
        for (int round = 0; round < 200; round++) {
            Set<String> names = new TreeSet<>();
            random.ints(random.nextInt(30), 1, 0x500).forEach(letter -> names.add("a/?" + Character.toString(letter)));
            int limit = 1 + random.nextInt(10);
            List<String> walked = new ArrayList<>();
            String cursor = "";
            while (cursor != null) {
                assertThat(cursor).matches("[\\w-]*");
                Page<String> page = Paging.of(limit, cursor).slice(new HashSet<>(names), name -> name);
                assertThat(page.items()).hasSize(Math.min(limit, names.size() - walked.size()));
                walked.addAll(page.items());
                cursor = page.next();
                assertThat(cursor == null).isEqualTo(walked.size() == names.size());
            }
            assertThat(walked).containsExactlyElementsOf(names);
        }
    }

    @Test
    void aCursorOfAnotherKindIsRefused() {
        assertThatThrownBy(() -> Paging.of(null, "abcd")).hasMessageContaining("'abcd'");
        assertThatThrownBy(() -> Paging.of(null, Paging.cursor("name")).afterNumber(0))
                .isInstanceOf(ApiException.class);
    }
}

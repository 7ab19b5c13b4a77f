package dev.voxelyard.service.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.service.api.Limit;
import org.junit.jupiter.api.Test;

class ClaimTest {
    private static final long MEBIBYTE = 1 << 20;

    private final MemoryBudget budget = new MemoryBudget(8 * MEBIBYTE);
    private final Claim claim = new Claim(budget);

    @Test
    void whatDoesNotFitIsRefusedAndAsksForRelief() {
        claim.take(5 * MEBIBYTE);
        long used = budget.used();
        assertThat(budget.needsRelief()).isFalse();

        assertThatThrownBy(() -> new Claim(budget).take(5 * MEBIBYTE))
                .hasMessageContaining(Limit.MEMORY_BYTES.setting());
        assertThat(budget.used()).isEqualTo(used);
        assertThat(budget.needsRelief()).isTrue();
    }

    @Test
    void aSmallCallIsTakenWhenTheBudgetIsSpent() {
        budget.charge(8 * MEBIBYTE);

        claim.take(1000);

        assertThat(budget.used()).isEqualTo(8 * MEBIBYTE);
    }

    @Test
    void aReplyAfterTheCloseGivesNothingBackTwice() {
        claim.take(MEBIBYTE);

        claim.close();
        claim.count(-MEBIBYTE);

        assertThat(budget.used()).isZero();
    }
}

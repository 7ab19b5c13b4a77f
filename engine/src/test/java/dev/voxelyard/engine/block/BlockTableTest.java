package dev.voxelyard.engine.block;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BlockTableTest {
    private static final BlockDefinition A = BlockDefinition.builder("p:a").build();
    private static final BlockDefinition B = BlockDefinition.builder("p:b").build();

    @Test
    void numbersOutliveTheirPacks() {
        BlockTable first = new BlockTable(Catalog.of(A));
        BlockTable second = new BlockTable(first.names(), Catalog.of(B));
        BlockTable third = new BlockTable(second.names(), Catalog.of(B, A));

        assertThat(second.names()).containsExactly("core:air", "p:a", "p:b");
        assertThat(second.isPlaceholder(1)).isTrue();
        assertThat(third.names()).isEqualTo(second.names());
        assertThat(third.get(1)).isSameAs(A);
        assertThat(third.isPlaceholder(1)).isFalse();
    }
}

package dev.voxelyard.engine.light;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Catalog;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Lighting;
import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** One block for each way of treating light. */
final class TestBlocks {
    static final int STONE = Cell.of(1, 0);
    static final int GLASS = Cell.of(2, 0);
    static final int LEAVES = Cell.of(3, 0);
    static final int SKYLIGHT = Cell.of(4, 0);
    static final int LAMP = Cell.of(5, 0);
    static final int TORCH = Cell.of(6, 0);
    static final int EMBER = Cell.of(7, 0);

    static final List<Lighting> LIGHTINGS = List.of(
            Lighting.OPAQUE,
            Lighting.CLEAR,
            new Lighting(0, 0, 0, true, false),
            new Lighting(0, 0, 0, false, true),
            new Lighting(15, 9, 0, false, false),
            new Lighting(6, 13, 15, true, true),
            new Lighting(1, 2, 4, true, false));

    static final BlockTable TABLE = table(LIGHTINGS);

    private TestBlocks() {}

    static BlockTable table(List<Lighting> lightings) {
        BlockDefinition[] blocks = new BlockDefinition[lightings.size()];
        Arrays.setAll(
                blocks,
                i -> BlockDefinition.builder("test:block" + i)
                        .lighting(lightings.get(i))
                        .build());
        return new BlockTable(Catalog.of(blocks));
    }

    /** Fills the part of a box that lies in the given columns and is not damaged, and says what changed. */
    static List<SectionChange> fill(Map<Long, Column> world, CellBox box, int cell) {
        List<SectionChange> changes = new ArrayList<>();
        box.forEachSectionPart(part -> {
            Column column = world.get(ColumnKey.ofCell(part.minX(), part.minZ()));
            int sy = part.minY() >> 4;
            Section before = column == null ? null : column.section(sy);
            if (before != null) {
                before.freeze();
                column.writable(sy).fill(part, cell);
                SectionChange change = SectionChange.between(column.cx(), sy, column.cz(), before, column.section(sy));
                if (change != null) {
                    changes.add(change);
                }
            }
        });
        return changes;
    }
}

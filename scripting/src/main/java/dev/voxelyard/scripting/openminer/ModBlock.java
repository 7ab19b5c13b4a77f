package dev.voxelyard.scripting.openminer;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.field.Field;
import dev.voxelyard.engine.field.FieldLayout;
import dev.voxelyard.engine.field.FieldType;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A block of a mod, with what only its scripts need.
 *
 * @param digging by state
 * @param tickChance that of its being ticked in each tick
 */
public record ModBlock(
        BlockDefinition definition,
        DataWord data,
        List<Digging> digging,
        double tickChance,
        @Nullable Handler placed,
        @Nullable Handler destroyed,
        @Nullable Handler activated,
        @Nullable Handler tick) {
    /** Whether scripts gave the cell block data, the width of its inventory, and its meta values as a JSON object. */
    public static final Field HAS_DATA = new Field("has_data", FieldType.INT8, 1);

    public static final Field WIDTH = new Field("inventory_width", FieldType.INT16, 1);
    public static final Field META = new Field("meta", FieldType.CHAR, FieldLayout.MAX_BYTES - 3);
    public static final FieldLayout FIELDS = new FieldLayout(List.of(HAS_DATA, WIDTH, META));

    /** The time to mine the block in a cell with a tool. */
    public double secondsWith(Tool tool, int cell) {
        int state = definition.appearance().variantOf(cell);
        return digging.get(state < digging.size() ? state : 0).seconds(tool, definition.tags());
    }

    /** How hard a block is, and the mask of the capabilities that suit it. */
    public record Digging(double hardness, int requirements) {
        double seconds(Tool tool, Set<String> groups) {
            boolean suits = (tool.capability() & requirements) != 0
                    || (tool.capability() | requirements) == 0
                    || !Collections.disjoint(tool.effectiveOn(), groups);
            return suits ? 1.5 * hardness / tool.speed() : 5 * hardness;
        }
    }

    /** What an item does to mining. */
    public record Tool(double speed, int capability, Set<String> effectiveOn) {
        public static final Tool HAND = new Tool(1, 0, Set.of());
    }
}

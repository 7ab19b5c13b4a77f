package dev.voxelyard.protocol.api;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.voxelyard.engine.space.Pos;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A changed cell, as it is afterwards.
 *
 * @param fieldsListed whether {@code fields} says anything. If so, null means that the cell has none
 * @param inventoryListed the same for {@code inventory}
 */
public record CellChange(
        Pos pos,
        String block,
        int state,
        boolean fieldsListed,
        @Nullable Map<String, Object> fields,
        boolean inventoryListed,
        @Nullable List<SlotInfo> inventory) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static CellChange of(Wire wire) {
        return new CellChange(
                wire.pos, wire.block, wire.state, wire.fieldsListed, wire.fields, wire.inventoryListed, wire.inventory);
    }

    /** Only a setter can tell a null member from an absent one. */
    static final class Wire {
        private final Pos pos;
        private final String block;
        private final int state;
        private boolean fieldsListed;
        private @Nullable Map<String, Object> fields;
        private boolean inventoryListed;
        private @Nullable List<SlotInfo> inventory;

        @JsonCreator
        Wire(@JsonProperty("pos") Pos pos, @JsonProperty("block") String block, @JsonProperty("state") int state) {
            this.pos = pos;
            this.block = block;
            this.state = state;
        }

        @JsonProperty("fields")
        void listFields(@Nullable Map<String, Object> values) {
            fieldsListed = true;
            fields = values;
        }

        @JsonProperty("inventory")
        void listInventory(@Nullable List<SlotInfo> slots) {
            inventoryListed = true;
            inventory = slots;
        }
    }
}

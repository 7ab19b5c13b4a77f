package dev.voxelyard.content.exchange.schem;

import dev.voxelyard.content.exchange.CellData;
import dev.voxelyard.content.exchange.ExchangeException;
import dev.voxelyard.engine.field.Field;
import dev.voxelyard.engine.field.FieldLayout;
import dev.voxelyard.engine.field.FieldType;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.item.InventoryCodec;
import dev.voxelyard.engine.item.InventoryException;
import dev.voxelyard.engine.space.Pos;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import net.kyori.adventure.nbt.BinaryTagTypes;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import org.jspecify.annotations.Nullable;

/**
 * Fields and inventories as a schematic's block entities. Those of Minecraft are only counted.
 *
 * <pre>
 * {Id: "voxelyard:block", Pos: [x, y, z], Data: {
 *     VoxelyardFields: {NAME: {Type: "int32", Value: the little-endian bytes}, ...},
 *     VoxelyardInventory: the bytes of {@link InventoryCodec}}}
 * </pre>
 */
final class BlockEntities {
    private static final String FIELDS = "VoxelyardFields";
    private static final String INVENTORY = "VoxelyardInventory";
    private static final int MAX_HEAP_BYTES = 64 << 20;
    private static final int BYTES_PER_CELL = 400;
    private static final int BYTES_PER_FIELD = 200;
    private static final int MAX_INVENTORY_BYTES = 4 << 20;

    /** Their positions are offsets from the lowest corner. */
    final List<CellData> own = new ArrayList<>();

    int foreign;

    private final Map<FieldLayout, FieldLayout> layouts = new HashMap<>();
    private long heapBytes;
    private @Nullable Pos pos;
    private @Nullable FieldValues fields;
    private @Nullable Inventory inventory;

    static void write(CellData data, Pos corner, DataOutput out) throws IOException {
        CompoundBinaryTag.Builder parts = CompoundBinaryTag.builder();
        FieldValues values = data.fields();
        if (values != null) {
            CompoundBinaryTag.Builder byName = CompoundBinaryTag.builder();
            ByteBuffer bytes = ByteBuffer.wrap(values.toBytes());
            for (Field field : values.layout().fields()) {
                byte[] value = new byte[field.bytes()];
                bytes.get(value);
                byName.put(
                        field.name(),
                        CompoundBinaryTag.builder()
                                .putString("Type", field.type().label())
                                .putByteArray("Value", value)
                                .build());
            }
            parts.put(FIELDS, byName.build());
        }
        Inventory held = data.inventory();
        if (held != null) {
            parts.putByteArray(INVENTORY, InventoryCodec.encode(held.withId(Inventory.NO_ID)));
        }
        Pos offset = data.pos().plus(-corner.x(), -corner.y(), -corner.z());
        BinaryTagTypes.COMPOUND.write(
                CompoundBinaryTag.builder()
                        .putString("Id", "voxelyard:block")
                        .putIntArray("Pos", new int[] {offset.x(), offset.y(), offset.z()})
                        .put("Data", parts.build())
                        .build(),
                out);
    }

    void read(NbtInput in, int type) throws IOException {
        pos = null;
        fields = null;
        inventory = null;
        if (type == NbtInput.COMPOUND) {
            in.compound((name, inner) -> member(in, name, inner));
        } else {
            in.skip(type);
        }
        if (fields == null && inventory == null) {
            foreign++;
            return;
        }
        if (pos == null) {
            throw ExchangeException.damaged("a block entity has no position");
        }
        charge(BYTES_PER_CELL + (inventory == null ? 0 : inventory.heapBytes()));
        own.add(new CellData(pos, fields, inventory));
    }

    private void member(NbtInput in, String name, int type) throws IOException {
        if (type == NbtInput.INT_ARRAY && name.equals("Pos")) {
            int length = in.length();
            pos = length == 3 ? new Pos(in.integer(), in.integer(), in.integer()) : null;
            in.skipBytes(length == 3 ? 0 : 4L * length);
        } else if (type == NbtInput.COMPOUND && name.equals("Data")) {
            in.compound((inner, innerType) -> member(in, inner, innerType));
        } else if (type == NbtInput.COMPOUND && name.equals(FIELDS)) {
            fields = fields(in);
        } else if (type == NbtInput.BYTE_ARRAY && name.equals(INVENTORY)) {
            try {
                inventory =
                        InventoryCodec.decode(bytes(in, MAX_INVENTORY_BYTES)).withId(Inventory.NO_ID);
            } catch (InventoryException e) {
                throw ExchangeException.damaged("an inventory cannot be read (" + e.getMessage() + ")");
            }
        } else {
            in.skip(type);
        }
    }

    private FieldValues fields(NbtInput in) throws IOException {
        Map<Field, byte[]> values = new HashMap<>();
        try {
            in.compound((name, type) -> {
                if (type != NbtInput.COMPOUND || values.size() == FieldLayout.MAX_BYTES) {
                    throw new IllegalArgumentException("they are too many, or one is not a compound");
                }
                StoredField stored = new StoredField();
                in.compound((key, keyType) -> stored.member(in, key, keyType));
                values.put(stored.named(name), stored.value);
            });
            FieldLayout layout = layouts.computeIfAbsent(new FieldLayout(values.keySet()), first -> {
                first.fields()
                        .forEach(field ->
                                charge(BYTES_PER_FIELD + 2L * field.name().length()));
                return first;
            });
            ByteBuffer bytes = ByteBuffer.allocate(layout.bytes());
            layout.fields().forEach(field -> bytes.put(Objects.requireNonNull(values.get(field))));
            return FieldValues.of(layout, bytes.array());
        } catch (IllegalArgumentException e) {
            throw ExchangeException.damaged("a block's fields cannot be read (" + e.getMessage() + ")");
        }
    }

    private void charge(long bytes) {
        heapBytes += bytes;
        if (heapBytes > MAX_HEAP_BYTES) {
            throw NbtInput.tooComplex("holds more than " + (MAX_HEAP_BYTES >> 20)
                    + " MiB of fields and inventories; export and import its box in parts");
        }
    }

    private static byte[] bytes(NbtInput in, int most) throws IOException {
        int length = in.length();
        if (length > most) {
            throw ExchangeException.damaged("a block holds " + length + " bytes where the most is " + most);
        }
        return in.bytes(length);
    }

    private static final class StoredField {
        private static final int MAX_NAME = 256;

        private @Nullable FieldType type;
        private byte[] value = {};

        void member(NbtInput in, String key, int keyType) throws IOException {
            if (keyType == NbtInput.STRING && key.equals("Type")) {
                type = FieldType.ofLabel(in.string());
            } else if (keyType == NbtInput.BYTE_ARRAY && key.equals("Value")) {
                value = bytes(in, FieldLayout.MAX_BYTES);
            } else {
                in.skip(keyType);
            }
        }

        Field named(String name) {
            if (type == null || value.length % type.bytes != 0 || name.length() > MAX_NAME) {
                throw new IllegalArgumentException("one has no fit name, type or value");
            }
            return new Field(name, type, value.length / type.bytes);
        }
    }
}

package dev.voxelyard.persistence.format;

import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.item.InventoryCodec;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.StoredInventory;
import org.jspecify.annotations.Nullable;

/** The inventory of a cell, in the form of {@link InventoryCodec}. */
public final class InventoryFormat {
    private InventoryFormat() {}

    public static byte[] encode(long world, StoredInventory stored) {
        ByteWriter out = new ByteWriter();
        write(out, stored.inventory());
        return Envelope.ofInventory(world, stored.pos()).seal(out.toBytes());
    }

    public static Inventory decode(long world, Pos pos, byte[] blob) {
        return Envelope.ofInventory(world, pos).read(blob, in -> InventoryCodec.decode(in.sized()));
    }

    /** Sized bytes, of which there are none for no inventory. */
    static void write(ByteWriter out, @Nullable Inventory inventory) {
        out.sized(inventory == null ? new byte[0] : InventoryCodec.encode(inventory));
    }

    static @Nullable Inventory read(ByteReader in) {
        byte[] bytes = in.sized();
        return bytes.length == 0 ? null : InventoryCodec.decode(bytes);
    }
}

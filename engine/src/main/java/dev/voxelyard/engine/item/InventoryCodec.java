package dev.voxelyard.engine.item;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The stored form of an inventory. Empty slots take no room.
 *
 * <pre>
 * u8 version, id, size, number of stacks, then for each: slot, item's name, count, {@link ItemData data}
 * </pre>
 */
public final class InventoryCodec {
    private static final int VERSION = 1;

    private InventoryCodec() {}

    public static byte[] encode(Inventory inventory) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(VERSION);
        Packing.writeUnsigned(out, inventory.id());
        Packing.writeUnsigned(out, inventory.size());
        Packing.writeUnsigned(
                out,
                inventory.slots().stream().filter(stack -> !stack.isEmpty()).count());
        for (int slot = 0; slot < inventory.size(); slot++) {
            ItemStack stack = inventory.get(slot);
            if (!stack.isEmpty()) {
                Packing.writeUnsigned(out, slot);
                Packing.writeText(out, stack.item());
                Packing.writeUnsigned(out, stack.count());
                stack.data().writeTo(out);
            }
        }
        return out.toByteArray();
    }

    /** Throws {@link InventoryException} if the bytes are not an inventory of a known version. */
    public static Inventory decode(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        try {
            int version = in.get();
            if (version != VERSION) {
                throw new InventoryException("A stored inventory has the unknown format version " + version);
            }
            long id = Packing.readUnsigned(in);
            int size = Packing.readUpTo(in, Inventory.MAX_SLOTS);
            List<ItemStack> slots = new ArrayList<>(Collections.nCopies(size, ItemStack.EMPTY));
            for (int left = Packing.readUpTo(in, size); left > 0; left--) {
                int slot = Packing.readUpTo(in, size - 1);
                String item = Packing.readText(in);
                int count = Packing.readUpTo(in, Integer.MAX_VALUE);
                slots.set(slot, new ItemStack(item, count, ItemData.ofStored(Packing.readBytes(in))));
            }
            if (in.hasRemaining()) {
                throw new InventoryException("A stored inventory has bytes after its end");
            }
            return new Inventory(id, slots);
        } catch (BufferUnderflowException cutShort) {
            throw new InventoryException("A stored inventory is cut short");
        }
    }
}

package dev.voxelyard.engine.inventory;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.item.InventoryException;
import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.Feature;
import dev.voxelyard.engine.world.IdCounter;
import dev.voxelyard.engine.world.InventoryPlaces;
import dev.voxelyard.engine.world.Records;
import dev.voxelyard.engine.world.World;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * All of a world's inventories, by id. One is kept in a cell, or stored by itself (a player's), or transient (a
 * script's). Changes to the first two kinds join the open change set, so a move between them is committed whole or not
 * at all. A call that throws {@link InventoryException} has changed nothing.
 */
public final class Inventories implements Feature {
    private static final String RECORD_KIND = "inventory";

    private final World world;
    private final InventoryPlaces places;
    private final IdCounter ids;
    private final StoredInventories stored;
    private final TransientInventories transients = new TransientInventories();
    private BlockTable typesOf;
    private ItemTypes types;
    private long changeCount;

    private Inventories(World world) {
        this.world = world;
        this.places = world.grid().inventoryPlaces();
        this.ids = counter(world.records());
        this.stored = new StoredInventories(world.records());
        this.typesOf = world.blocks();
        this.types = new ItemTypes(typesOf.catalog());
        places.listen(transients::remove, transients::keepFallen);
    }

    /** The world's feature, which is made on first use. */
    public static Inventories of(World world) {
        return world.features().get(Inventories.class, () -> new Inventories(world));
    }

    /** Says where the ids go on from, in the records of a world that is not open. */
    public static void startIdsAt(Records records, long first) {
        counter(records).storeBound(first);
    }

    private static IdCounter counter(Records records) {
        return new IdCounter(records, "inventory", 1024);
    }

    /** The record that holds a stored inventory, in the form of {@link InventoryCodec}. */
    public static RecordKey recordOf(long id) {
        return new RecordKey(RECORD_KIND, Long.toString(id));
    }

    /** The item types that the world has now. */
    @SuppressWarnings("ReferenceEquality") // A table is replaced, never changed.
    public ItemTypes types() {
        if (typesOf != world.blocks()) {
            typesOf = world.blocks();
            types = new ItemTypes(typesOf.catalog());
        }
        return types;
    }

    /** Rises with each change to a slot, and never falls. Compare it before and after a handler. */
    public long changeCount() {
        return changeCount;
    }

    /** Makes an inventory that is stored with the world until it is {@link #remove removed}. */
    public long createStored(int size) {
        Inventory inventory = Inventory.empty(Inventory.NO_ID, size).withId(ids.take());
        stored.put(inventory);
        return inventory.id();
    }

    /** Makes an inventory that lasts until it is removed or bound to a block, or the world leaves memory. */
    public long createTransient(int size) {
        return copyTransient(Inventory.empty(Inventory.NO_ID, size));
    }

    /** Makes a transient inventory with the same slots as another. */
    public long copyTransient(Inventory original) {
        transients.requireRoom(original.heapBytes());
        Inventory copy = original.withId(ids.take());
        transients.put(copy);
        return copy.id();
    }

    public boolean isTransient(long id) {
        return places.find(id) == null && transients.find(id) != null;
    }

    /** Removes a stored or transient inventory with its items. A block's stays. */
    public void remove(long id) {
        if (stored.find(id) != null) {
            stored.remove(id);
        }
        transients.remove(id);
    }

    /** The inventory as it is now; null if there is none, or its cell is not loaded. */
    public @Nullable Inventory find(long id) {
        Pos pos = places.find(id);
        if (pos != null) {
            return world.inventory(pos);
        }
        Inventory found = transients.find(id);
        return found != null ? found : stored.find(id);
    }

    /** As {@link #find}, but throws if there is none. */
    public Inventory get(long id) {
        Inventory found = find(id);
        if (found == null) {
            throw new InventoryException("inventory not found: " + id);
        }
        return found;
    }

    public ItemStack get(long id, int slot) {
        return get(id).get(slot);
    }

    /** Replaces what a slot holds. The count may pass the item's stack size. */
    public void set(long id, int slot, ItemStack stack) {
        put(get(id).with(slot, stack));
    }

    /** Replaces all slots of the inventory that has the same id. */
    public void put(Inventory inventory) {
        transients.requireRoom(transientGrowth(inventory));
        write(inventory);
    }

    /** Adds empty slots, if it has fewer than {@code size}. */
    public void grow(long id, int size) {
        put(get(id).grownTo(size));
    }

    /** Adds items, first onto stacks of their kind, and gives the number that found no room. */
    public int add(long id, ItemStack stack) {
        Inventory.Added added = get(id).add(stack, types().stackSize(stack.item()), slot -> true);
        put(added.inventory());
        return added.left();
    }

    /**
     * Moves at most {@code most} items from a slot into the slots that pass a test, and gives the number that fitted.
     */
    public int move(long from, int slot, int most, long to, IntPredicate targets) {
        ItemStack stack = get(from, slot);
        ItemStack offered = stack.withCount(Math.min(most, stack.count()));
        Inventory.Added added = get(to).add(
                        offered,
                        types().stackSize(stack.item()),
                        target -> (from != to || target != slot) && targets.test(target));
        int moved = offered.count() - added.left();
        ItemStack rest = stack.withCount(stack.count() - moved);
        if (from == to) {
            put(added.inventory().with(slot, rest));
        } else {
            putBoth(added.inventory(), get(from).with(slot, rest));
        }
        return moved;
    }

    /** Exchanges what two slots hold. */
    public void swap(long first, int firstSlot, long second, int secondSlot) {
        Inventory one = get(first).with(firstSlot, get(second, secondSlot));
        if (first == second) {
            put(one.with(secondSlot, get(first, firstSlot)));
        } else {
            putBoth(one, get(second).with(secondSlot, get(first, firstSlot)));
        }
    }

    /**
     * The id of the inventory of the block at a cell, which is made on first use. It is {@link Inventory#NO_ID} if
     * the block has none, or is not loaded.
     */
    public long ofBlock(Pos pos) {
        Pos origin = world.origin(pos);
        int cell = world.get(origin);
        Inventory inventory = world.inventory(origin);
        if (inventory == null) {
            int size =
                    cell == Cell.NONE ? 0 : world.blocks().of(cell).container().slots();
            if (size == 0) {
                return Inventory.NO_ID;
            }
            inventory = Inventory.empty(Inventory.NO_ID, size);
        }
        if (!origin.equals(places.find(inventory.id()))) {
            inventory = inventory.withId(ids.take());
            world.setInventory(origin, inventory);
        }
        return inventory.id();
    }

    /** The cell that holds an inventory, or null if no loaded one does. */
    public @Nullable Pos placeOf(long id) {
        return places.find(id);
    }

    /** Gives an inventory to the block at a cell, in place of its own. Another block that held it loses it. */
    public void bind(long id, Pos pos) {
        Inventory inventory = get(id);
        Pos origin = loadedOrigin(pos);
        Pos oldPlace = places.find(id);
        if (oldPlace == null && transients.find(id) == null) {
            throw new InventoryException("Inventory " + id + " belongs to a player, and cannot be bound to a block");
        }
        if (oldPlace != null) {
            world.setInventory(oldPlace, null);
        }
        world.setInventory(origin, inventory);
        changeCount++;
    }

    /** Takes its inventory from the block at a cell. It is transient from then on. */
    public void unbind(Pos pos) {
        Pos origin = loadedOrigin(pos);
        Inventory inventory = world.inventory(origin);
        if (inventory == null) {
            return;
        }
        boolean known = origin.equals(places.find(inventory.id()));
        transients.requireRoom(known ? inventory.heapBytes() : 0);
        world.setInventory(origin, null);
        if (known) {
            // It was asked for, so it does not wait in line with those that merely fell out.
            transients.remove(inventory.id());
            transients.put(inventory);
        }
        changeCount++;
    }

    @Override
    public void operationEnded(boolean kept) {
        transients.operationEnded(kept);
    }

    @Override
    public long heapBytes() {
        return transients.heapBytes();
    }

    private Pos loadedOrigin(Pos pos) {
        if (world.get(pos) == Cell.NONE) {
            throw new InventoryException("There is no loaded block at " + pos);
        }
        return world.origin(pos);
    }

    private void putBoth(Inventory one, Inventory other) {
        transients.requireRoom(transientGrowth(one) + transientGrowth(other));
        write(one);
        write(other);
    }

    private long transientGrowth(Inventory inventory) {
        return isTransient(inventory.id())
                ? inventory.heapBytes() - get(inventory.id()).heapBytes()
                : 0;
    }

    private void write(Inventory inventory) {
        if (inventory.equals(get(inventory.id()))) {
            return;
        }
        Pos pos = places.find(inventory.id());
        if (pos != null) {
            world.setInventory(pos, inventory);
        } else if (transients.find(inventory.id()) != null) {
            transients.put(inventory);
        } else {
            stored.put(inventory);
        }
        changeCount++;
    }
}

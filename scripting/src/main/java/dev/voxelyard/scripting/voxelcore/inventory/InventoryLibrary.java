package dev.voxelyard.scripting.voxelcore.inventory;

import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.item.InventoryException;
import dev.voxelyard.engine.item.ItemData;
import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.scripting.lua.HostFunction;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaType;
import dev.voxelyard.scripting.utility.Values;
import dev.voxelyard.scripting.voxelcore.item.ItemLibrary;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The {@code inventory} library. Stacks hold items by name; scripts see them by number. */
public final class InventoryLibrary {
    /** A write copies an inventory's slots, and may encode them. */
    private static final int BYTES_PER_FUEL = 8;

    private final ScriptContext context;
    private final Inventories inventories;
    private final ItemLibrary items;

    private InventoryLibrary(ScriptContext context) {
        this.context = context;
        this.inventories = Inventories.of(context.world());
        this.items = context.get(ItemLibrary.class);
    }

    public static void install(ScriptContext context) {
        new InventoryLibrary(context).define();
    }

    /** The function, with the engine's refusals as Lua errors. */
    static HostFunction guarded(HostFunction function) {
        return call -> {
            try {
                function.invoke(call);
            } catch (InventoryException refused) {
                throw new LuaError(Objects.requireNonNull(refused.getMessage()));
            }
        };
    }

    private void define() {
        define("size", call -> call.push(inventory(call, 1).size()));
        define("get", this::get);
        define("set", call -> changeSlot(call, old -> stack(call, 3)));
        define("set_count", call -> changeSlot(call, old -> old.withCount(count(Args.whole(call, 3)))));
        define("decrement", this::decrement);
        define("add", call -> call.push(inventories.add(writable(call, 1), stack(call, 2))));
        define("move", call -> move(call, 4));
        define("move_range", call -> move(call, 5));
        define("find_by_item", this::findByItem);

        define("get_data", call -> pushUnlessNull(call, data(call).get(Args.text(call, 3))));
        define("get_all_data", this::getAllData);
        define(
                "has_data",
                call -> call.push(
                        call.isNil(3) ? !data(call).isEmpty() : data(call).containsKey(call.text(3))));
        define("set_data", call -> setData(call, Args.text(call, 3), Values.fromLua(context.state(), call.value(4))));
        define("set_all_data", this::setAllData);
        define("get_uses", call -> pushUnlessNull(call, ownOrItems(call, "uses", ItemDefinition::uses)));
        define("use", this::use);
        defineText("caption", ItemDefinition::caption);
        defineText("description", ItemDefinition::description);

        define("create", this::create);
        define("clone", this::copy);
        define("remove", this::remove);
        define("get_block", this::getBlock);
        define("bind_block", call -> inventories.bind(writable(call, 1), pos(call, 2)));
        define("unbind_block", this::unbindBlock);
    }

    private void define(String name, HostFunction function) {
        context.state().library("inventory").define(name, guarded(function));
    }

    private void defineText(String name, Function<ItemDefinition, Object> ofItem) {
        define("get_" + name, call -> pushUnlessNull(call, ownOrItems(call, name, ofItem)));
        define("set_" + name, call -> setData(call, name, call.type(3) == LuaType.STRING ? call.text(3) : ""));
    }

    private void get(LuaCall call) {
        ItemStack stack = slot(call);
        int number = items.numberOf(stack.item());
        call.push(Math.max(0, number)).push(number < 0 ? 0 : stack.count());
    }

    private void decrement(LuaCall call) {
        double less = call.isNil(3) ? 1 : call.number(3);
        changeSlot(call, old -> old.withCount(count((long) (old.count() - less))));
    }

    /** The target slots run from the fourth argument to that at {@code lastIndex}. */
    private void move(LuaCall call, int lastIndex) {
        int first = call.isNil(4) ? -1 : Args.integer(call, 4);
        int last = first == -1 || call.isNil(lastIndex) ? Inventory.MAX_SLOTS : Args.integer(call, lastIndex);
        inventories.move(
                writable(call, 1),
                slotIndex(call),
                Integer.MAX_VALUE,
                writable(call, 3),
                slot -> slot >= first && slot <= last);
    }

    private void findByItem(LuaCall call) {
        Inventory inventory = inventory(call, 1);
        context.state().spend(inventory.size());
        int number = Args.index(call, 2, items.items().size());
        long end = call.isNil(4) || Args.whole(call, 4) < 0 ? Long.MAX_VALUE : Args.whole(call, 4);
        long least = call.isNil(5) ? 0 : Args.whole(call, 5);
        for (int slot = count(Args.whole(call, 3)); number >= 0 && slot < Math.min(end, inventory.size()); slot++) {
            ItemStack stack = inventory.get(slot);
            if (stack.item().equals(items.items().get(number).name()) && stack.count() >= least) {
                call.push(slot);
                return;
            }
        }
    }

    private void getAllData(LuaCall call) {
        Map<String, @Nullable Object> data = data(call);
        call.push(data.isEmpty() ? null : Values.toLua(context.state(), data));
    }

    private void setData(LuaCall call, String name, @Nullable Object value) {
        Map<String, @Nullable Object> data = data(call);
        data.put(name, value);
        changeSlot(call, old -> old.withData(ItemData.of(data)));
    }

    private void setAllData(LuaCall call) {
        call.table(3);
        Map<String, @Nullable Object> data = call.isTrue(4) ? new TreeMap<>() : data(call);
        data.putAll(dataArgument(call, 3).toMap());
        changeSlot(call, old -> old.withData(ItemData.of(data)));
    }

    /** The last use takes one item from the stack, and the next one starts afresh. */
    private void use(LuaCall call) {
        double uses = ownOrItems(call, "uses", ItemDefinition::uses) instanceof Number left ? left.doubleValue() : 0;
        if (uses == 1) {
            changeSlot(call, old -> ItemStack.of(old.item(), count(old.count() - 1L)));
        } else if (uses > 1) {
            setData(call, "uses", uses - 1);
        }
    }

    private void create(LuaCall call) {
        int size = Args.integer(call, 1);
        long id = inventories.createTransient(size);
        context.state().spend(size);
        call.push(id);
    }

    private void copy(LuaCall call) {
        boolean exists = inventories.find(Args.whole(call, 1)) != null;
        call.push(exists ? inventories.copyTransient(inventories.get(writable(call, 1))) : Inventory.NO_ID);
    }

    private void remove(LuaCall call) {
        long id = Args.whole(call, 1);
        if (inventories.isTransient(id)) {
            inventories.remove(writable(call, 1));
        }
    }

    private void getBlock(LuaCall call) {
        context.changeCost().beforeWrite();
        call.push(inventories.ofBlock(pos(call, 1)));
    }

    private void unbindBlock(LuaCall call) {
        context.changeCost().beforeWrite();
        inventories.unbind(pos(call, 1));
    }

    /** A value of the stack's data, or else that of its item's type. */
    private @Nullable Object ownOrItems(LuaCall call, String name, Function<ItemDefinition, Object> ofItem) {
        Object own = data(call).get(name);
        ItemDefinition item = inventories.types().find(slot(call).item());
        return own != null || item == null ? own : ofItem.apply(item);
    }

    private void changeSlot(LuaCall call, UnaryOperator<ItemStack> change) {
        inventories.set(writable(call, 1), slotIndex(call), change.apply(slot(call)));
    }

    private void pushUnlessNull(LuaCall call, @Nullable Object plain) {
        if (plain != null) {
            call.push(Values.toLua(context.state(), plain));
        }
    }

    private Inventory inventory(LuaCall call, int index) {
        if (call.isNil(index)) {
            throw call.argumentError(index, "inventory id is nil");
        }
        return inventories.get(Args.whole(call, index));
    }

    /** The id in an argument, once a write to that inventory is paid for. */
    private long writable(LuaCall call, int index) {
        Inventory inventory = inventory(call, index);
        context.state().spend(inventory.size() + inventory.heapBytes() / BYTES_PER_FUEL);
        context.changeCost().beforeWrite();
        return inventory.id();
    }

    private ItemStack slot(LuaCall call) {
        return inventory(call, 1).get(slotIndex(call));
    }

    private Map<String, @Nullable Object> data(LuaCall call) {
        ItemData data = slot(call).data();
        context.state().spend(data.size());
        return data.toMap();
    }

    /** The item, count and data in three arguments. */
    private ItemStack stack(LuaCall call, int index) {
        int number = Args.index(call, index, items.items().size());
        if (number < 0) {
            throw call.argumentError(index, "invalid item id");
        }
        return new ItemStack(
                items.items().get(number).name(), count(Args.whole(call, index + 1)), dataArgument(call, index + 2));
    }

    private ItemData dataArgument(LuaCall call, int index) {
        if (call.isNil(index)) {
            return ItemData.NONE;
        }
        if (Values.fromLua(context.state(), call.value(index)) instanceof Map<?, ?> values) {
            return ItemData.of(values);
        }
        throw call.argumentError(index, "a table of named values expected");
    }

    private static int slotIndex(LuaCall call) {
        if (call.isNil(2)) {
            throw call.argumentError(2, "slot index is nil");
        }
        return Args.integer(call, 2);
    }

    private static int count(long wanted) {
        return (int) Math.max(0, Math.min(Integer.MAX_VALUE, wanted));
    }

    static Pos pos(LuaCall call, int index) {
        return new Pos(Args.integer(call, index), Args.integer(call, index + 1), Args.integer(call, index + 2));
    }
}

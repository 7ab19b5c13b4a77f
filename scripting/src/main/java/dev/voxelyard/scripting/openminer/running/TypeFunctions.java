package dev.voxelyard.scripting.openminer.running;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.block.Mining;
import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.openminer.DataWord;
import dev.voxelyard.scripting.openminer.ModItem;
import dev.voxelyard.scripting.openminer.ModRegistry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What mods ask of block and item types, those of other formats included. */
final class TypeFunctions {
    private final ModRuntime mods;
    private final World world;
    /** An item that places a block has that block's number, and the others follow all possible blocks. */
    private final Map<String, Integer> itemNumbers = new HashMap<>();

    private TypeFunctions(ModRuntime mods) {
        this.mods = mods;
        this.world = mods.world();
        for (ItemDefinition item : world.blocks().catalog().items()) {
            int block = world.blocks().numberOf(item.name());
            itemNumbers.put(item.name(), block >= 0 ? block : Cell.MAX_BLOCKS + itemNumbers.size());
        }
    }

    static void install(ModRuntime mods) {
        new TypeFunctions(mods).offer();
    }

    private void offer() {
        mods.offer("block_id", 20, this::blockId);
        mods.offer("block_name", 20, call -> {
            int number = blockNumber(world, call, 1);
            call.push(
                    number == Cell.AIR
                            ? ModRegistry.AIR
                            : world.blocks().get(number).name());
        });
        mods.offer("data_bits", 5, call -> {
            DataWord word = mods.dataWord(blockNumber(world, call, 1));
            call.push(word.rotationBits()).push(word.stateBits());
        });
        mods.offer("state_label", 20, call -> call.push(state(call).caption()));
        mods.offer("state_drop", 20, this::drop);
        mods.offer("item_id", 20, call -> {
            String name = call.text(1);
            call.push(
                    name.equals(ModRegistry.AIR)
                            ? 0
                            : itemNumbers.getOrDefault(name, -1).intValue());
        });
        mods.offer("item_label", 20, call -> {
            ItemDefinition item = Inventories.of(world).types().find(call.text(1));
            call.push(item == null ? "" : item.caption());
        });
        mods.offer("group", 20, call -> {
            ModItem item = mods.registry().item(call.text(1));
            call.push(item == null ? null : item.group(call.text(2)));
        });
        mods.offer(
                "item_names",
                20,
                call -> call.push(call.state()
                        .newList(mods.registry().items().stream()
                                .map(item -> item.definition().name())
                                .toList())));
    }

    static int blockNumber(World world, LuaCall call, int index) {
        int number = call.integer(index);
        if (number < 0 || number >= world.blocks().size()) {
            throw new LuaError("there is no block with the id " + number);
        }
        return number;
    }

    private void blockId(LuaCall call) {
        int number = world.blocks().numberOf(ModRegistry.engineBlock(call.text(1)));
        if (number < 0) {
            throw new LuaError("there is no block '" + call.text(1) + "'");
        }
        call.push(number);
    }

    private BlockDefinition state(LuaCall call) {
        int number = blockNumber(world, call, 1);
        return world.blocks()
                .of(
                        mods.block(number) == null
                                ? Cell.of(number, 0)
                                : Cell.withUserBits(Cell.of(number, 0), call.integer(2)));
    }

    private void drop(LuaCall call) {
        Mining mining = state(call).mining();
        List<Mining.Loot> loot = mining.loot();
        Mining.Loot first =
                loot == null || loot.isEmpty() ? new Mining.Loot(mining.pickingItem(), 1, 1, 1) : loot.get(0);
        boolean known = Inventories.of(world).types().find(first.item()) != null;
        ModInventories.push(call, known ? ItemStack.of(first.item(), first.min()) : ItemStack.EMPTY);
    }
}

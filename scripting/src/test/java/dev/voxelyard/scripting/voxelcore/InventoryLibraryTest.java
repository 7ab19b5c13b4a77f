package dev.voxelyard.scripting.voxelcore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.engine.space.Pos;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InventoryLibraryTest {
    private ScriptedWorld world;

    @BeforeEach
    void open(@TempDir Path scratch) {
        world = ScriptedWorld.withPack(
                scratch,
                "blocks/chest.json",
                "{\"inventory-size\": 3}",
                "blocks/rock.json",
                "{}",
                "items/coal.json",
                "{\"stack-size\": 10, \"caption\": \"Coal\"}",
                "items/saw.json",
                "{\"uses\": 2}");
        world.lua("""
                _G.coal, _G.saw, _G.chest = item.index("demo:coal"), item.index("demo:saw"), block.index("demo:chest")
                function _G.counts(inv)
                    local found = {}
                    for slot = 0, inventory.size(inv) - 1 do found[slot + 1] = select(2, inventory.get(inv, slot)) end
                    return table.concat(found, " ")
                end""");
    }

    @Test
    void addingAndMovingKeepToStackSizesAndRanges() {
        assertThat(printed("""
                local a, b = inventory.create(2), inventory.create(4)
                print(inventory.add(a, coal, 23), counts(a))
                inventory.set(b, 2, coal, 6)
                inventory.move(a, 0, b, 2)
                print(counts(a), counts(b))
                inventory.move_range(a, 1, b, 1, 2)
                inventory.move_range(a, 0, b, 3)
                print(counts(a), counts(b))
                inventory.decrement(b, 3, 2)
                inventory.move(b, 3, b)
                print(counts(b))
                print(inventory.find_by_item(b, coal, 1), inventory.find_by_item(b, 0), (inventory.find_by_item(b, coal, 0, 1, 5)))""")).containsExactly("3 10 10", "6 10 0 0 10 0", "0 0 0 10 10 6", "4 10 10 0", "1 3 nil");
    }

    @Test
    void stacksKeepTheirDataAndWearOut() {
        assertThat(printed("""
                local inv = inventory.create(2)
                inventory.set(inv, 0, saw, 2, {owner = {name = "Ada", marks = {1, 2.5}}})
                inventory.set_all_data(inv, 0, {sharp = true})
                inventory.use(inv, 0)
                local data = inventory.get_all_data(inventory.clone(inv), 0)
                print(data.owner.name, data.owner.marks[2], data.sharp, inventory.get_uses(inv, 0))
                inventory.use(inv, 0)
                print(counts(inv), inventory.has_data(inv, 0), inventory.get_uses(inv, 0), inventory.get_all_data(inv, 0))
                inventory.set(inv, 1, coal, 1)
                print(inventory.get_caption(inv, 1))
                inventory.set_caption(inv, 1, "Jet")
                print(inventory.get_caption(inv, 1), inventory.has_data(inv, 1, "caption"), inventory.add(inv, coal, 1))""")).containsExactly("Ada 2.5 true 1", "1 0 false 2 nil", "Coal", "Jet true 1");
    }

    @Test
    void aReplacedBlocksInventoryCanBeBoundToItsSuccessor() {
        assertThat(printed("""
                block.set(1, 1, 1, chest)
                local inv = inventory.get_block(1, 1, 1)
                inventory.add(inv, coal, 12)
                inventory.remove(inv)
                block.set(1, 1, 1, block.index("demo:rock"))
                print(inventory.get_block(1, 1, 1), inventory.get_block(-99, 1, 1))
                block.set(2, 1, 1, chest)
                inventory.bind_block(inv, 2, 1, 1)
                print(inventory.get_block(2, 1, 1) == inv, counts(inv))""")).containsExactly("0 0", "true 10 2 0");
        assertThat(world.world().inventory(new Pos(2, 1, 1)).get(1)).isEqualTo(ItemStack.of("demo:coal", 2));
    }

    @Test
    void chunkDataThatReplacesABlockDropsItsInventory() {
        world.lua("""
                block.set(1, 1, 1, chest)
                local data = world.get_chunk_data(0, 0)
                block.set(2, 1, 1, chest)
                inventory.get_block(1, 1, 1)
                inventory.get_block(2, 1, 1)
                world.set_chunk_data(0, 0, data)""");

        assertThat(world.world().grid().column(0).inventories()).containsOnlyKeys(Pos.pack(1, 1, 1));
    }

    @Test
    void aFailedChunkLeavesEveryKindOfInventoryAsItWas() {
        world.lua("block.set(1, 1, 1, chest) _G.bag = inventory.create(1) inventory.add(bag, coal, 5)");

        world.failure("inventory.move(bag, 0, inventory.get_block(1, 1, 1)) error('no')");

        assertThat(world.world().inventory(new Pos(1, 1, 1))).isNull();
        assertThat(world.lua("return counts(bag)")).isEqualTo("5");
    }

    @Test
    void badArgumentsAreErrorsThatNameTheirCause() {
        world.lua("_G.bag = inventory.create(1)");

        Map.of(
                        "inventory.get(999, 0)", "inventory not found: 999",
                        "inventory.get(bag, 1)", "Slot 1 is out of range",
                        "inventory.get(bag)", "slot index is nil",
                        "inventory.add(bag, 999, 1)", "invalid item id",
                        "inventory.set(bag, 0, coal, 1, 5)", "a table of named values",
                        "inventory.set(bag, 0, coal, 1, {a = ('x'):rep(40000)})", "at most 32768 bytes",
                        "inventory.create(-1)", "0 to 4096 slots",
                        "inventory.bind_block(bag, -99, 1, 1)", "no loaded block",
                        "for i = 1, 3000 do inventory.create(4096) end", "32 MiB")
                .forEach((code, cause) -> assertThat(world.failure(code)).hasMessageContaining(cause));
    }

    private List<String> printed(String code) {
        world.lua(code);
        return world.printed().stream().map(line -> line.replace('\t', ' ')).toList();
    }
}

package dev.voxelyard.scripting.openminer.running;

import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.item.InventoryException;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.RuleViolation;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.lua.HostFunction;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaFunction;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.Outcome;
import dev.voxelyard.scripting.openminer.Axes;
import dev.voxelyard.scripting.openminer.BadDefinition;
import dev.voxelyard.scripting.openminer.DataWord;
import dev.voxelyard.scripting.openminer.Handler;
import dev.voxelyard.scripting.openminer.ModBlock;
import dev.voxelyard.scripting.openminer.ModLoader;
import dev.voxelyard.scripting.openminer.ModRegistry;
import dev.voxelyard.scripting.openminer.OpenMinerFormat;
import dev.voxelyard.scripting.voxelcore.runtime.Guards;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptSetup;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The mods' Lua state in one world, and the ways to call into it. */
final class ModRuntime {
    private final World world;
    private final Guards guards;
    private final ModLoader loader;
    private final @Nullable ModBlock[] blocks;

    /** Loads the mods. Bad definitions are the pack's problems, which reading it has listed. */
    ModRuntime(ScriptSetup setup, LuaState first) {
        world = setup.world();
        guards = Guards.of(setup, first);
        loader = new ModLoader(guards.state(), problem -> {});
        for (Pack pack : OpenMinerFormat.among(setup.content().packs())) {
            guards.handlers().call("the loading of " + pack.id(), loader.opening(pack));
        }
        BlockTable table = world.blocks();
        blocks = new ModBlock[table.size()];
        Arrays.setAll(
                blocks,
                number -> table.isPlaceholder(number)
                        ? null
                        : registry().block(table.get(number).name()));
    }

    World world() {
        return world;
    }

    Guards guards() {
        return guards;
    }

    ModRegistry registry() {
        return loader.registry();
    }

    /** Null for a block of another format, and for {@link Cell#NONE}'s number. */
    @Nullable
    ModBlock block(int number) {
        return number < blocks.length ? blocks[number] : null;
    }

    DataWord dataWord(int number) {
        ModBlock block = block(number);
        return block == null ? DataWord.PLAIN : block.data();
    }

    /** Gives the API's Lua side a function. What the engine refuses becomes a Lua error. */
    void offer(String name, int fuel, HostFunction function) {
        loader.host().define(name, call -> {
            guards.state().spend(fuel);
            try {
                function.invoke(call);
            } catch (InventoryException | RuleViolation | BadDefinition refusal) {
                throw new LuaError(String.valueOf(refusal.getMessage()));
            }
        });
    }

    /** Runs a handler through one of the API's ways in. False if it raised an error. */
    boolean call(String way, Handler handler, Pos pos, int cell, long player) {
        Outcome outcome = guards.handlers()
                .attempt(
                        handler.occasion(),
                        loader.api().get(way),
                        handler.function(),
                        handler.early(),
                        pos.x(),
                        Axes.north(pos),
                        pos.y(),
                        Cell.block(cell),
                        player,
                        world.blocks().of(cell).appearance().variantOf(cell));
        return outcome == null || outcome.error() == null;
    }

    /** Runs the listeners that an event has now. */
    void announce(Announcement event, Pos pos, int cell, long player) {
        if (loader.api().get("listeners") instanceof LuaTable all && all.get(event.number) instanceof LuaTable list) {
            int count = list.length();
            for (int index = 1; index <= count && guards.handlers().hasAllowance(); index++) {
                if (list.get(index) instanceof LuaFunction listener) {
                    call(
                            event.way,
                            new Handler("listener " + index + " of Event." + event.label, listener, false),
                            pos,
                            cell,
                            player);
                }
            }
        }
    }

    /** The values of {@code Event}. */
    enum Announcement {
        BLOCK_PLACED(0, "BlockPlaced", "built"),
        BLOCK_DIGGED(1, "BlockDigged", "built"),
        BLOCK_ACTIVATED(2, "BlockActivated", "activated"),
        ITEM_ACTIVATED(3, "ItemActivated", "activated"),
        PLAYER_CONNECTED(4, "PlayerConnected", "connected");

        private final int number;
        private final String label;
        private final String way;

        Announcement(int number, String label, String way) {
            this.number = number;
            this.label = label;
            this.way = way;
        }
    }
}

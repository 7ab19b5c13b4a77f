package dev.voxelyard.scripting.voxelcore;

import dev.voxelyard.scripting.generation.GenerationLibrary;
import dev.voxelyard.scripting.openminer.OpenMinerFormat;
import dev.voxelyard.scripting.openminer.running.Mods;
import dev.voxelyard.scripting.utility.UtilityLibraries;
import dev.voxelyard.scripting.voxelcore.audio.AudioLibrary;
import dev.voxelyard.scripting.voxelcore.block.BlockLibrary;
import dev.voxelyard.scripting.voxelcore.block.BlockScripts;
import dev.voxelyard.scripting.voxelcore.block.BlockTicks;
import dev.voxelyard.scripting.voxelcore.block.PlacedBlocks;
import dev.voxelyard.scripting.voxelcore.console.ConsoleLibrary;
import dev.voxelyard.scripting.voxelcore.engine.EngineFunctions;
import dev.voxelyard.scripting.voxelcore.entity.Components;
import dev.voxelyard.scripting.voxelcore.entity.EntityLibrary;
import dev.voxelyard.scripting.voxelcore.entity.PathfindingLibrary;
import dev.voxelyard.scripting.voxelcore.file.FileLibrary;
import dev.voxelyard.scripting.voxelcore.file.VirtualFiles;
import dev.voxelyard.scripting.voxelcore.inventory.HudLibrary;
import dev.voxelyard.scripting.voxelcore.inventory.InventoryLibrary;
import dev.voxelyard.scripting.voxelcore.inventory.LayoutScripts;
import dev.voxelyard.scripting.voxelcore.item.ItemLibrary;
import dev.voxelyard.scripting.voxelcore.pack.Modules;
import dev.voxelyard.scripting.voxelcore.pack.PackFunctions;
import dev.voxelyard.scripting.voxelcore.player.PlayerLibrary;
import dev.voxelyard.scripting.voxelcore.player.PlayerScripts;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import dev.voxelyard.scripting.voxelcore.world.RulesLibrary;
import dev.voxelyard.scripting.voxelcore.world.TimeLibrary;
import dev.voxelyard.scripting.voxelcore.world.WorldClock;
import dev.voxelyard.scripting.voxelcore.world.WorldHandlers;
import dev.voxelyard.scripting.voxelcore.world.WorldLibrary;

/** Every library of a world's scripts. Their order is that of their hooks, and a later one may use an earlier one. */
final class Libraries {
    private Libraries() {}

    static void install(ScriptContext context) {
        UtilityLibraries.install(context.state());
        context.add(new VirtualFiles(context));
        FileLibrary.install(context);
        PackFunctions.install(context);
        Modules.install(context);
        context.add(new BlockScripts(context));
        context.add(new ItemLibrary(context));
        BlockLibrary.install(context);
        context.add(new BlockTicks(context));
        WorldLibrary.install(context);
        context.add(new WorldClock(context));
        context.add(new TimeLibrary(context));
        context.add(new WorldHandlers(context));
        context.add(new PlacedBlocks(context));
        context.add(new RulesLibrary(context));
        context.add(new ConsoleLibrary(context));
        EngineFunctions.install(context);
        InventoryLibrary.install(context);
        context.add(new HudLibrary(context));
        context.add(new LayoutScripts(context));
        context.add(new AudioLibrary(context));
        context.add(new Components(context));
        EntityLibrary.install(context);
        PathfindingLibrary.install(context);
        PlayerLibrary.install(context);
        context.add(new PlayerScripts(context));
        GenerationLibrary.install(context);
        if (!OpenMinerFormat.among(context.content().packs()).isEmpty()) {
            context.add(new Mods(context.setup(), context.state(), context.get(PlayerScripts.class)));
        }
    }
}

package dev.voxelyard.scripting.voxelcore.player;

import dev.voxelyard.engine.player.PlayerEvents;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.player.Target;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.Behaviour;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.voxelcore.item.ItemEvent;
import dev.voxelyard.scripting.voxelcore.item.ItemLibrary;
import dev.voxelyard.scripting.voxelcore.runtime.Extension;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import dev.voxelyard.scripting.voxelcore.runtime.TickPhase;
import dev.voxelyard.scripting.voxelcore.world.WorldEvent;
import dev.voxelyard.scripting.voxelcore.world.WorldHandlers;
import it.unimi.dsi.fastutil.longs.LongSet;

/** Runs the scripts of players' ticks and of the items in their hands. */
public final class PlayerScripts implements Extension, PlayerEvents {
    private final ScriptContext context;
    private final Players players;
    private final ItemLibrary items;
    private final Loot loot;

    public PlayerScripts(ScriptContext context) {
        this.context = context;
        this.players = Players.of(context.world());
        this.items = context.get(ItemLibrary.class);
        this.loot = new Loot(context);
        context.add(loot);
        context.add(new Controls(context));
    }

    @Override
    public void opened(boolean isNew) {
        players.listen(this);
    }

    @Override
    public void tick(TickPhase phase, LongSet activeColumns) {
        if (phase == TickPhase.PLAYERS) {
            players.tick();
        }
    }

    @Override
    public String entityType() {
        return context.content().defaults().get("player-entity") instanceof String type ? type : "";
    }

    @Override
    public void ticked(long player) {
        context.get(WorldHandlers.class).emit(WorldEvent.PLAYER_TICK, player, Behaviour.TICKS_PER_SECOND);
    }

    @Override
    public boolean used(String item, long player) {
        return items.emit(item, ItemEvent.USE, player);
    }

    @Override
    public boolean usedOn(String item, Target.OnBlock target, long player) {
        if (!items.handles(item, ItemEvent.USE_ON_BLOCK)) {
            return used(item, player);
        }
        Pos pos = target.origin();
        Pos normal = target.normal();
        LuaTable side = context.state().newNumbers(normal.x(), normal.y(), normal.z());
        return items.emit(item, ItemEvent.USE_ON_BLOCK, pos.x(), pos.y(), pos.z(), player, side);
    }

    @Override
    public boolean breaksWith(String item, Pos origin, long player) {
        return items.emit(item, ItemEvent.BLOCK_BREAK_BY, origin.x(), origin.y(), origin.z(), player);
    }

    @Override
    public boolean harvest(int block, Pos origin, Runnable destruct) {
        return loot.harvest(block, origin, destruct);
    }
}

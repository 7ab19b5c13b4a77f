package dev.voxelyard.scripting.openminer.running;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.player.Player;
import dev.voxelyard.engine.player.PlayerEvents;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.player.Steering;
import dev.voxelyard.engine.player.Target;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.openminer.Handler;
import dev.voxelyard.scripting.openminer.ModBlock;
import dev.voxelyard.scripting.openminer.ModItem;
import dev.voxelyard.scripting.voxelcore.runtime.LogLine;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Players as mods see them, and the events of mods' items. All else goes on to the VoxelCore packs' scripts. */
final class ModPlayers implements PlayerEvents {
    private static final double FARTHEST = 8_000_000;

    private final ModRuntime mods;
    private final World world;
    private final Players players;
    private final PlayerEvents others;

    ModPlayers(ModRuntime mods, PlayerEvents others) {
        this.mods = mods;
        this.world = mods.world();
        this.players = Players.of(world);
        this.others = others;
        mods.offer("player", 20, this::describe);
        mods.offer("move_player", 500, this::move);
        mods.offer("player_inventory", 10, call -> {
            Player player = player(call);
            call.push(player == null ? Inventory.NO_ID : player.inventory())
                    .push(player == null ? 0 : player.stance().slot());
        });
        mods.offer("chat", 0, call -> mods.guards().log().write(LogLine.Level.INFO, call.text(1)));
        mods.offer("no_effect", 20, call -> mods.guards().log().warnOnce(call.text(1) + " has no effect"));
    }

    @Override
    public String entityType() {
        return others.entityType();
    }

    @Override
    public void ticked(long player) {
        others.ticked(player);
    }

    @Override
    public void connected(long player) {
        others.connected(player);
        mods.announce(
                ModRuntime.Announcement.PLAYER_CONNECTED, players.get(player).cell(), Cell.AIR, player);
    }

    @Override
    public boolean used(String item, long player) {
        return others.used(item, player);
    }

    @Override
    public boolean usedOn(String item, Target.OnBlock target, long player) {
        ModItem known = mods.registry().item(item);
        Handler handler = known == null ? null : known.activated();
        int cell = world.get(target.pos());
        if (handler == null || cell == Cell.NONE) {
            return others.usedOn(item, target, player);
        }
        mods.call("activated", handler, target.pos(), cell, player);
        mods.announce(ModRuntime.Announcement.ITEM_ACTIVATED, target.pos(), cell, player);
        return true;
    }

    @Override
    public boolean breaksWith(String item, Pos origin, long player) {
        return others.breaksWith(item, origin, player);
    }

    @Override
    public double breakingSeconds(int cell, String item, double defined) {
        ModBlock block = mods.block(Cell.block(cell));
        ModItem held = mods.registry().item(item);
        return block == null
                ? others.breakingSeconds(cell, item, defined)
                : block.secondsWith(held == null ? ModBlock.Tool.HAND : held.tool(), cell);
    }

    /** OpenMiner leaves drops to a listener. If that gives the player nothing, the engine gives the block's own. */
    @Override
    public boolean harvest(int block, Pos origin, Runnable destruct) {
        if (mods.block(block) == null) {
            return others.harvest(block, origin, destruct);
        }
        Inventory before = actingInventory();
        destruct.run();
        return !Objects.equals(before, actingInventory());
    }

    private @Nullable Inventory actingInventory() {
        Player player = players.find(players.acting());
        return player == null ? null : Inventories.of(world).find(player.inventory());
    }

    private @Nullable Player player(LuaCall call) {
        return players.find((long) call.number(1));
    }

    /** A mod's position of a player is that of its feet. */
    private void describe(LuaCall call) {
        Player player = player(call);
        if (player == null) {
            call.push(0).push(0).push(0).push("");
        } else {
            call.push(player.pos().x())
                    .push(-player.pos().z())
                    .push(player.pos().y() - player.size().y() / 2)
                    .push(player.profile().name());
        }
    }

    private void move(LuaCall call) {
        Player player = player(call);
        if (player != null) {
            Vec3 pos = new Vec3(call.number(2), call.number(4) + player.size().y() / 2, -call.number(3));
            if (!(pos.length() < FARTHEST)) {
                throw new LuaError("the position lies outside the world");
            }
            players.set(player.id(), Steering.NONE.withPos(pos));
        }
    }
}

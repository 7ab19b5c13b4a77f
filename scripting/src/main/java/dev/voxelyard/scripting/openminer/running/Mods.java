package dev.voxelyard.scripting.openminer.running;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.player.PlayerEvents;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.BlockEvents;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.openminer.Handler;
import dev.voxelyard.scripting.openminer.ModBlock;
import dev.voxelyard.scripting.openminer.ModRegistry;
import dev.voxelyard.scripting.voxelcore.runtime.Extension;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptSetup;
import dev.voxelyard.scripting.voxelcore.runtime.TickPhase;
import it.unimi.dsi.fastutil.longs.LongSet;

/** A world's OpenMiner mods, in a Lua state of their own. It follows the world's life beside the VoxelCore scripts. */
public final class Mods implements Extension, BlockEvents {
    private static final long GARBAGE_SLACK_BYTES = 4L << 20;

    private final ModRuntime mods;
    private final World world;
    private final ModCells cells;
    private final ModTicks ticks;

    private final ModPlayers players;
    private long liveBytes;
    /** The block that is being placed over, and the cell that is being broken, which later events no longer show. */
    private int replaced;

    private int breaking;

    /** Loads the mods. They share the heap limit of {@code first}, and {@code others} gets the players' events that are not theirs. */
    public Mods(ScriptSetup setup, LuaState first, PlayerEvents others) {
        mods = new ModRuntime(setup, first);
        world = setup.world();
        cells = new ModCells(mods);
        ticks = new ModTicks(mods, cells);
        ModScreens.install(mods, new BlockData(mods));
        players = new ModPlayers(mods, others);
        TypeFunctions.install(mods);
        ModInventories.install(mods);
    }

    /** What the mods have registered. */
    public ModRegistry registry() {
        return mods.registry();
    }

    @Override
    public void opened(boolean isNew) {
        Players.of(world).listen(players);
    }

    @Override
    public void tick(TickPhase phase, LongSet activeColumns) {
        if (phase == TickPhase.PLACED_BLOCKS) {
            mods.guards().handlers().phaseStarts();

            ticks.tick();
        }
    }

    @Override
    public void columnActivated(Column column, boolean wasStored) {
        ticks.activate(column);
    }

    @Override
    public void columnDeactivated(Column column) {
        ticks.deactivate(column);
    }

    @Override
    public void changed(ChangeSet changes) {
        ticks.changed(changes);
    }

    @Override
    public void operationEnded(boolean kept) {
        mods.guards().handlers().operationEnded();
        cells.operationEnded();
    }

    @Override
    public long heapBytes() {
        LuaState state = mods.guards().state();
        if (state.chargedBytes() > 2 * liveBytes + GARBAGE_SLACK_BYTES) {
            liveBytes = state.liveBytes();
        }
        return state.chargedBytes() + ticks.heapBytes();
    }

    @Override
    public void interrupt() {
        mods.guards().state().interrupt();
    }

    @Override
    public void replaced(int block, int x, int y, int z, long player) {
        replaced = block;
    }

    @Override
    public void placed(int block, int x, int y, int z, long player) {
        Pos pos = new Pos(x, y, z);
        int old = replaced;
        int cell = world.get(pos);
        replaced = Cell.AIR;
        if (Cell.block(cell) == block) {
            cells.placed(pos, old);
        }
        if (old != block) {
            cells.destroyed(old, pos);
        }
        if (player != NO_PLAYER && mods.block(block) != null) {
            mods.announce(ModRuntime.Announcement.BLOCK_PLACED, pos, Cell.of(block, Cell.state(cell)), player);
        }
    }

    @Override
    public void breaking(int block, int x, int y, int z, long player) {
        breaking = world.get(x, y, z);
    }

    @Override
    public void broken(int block, int x, int y, int z, long player) {
        Pos pos = new Pos(x, y, z);
        int cell = Cell.block(breaking) == block ? breaking : Cell.of(block, 0);
        cells.destroyed(block, pos);
        if (player != NO_PLAYER && mods.block(block) != null) {
            mods.announce(ModRuntime.Announcement.BLOCK_DIGGED, pos, cell, player);
        }
    }

    @Override
    public boolean interacted(int block, int x, int y, int z, long player) {
        ModBlock known = mods.block(block);
        Handler handler = known == null ? null : known.activated();
        if (known == null || handler == null) {
            return false;
        }
        Pos pos = new Pos(x, y, z);
        cells.catchUp(pos, known);
        mods.call("activated", handler, pos, Cell.of(block, 0), player);
        mods.announce(ModRuntime.Announcement.BLOCK_ACTIVATED, pos, Cell.of(block, 0), player);
        return true;
    }
}

package dev.voxelyard.scripting.voxelcore;

import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.world.Behaviour;
import dev.voxelyard.engine.world.BlockEvents;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.voxelcore.console.CommandScheme;
import dev.voxelyard.scripting.voxelcore.console.ConsoleLibrary;
import dev.voxelyard.scripting.voxelcore.runtime.Extension;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptSetup;
import dev.voxelyard.scripting.voxelcore.runtime.TickPhase;
import dev.voxelyard.scripting.voxelcore.world.WorldClock;
import dev.voxelyard.scripting.voxelcore.world.WorldTime;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.Map;

/** The scripts of one world's VoxelCore packs: it loads them, and hands the world's life on to the libraries. */
public final class WorldScripts implements Behaviour {
    private static final long GARBAGE_SLACK_BYTES = 4L << 20;

    private final ScriptContext context;
    private final List<Extension> extensions;
    private final List<BlockEvents> listeners;
    private final LongSet active = new LongLinkedOpenHashSet();
    private long liveBytes;

    private WorldScripts(ScriptContext context) {
        this.context = context;
        this.extensions = List.copyOf(context.extensions());
        this.listeners = extensions.stream()
                .filter(BlockEvents.class::isInstance)
                .map(BlockEvents.class::cast)
                .toList();
    }

    /** Installs the libraries and runs the packs' scripts. One that fails is logged, and is in {@link #loadFailures}. */
    public static WorldScripts load(ScriptSetup setup) {
        ScriptContext context = new ScriptContext(setup);
        Libraries.install(context);
        WorldScripts scripts = new WorldScripts(context);
        scripts.loadPacks();
        return scripts;
    }

    /** The way to the libraries. Use it on the world's writer. */
    public ScriptContext context() {
        return context;
    }

    /** Why scripts failed to load, by their {@code pack:file}. */
    public Map<String, String> loadFailures() {
        return Map.copyOf(context.packs().failures());
    }

    /**
     * Runs a chunk in {@code _G}.
     *
     * @throws ScriptFailure if it fails; the caller should then undo the open change set
     */
    public ChunkResult run(String code) {
        LuaState state = context.state();
        return ChunkResult.of(context, () -> state.call(state.load("chunk", code, state.globals())));
    }

    /** Runs a console command, as {@link #run} does a chunk. */
    public ChunkResult execute(String line) {
        return ChunkResult.of(context, () -> context.get(ConsoleLibrary.class).execute(line));
    }

    /** The console's commands, by name. */
    public List<CommandScheme> commands() {
        return context.get(ConsoleLibrary.class).commands();
    }

    /** The world's time of day. Any thread may ask. */
    public WorldTime time() {
        return context.get(WorldClock.class).now();
    }

    @Override
    public void opened(boolean isNew) {
        extensions.forEach(extension -> extension.opened(isNew));
    }

    @Override
    public void blocksAdded() {
        // As a handler, so that running out of Lua memory is logged like any script's failure.
        context.handlers()
                .call(
                        "the adding of blocks",
                        context.state().function("blocks_added", call -> extensions.forEach(Extension::blocksAdded)));
    }

    /** The time of day needs ticks, and any script may post work for the next one. */
    @Override
    public boolean ticks() {
        return true;
    }

    @Override
    public void tick(LongSet activeColumns) {
        for (TickPhase phase : TickPhase.values()) {
            context.handlers().phaseStarts();
            for (Extension extension : extensions) {
                extension.tick(phase, activeColumns);
            }
        }
    }

    @Override
    public void columnActivated(Column column, boolean wasStored) {
        active.add(column.key());
        extensions.forEach(extension -> extension.columnActivated(column, wasStored));
    }

    @Override
    public void columnDeactivated(Column column) {
        active.remove(column.key());
        extensions.forEach(extension -> extension.columnDeactivated(column));
    }

    @Override
    public void changed(ChangeSet changes) {
        extensions.forEach(extension -> extension.changed(changes));
    }

    @Override
    public void operationEnded(boolean kept) {
        context.handlers().operationEnded();
        for (Extension extension : extensions) {
            extension.operationEnded(kept);
        }
    }

    @Override
    public void saving() {
        extensions.forEach(Extension::saving);
    }

    @Override
    public void closing() {
        for (long key : active.toLongArray()) {
            Column column = context.world().grid().column(key);
            if (column != null) {
                columnDeactivated(column);
            }
        }
        extensions.forEach(Extension::closing);
    }

    /** Garbage is counted until it could outweigh what is live, so that the walks cost no more than the allocations. */
    @Override
    public long heapBytes() {
        LuaState state = context.state();
        if (state.chargedBytes() > 2 * liveBytes + GARBAGE_SLACK_BYTES) {
            liveBytes = state.liveBytes();
        }
        return state.chargedBytes()
                + extensions.stream().mapToLong(Extension::heapBytes).sum();
    }

    @Override
    public void interrupt() {
        context.state().interrupt();
        extensions.forEach(Extension::interrupt);
    }

    @Override
    public boolean handlesUpdates(int block) {
        return listeners.stream().anyMatch(listener -> listener.handlesUpdates(block));
    }

    @Override
    public void updated(int block, int x, int y, int z) {
        for (BlockEvents listener : listeners) {
            listener.updated(block, x, y, z);
        }
    }

    @Override
    public void replaced(int block, int x, int y, int z, long player) {
        listeners.forEach(listener -> listener.replaced(block, x, y, z, player));
    }

    @Override
    public void placed(int block, int x, int y, int z, long player) {
        listeners.forEach(listener -> listener.placed(block, x, y, z, player));
    }

    @Override
    public void breaking(int block, int x, int y, int z, long player) {
        listeners.forEach(listener -> listener.breaking(block, x, y, z, player));
    }

    @Override
    public void broken(int block, int x, int y, int z, long player) {
        listeners.forEach(listener -> listener.broken(block, x, y, z, player));
    }

    @Override
    public boolean interacted(int block, int x, int y, int z, long player) {
        boolean taken = false;
        for (BlockEvents listener : listeners) {
            taken |= listener.interacted(block, x, y, z, player);
        }
        return taken;
    }

    private void loadPacks() {
        for (String pack : context.packs().ids()) {
            context.packs().load(pack, "scripts/content.lua", pack, ContentEvent.values());
        }
        emit(ContentEvent.SCRIPTS_LOADING);
        extensions.forEach(Extension::loadScripts);
        emit(ContentEvent.CONTENT_LOADED);
    }

    private void emit(ContentEvent event) {
        context.packs().ids().forEach(pack -> context.events().emit(LuaString.of(pack + event.suffix())));
    }
}

package dev.voxelyard.scripting.voxelcore.block;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.ScriptBinding;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.BlockEvents;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import dev.voxelyard.scripting.voxelcore.runtime.Extension;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import dev.voxelyard.scripting.voxelcore.world.WorldEvent;
import dev.voxelyard.scripting.voxelcore.world.WorldHandlers;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Loads block scripts, and raises the events of edits: the block's own first, then that of the world scripts. */
public final class BlockScripts implements Extension, BlockEvents {
    /** The engine's own work for a block that is placed or broken, such as one of a collapsing stack. */
    private static final int FUEL_PER_EVENT = 100;

    private final ScriptContext context;
    private final BlockTable blocks;

    /** The names on the bus, by event and block number; null where a block has no handler. */
    private final Map<BlockEvent, @Nullable LuaString[]> names = new EnumMap<>(BlockEvent.class);

    private final Set<BlockEvent> handledByAny = EnumSet.noneOf(BlockEvent.class);

    public BlockScripts(ScriptContext context) {
        this.context = context;
        this.blocks = context.world().blocks();
        for (BlockEvent event : BlockEvent.values()) {
            names.put(event, new LuaString[blocks.size()]);
        }
        context.state().library("block").define("reload_script", this::reloadScript);
    }

    @Override
    public void loadScripts() {
        blocks.catalog().blocks().forEach(block -> load(blocks.numberOf(block.name())));
    }

    @Override
    public boolean handlesUpdates(int block) {
        return handles(block, BlockEvent.UPDATE);
    }

    @Override
    public void updated(int block, int x, int y, int z) {
        emit(block, BlockEvent.UPDATE, x, y, z);
    }

    @Override
    public void replaced(int block, int x, int y, int z, long player) {
        raise(BlockEvent.REPLACED, WorldEvent.BLOCK_REPLACED, block, new Pos(x, y, z), player);
    }

    @Override
    public void placed(int block, int x, int y, int z, long player) {
        raise(BlockEvent.PLACED, WorldEvent.BLOCK_PLACED, block, new Pos(x, y, z), player);
    }

    @Override
    public void breaking(int block, int x, int y, int z, long player) {
        raise(BlockEvent.BREAKING, WorldEvent.BLOCK_BREAKING, block, new Pos(x, y, z), player);
    }

    @Override
    public void broken(int block, int x, int y, int z, long player) {
        raise(BlockEvent.BROKEN, WorldEvent.BLOCK_BROKEN, block, new Pos(x, y, z), player);
    }

    @Override
    public boolean interacted(int block, int x, int y, int z, long player) {
        return raise(BlockEvent.INTERACT, WorldEvent.BLOCK_INTERACT, block, new Pos(x, y, z), player);
    }

    boolean anyHandles(BlockEvent event) {
        return handledByAny.contains(event);
    }

    boolean handles(int block, BlockEvent event) {
        return nameOf(block, event) != null;
    }

    boolean emit(int block, BlockEvent event, Object... arguments) {
        LuaString name = nameOf(block, event);
        return name != null && context.events().emit(name, arguments);
    }

    /** World ticks from one tick of a block to the next. */
    int tickInterval(int block) {
        ScriptBinding script = blocks.get(block).script();
        return script == null ? 1 : Math.max(1, script.tickInterval());
    }

    /** While packs change, the world may already hold blocks that these scripts do not know. */
    private @Nullable LuaString nameOf(int block, BlockEvent event) {
        return block < blocks.size() ? namesOf(event)[block] : null;
    }

    private @Nullable LuaString[] namesOf(BlockEvent event) {
        return Objects.requireNonNull(names.get(event));
    }

    private boolean raise(BlockEvent event, WorldEvent worldEvent, int block, Pos pos, long player) {
        context.state().spend(FUEL_PER_EVENT);
        boolean taken = emit(block, event, pos.x(), pos.y(), pos.z(), player);
        context.get(WorldHandlers.class).emit(worldEvent, block, pos.x(), pos.y(), pos.z(), player);
        return taken;
    }

    private void reloadScript(LuaCall call) {
        int block = blocks.numberOf(Args.text(call, 1));
        if (block < 0) {
            throw call.argumentError(1, "no such block");
        }
        load(block);
        World world = context.world();
        context.state().spend(10L * blocks.size());
        world.use(world.blocks(), world.events());
    }

    private void load(int block) {
        ScriptBinding script = blocks.get(block).script();
        if (script == null) {
            return;
        }
        Map<BlockEvent, LuaString> handled = context.packs()
                .load(
                        script.pack(),
                        "scripts/" + script.name() + ".lua",
                        blocks.get(block).name(),
                        BlockEvent.values());
        for (BlockEvent event : BlockEvent.values()) {
            namesOf(event)[block] = handled.get(event);
        }
        handledByAny.addAll(handled.keySet());
    }
}

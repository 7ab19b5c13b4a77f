package dev.voxelyard.scripting.voxelcore.player;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.entity.Entities;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.BlockEvents;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.LuaType;
import dev.voxelyard.scripting.voxelcore.file.FilePath;
import dev.voxelyard.scripting.voxelcore.file.VirtualFiles;
import dev.voxelyard.scripting.voxelcore.runtime.CoreScripts;
import dev.voxelyard.scripting.voxelcore.runtime.Extension;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Drops the loot of a broken block through {@code base:util}. VoxelCore leaves that to packs, so many do it in their
 * handlers. One has seen to it if it rolled loot with that module, or put a drop beside the block.
 */
final class Loot implements Extension, BlockEvents {
    private static final String MODULE = "base:modules/util.lua";
    private static final String DROP = "base:drop";
    private static final String OCCASION = "the dropping of loot";
    private static final double NEAR = 2;

    private final ScriptContext context;
    private final LuaTable script;
    /** The block that is being harvested, and the drops that lay beside it when its handlers were through. */
    private @Nullable Pos watched;

    private long dropsAfterHandlers;

    Loot(ScriptContext context) {
        this.context = context;
        this.script = (LuaTable) Objects.requireNonNull(context.install(CoreScripts.compile("loot")));
    }

    boolean harvest(int block, Pos origin, Runnable destruct) {
        boolean available = context.content().pack("base").isPresent()
                && context.get(VirtualFiles.class).isFile(FilePath.parse(MODULE))
                && LuaType.isTrue(context.handlers().call(OCCASION, script.get("watch")));
        long dropsBefore = dropsNear(origin);
        watched = origin;
        dropsAfterHandlers = dropsBefore;
        try {
            destruct.run();
        } finally {
            watched = null;
        }
        // What falls out of a chest is not the chest's loot.
        boolean dropped = dropsAfterHandlers > dropsBefore
                && context.world().blocks().get(block).container().slots() == 0;
        BlockDefinition type = context.world().blocks().get(block);
        if (available && !dropped && !List.of().equals(type.mining().loot())) {
            context.handlers()
                    .call(
                            OCCASION,
                            script.get("drop"),
                            block,
                            origin.x(),
                            origin.y(),
                            origin.z(),
                            Objects.requireNonNullElse(type.debris().mass(), 0.0));
        }
        return available || dropped;
    }

    /** It follows the packs' handlers, and comes before the neighbours' updates, which may drop things of their own. */
    @Override
    public void broken(int block, int x, int y, int z, long player) {
        if (new Pos(x, y, z).equals(watched)) {
            dropsAfterHandlers = dropsNear(new Pos(x, y, z));
        }
    }

    private long dropsNear(Pos pos) {
        return Entities.of(context.world())
                .inRadius(new Vec3(pos.x() + 0.5, pos.y() + 0.5, pos.z() + 0.5), NEAR)
                .stream()
                .filter(entity -> entity.definition().name().equals(DROP))
                .count();
    }
}

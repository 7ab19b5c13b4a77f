package dev.voxelyard.scripting.voxelcore.player;

import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.engine.player.ActionResult;
import dev.voxelyard.engine.player.Actions;
import dev.voxelyard.engine.player.Gaze;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.player.Steering;
import dev.voxelyard.engine.player.Target;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.scripting.voxelcore.ScriptedWorld;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A scripted world with a floor whose top is at y = 1, and player 0 standing at 8.5, 8.5. */
final class Arena {
    static final long ID = 0;

    private static final String[] FILES = {
        "config/defaults.toml", "player-entity = 'demo:person'",
        "entities/person.json", "{\"hitbox\": [0.6, 1.8, 0.6]}",
        "blocks/floor.json", "{}"
    };

    final ScriptedWorld world;
    final Players players;

    /** The pack {@code demo} has the given files, a block {@code floor} and a player's entity. */
    Arena(Path scratch, List<Pack> before, String... files) {
        List<Pack> packs = new ArrayList<>(before);
        packs.add(ScriptedWorld.writePack(
                scratch,
                "demo",
                Stream.concat(Stream.of(FILES), Stream.of(files)).toArray(String[]::new)));
        world = new ScriptedWorld(ScriptedWorld.LIMITS, packs);
        players = Players.of(world.world());
        world.lua("""
                for x = 0, 15 do for z = 0, 15 do block.set(x, 0, z, block.index 'demo:floor') end end
                player.set_pos(player.create 'Ada', 8.5, 1.9, 8.5)""");
        world.operation(() -> players.presence().drive(ID));
    }

    Arena(Path scratch, String... files) {
        this(scratch, List.of(), files);
    }

    void hold(String item, int count) {
        world.lua("inventory.set(player.get_inventory(0), 0, item.index '" + item + "', " + count + ")");
    }

    void set(int x, int y, int z, String block) {
        world.lua("block.set(" + x + ", " + y + ", " + z + ", block.index '" + block + "')");
    }

    /** As {@code name/rotation}. */
    String at(int x, int y, int z) {
        int cell = world.world().get(x, y, z);
        return world.world().blocks().of(cell).name() + "/" + Cell.rotation(cell);
    }

    ItemStack slot(int slot) {
        return players.report(ID).slots().get(slot);
    }

    ActionResult click(Click click, double x, double y, double z) {
        return click(click, new Vec3(x, y, z), false);
    }

    ActionResult click(Click click, Vec3 point, boolean sneaking) {
        Actions actions = players.actions();
        Steering aim =
                new Steering(null, Gaze.AHEAD.along(point.along(players.get(ID).eye(), -1)), null, sneaking, null);
        return world.operation(() -> actions.perform(ID, aim, () -> click.on(actions, ID, actions.aim(ID))));
    }

    interface Click {
        ActionResult on(Actions actions, long id, Target target);
    }
}

package dev.voxelyard.scripting.openminer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.engine.player.Player;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.player.Trait;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.BlockEvents;
import dev.voxelyard.engine.world.PlayerActions;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.voxelcore.ScriptedWorld;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A mod named {@code m}, read and run in a world whose first column ticks. */
final class ModFixture {
    static final String HEADER = "mod = openminer.mod_loader:register_mod('m') ";

    final ScriptedWorld scripted;
    final World world;
    final LoadedContent content;

    ModFixture(Pack pack) {
        scripted = new ScriptedWorld(ScriptedWorld.LIMITS, List.of(pack));
        world = scripted.world();
        content = scripted.scripts().context().content();
        scripted.activate(0, 0);
    }

    static ModFixture of(Path scratch, String lua) {
        write(scratch, "config.lua", "mod_config = {id = 'm'}".getBytes(StandardCharsets.UTF_8));
        return early(scratch, HEADER + lua);
    }

    /** With the ready global {@code mod}, and no {@code config.lua}. */
    static ModFixture early(Path scratch, String lua) {
        write(scratch, "init.lua", lua.getBytes(StandardCharsets.UTF_8));
        return new ModFixture(ScriptedWorld.packsIn(scratch.resolve("m")).get(0));
    }

    static void write(Path scratch, String file, byte[] bytes) {
        try {
            Path path = scratch.resolve("m").resolve(file);
            Files.createDirectories(path.getParent());
            Files.write(path, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> errors() {
        return content.problems().stream()
                .filter(Problem::isError)
                .map(Problem::describe)
                .toList();
    }

    int cell(String name) {
        assertThat(world.blocks().numberOf(name))
                .as("%s, with %s", name, errors())
                .isNotNegative();
        return Cell.of(world.blocks().numberOf(name), 0);
    }

    BlockDefinition block(String name) {
        return world.blocks().of(cell(name));
    }

    BlockDefinition at(Pos pos) {
        return world.blocks().of(world.get(pos));
    }

    void run(Runnable work) {
        scripted.operation(() -> {
            work.run();
            return true;
        });
    }

    /** Writes a block without events. */
    void set(Pos pos, String name) {
        run(() -> world.set(pos, cell(name), null));
    }

    void place(Pos pos, int cell) {
        run(() -> PlayerActions.place(world, pos, cell, BlockEvents.NO_PLAYER));
    }

    boolean use(Pos pos, long player) {
        return scripted.operation(() -> PlayerActions.interact(world, pos, player));
    }

    /** Player 1, who stands at 4.5, 10.9, 6.5 and pays for what it builds. */
    Players player() {
        Players players = Players.of(world);
        run(() -> {
            Player player = players.create(1, "Ada", "", new Vec3(4.5, 10.9, 6.5));
            players.setProfile(1, player.profile().with(Trait.INFINITE_ITEMS, false));
        });
        return players;
    }

    void hold(ItemStack stack) {
        run(() -> Inventories.of(world).set(Players.of(world).get(1).inventory(), 0, stack));
    }

    List<ItemStack> carried() {
        return Inventories.of(world).get(Players.of(world).get(1).inventory()).slots().stream()
                .filter(stack -> !stack.isEmpty())
                .toList();
    }

    void put(Pos pos, int slot, ItemStack stack) {
        run(() -> Inventories.of(world).set(Inventories.of(world).ofBlock(pos), slot, stack));
    }
}

package dev.voxelyard.engine.player;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.block.Mining;
import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.World;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.random.RandomGenerator;

/** Times the breaking of blocks on the world's clock, and sees to their loot. */
final class Breaking {
    /** For an obstacle whose pack names no time. */
    private static final double STANDARD_SECONDS = 5;
    /** How long after it is through the progress waits for the next hit. */
    private static final double PATIENCE_SECONDS = 5;

    private final World world;
    private final Players players;

    Breaking(World world, Players players) {
        this.world = world;
        this.players = players;
    }

    ActionResult hit(long id, Pos origin) {
        int block = Cell.block(world.get(origin));
        if (world.get(origin) == Cell.NONE || block == Cell.AIR) {
            return ActionResult.of(ActionResult.Kind.HANDLED);
        }
        BlockDefinition definition = world.blocks().of(world.get(origin));
        Session session = players.session(id);
        Progress progress = session.progress;
        if (progress == null || !isUnderWay(id, origin)) {
            double seconds = Objects.requireNonNullElse(
                    definition.mining().seconds(), definition.shape().obstacle() ? STANDARD_SECONDS : 0);
            String held = new Hands(world, players).held(players.get(id)).item();
            seconds = players.events().breakingSeconds(world.get(origin), held, seconds / speedOf(held, definition));
            progress = new Progress(origin, block, players.now(), seconds);
        }
        session.progress = definition.mining().breakable() ? progress : null;
        world.events().breaking(block, origin.x(), origin.y(), origin.z(), id);
        if (Cell.block(world.get(origin)) != block) {
            session.progress = null;
            return ActionResult.of(
                    world.get(origin) == Cell.AIR ? ActionResult.Kind.BROKEN : ActionResult.Kind.HANDLED);
        }
        if (!definition.mining().breakable()) {
            return ActionResult.none(definition.name() + " at " + origin + " is not breakable");
        }
        Player player = players.get(id);
        double remaining = progress.remaining(players.now());
        if (remaining > 0 && !player.has(Trait.INSTANT_DESTRUCTION)) {
            return new ActionResult(ActionResult.Kind.BREAKING, null, progress.seconds(), remaining);
        }
        session.progress = null;
        Runnable destruct = () -> world.destruct(origin.x(), origin.y(), origin.z(), id);
        if (player.has(Trait.INFINITE_ITEMS)) {
            destruct.run();
        } else if (definition.debris().direct()
                && hasRoom(player, definition.mining().pickingItem())) {
            destruct.run();
            give(players.get(id), definition.mining());
        } else if (!players.events().harvest(block, origin, destruct)) {
            give(players.get(id), definition.mining());
        }
        return ActionResult.of(ActionResult.Kind.BROKEN);
    }

    boolean isUnderWay(long id, Pos origin) {
        Progress progress = players.session(id).progress;
        return progress != null
                && progress.origin().equals(origin)
                && progress.block() == Cell.block(world.get(origin))
                && progress.remaining(players.now()) > -PATIENCE_SECONDS;
    }

    private double speedOf(String item, BlockDefinition block) {
        ItemDefinition tool = Inventories.of(world).types().find(item);
        return tool == null ? 1 : tool.speedOn(block);
    }

    private boolean hasRoom(Player player, String item) {
        int full = Inventories.of(world).types().stackSize(item);
        return players.slotsOf(player).stream()
                .anyMatch(stack ->
                        stack.isEmpty() || (stack.count() < full && stack.equals(ItemStack.of(item, stack.count()))));
    }

    /** What finds no room is lost. */
    private void give(Player player, Mining mining) {
        Inventories inventories = Inventories.of(world);
        RandomGenerator random = ThreadLocalRandom.current();
        for (Mining.Loot loot :
                Objects.requireNonNullElse(mining.loot(), List.of(new Mining.Loot(mining.pickingItem(), 1, 1, 1)))) {
            if (inventories.types().find(loot.item()) != null && random.nextDouble() < loot.chance()) {
                long count = random.nextLong(loot.min(), Math.max(loot.min(), loot.max()) + 1L);
                inventories.add(player.inventory(), ItemStack.of(loot.item(), (int) Math.max(0, count)));
            }
        }
    }

    record Progress(Pos origin, int block, long startedAt, double seconds) {
        double remaining(long now) {
            return seconds - (now - startedAt) / 1e9;
        }
    }
}

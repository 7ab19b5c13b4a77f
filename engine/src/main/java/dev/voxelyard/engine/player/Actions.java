package dev.voxelyard.engine.player;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.construction.Uses;
import dev.voxelyard.engine.entity.Entities;
import dev.voxelyard.engine.entity.Entity;
import dev.voxelyard.engine.entity.EntityEvents;
import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.screen.Layout;
import dev.voxelyard.engine.screen.Screens;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.PlayerActions;
import dev.voxelyard.engine.world.RuleViolation;
import dev.voxelyard.engine.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a player's clicks do, in the order of VoxelCore's client. An action that comes to nothing says why and does not
 * throw, since the handlers that it ran may have written. Call these through {@link #perform}.
 */
public final class Actions {
    private static final String NO_BLOCK = "It looks at no block within its reach";

    private final World world;
    private final Players players;
    private final Hands hands;
    private final Placing placing;
    private final Breaking breaking;

    Actions(World world, Players players) {
        this.world = world;
        this.players = players;
        hands = new Hands(world, players);
        placing = new Placing(world, players, hands);
        breaking = new Breaking(world, players);
    }

    /**
     * Runs an action as a player, which is present from then on.
     *
     * @param aim is applied first; a position in it is not
     * @throws RuleViolation if the player is suspended
     */
    public <T> T perform(long id, Steering aim, Supplier<T> action) {
        players.steer(id, players.presence().drive(id).stance().with(aim.withPos(null)));
        List<T> result = new ArrayList<>(1);
        players.actAs(id, () -> result.add(action.get()));
        return result.get(0);
    }

    /** Finds a player's target, and tells the entities that it starts or stops to aim at. */
    public @Nullable Target aim(long id) {
        Target target = Target.of(world, players.get(id));
        Session session = players.session(id);
        long former = session.aimedEntity;
        long aimed = target instanceof Target.OnEntity on ? on.entity() : Player.NO_ENTITY;
        if (aimed != former) {
            session.aimedEntity = aimed;
            raise(former, (events, entity) -> events.aimed(entity, id, false));
            raise(aimed, (events, entity) -> events.aimed(entity, id, true));
        }
        return target;
    }

    /** The second mouse button. */
    public ActionResult use(long id, @Nullable Target target) {
        stopBreaking(id);
        Player player = players.get(id);
        String item = hands.held(player).item();
        if (!(target instanceof Target.OnBlock on)) {
            boolean handled = players.events().used(item, id);
            handled |= target instanceof Target.OnEntity other
                    && raise(other.entity(), (events, entity) -> events.used(entity, id));
            return handled ? ActionResult.of(ActionResult.Kind.HANDLED) : ActionResult.none(NO_BLOCK);
        }
        Pos pos = on.pos();
        int block = world.blocks().numberOf(on.block().name());
        if (!player.stance().sneaking()
                && (players.events().usedOn(item, on, id)
                        || world.events().interacted(block, pos.x(), pos.y(), pos.z(), id)
                        || Uses.click(world, pos, on.point())
                        || opens(id, pos))) {
            return ActionResult.of(ActionResult.Kind.HANDLED);
        }
        return placing.against(player, item, on);
    }

    /** The first mouse button, on a block. */
    public ActionResult hit(long id, @Nullable Target target) {
        if (!(target instanceof Target.OnBlock on)) {
            stopBreaking(id);
            return ActionResult.none(NO_BLOCK);
        }
        return hit(players.get(id), on.origin());
    }

    /** The first mouse button, on an entity. */
    public ActionResult attack(long id, @Nullable Target target) {
        stopBreaking(id);
        long attacker = Math.max(Player.NO_ENTITY, players.get(id).entity());
        return target instanceof Target.OnEntity on
                        && raise(on.entity(), (events, entity) -> events.attacked(entity, attacker, id))
                ? ActionResult.of(ActionResult.Kind.HANDLED)
                : ActionResult.none("It looks at no entity within its reach");
    }

    /** The middle mouse button. */
    public ActionResult pick(long id, @Nullable Target target) {
        if (!(target instanceof Target.OnBlock on)) {
            return ActionResult.none(NO_BLOCK);
        }
        String item = on.block().mining().pickingItem();
        return item.equals(ItemDefinition.EMPTY)
                        || Inventories.of(world).types().find(item) == null
                ? ActionResult.none(on.block().name() + " has no item to pick")
                : pick(id, item, false);
    }

    /** Takes an item in hand. With {@code here} it goes to the selected slot, and otherwise to the handiest one. */
    public ActionResult pick(long id, String item, boolean here) {
        stopBreaking(id);
        return hands.take(players.get(id), item, here)
                ? ActionResult.of(ActionResult.Kind.PICKED)
                : ActionResult.none("It has no " + item);
    }

    public void stopBreaking(long id) {
        players.session(id).progress = null;
    }

    /** Whether a player has started on a block, is not through, and still looks at it. */
    public boolean isBreaking(long id) {
        return Target.of(world, players.get(id)) instanceof Target.OnBlock on && breaking.isUnderWay(id, on.origin());
    }

    /**
     * Places a block at a cell, wherever the player looks. Like the two calls below, it throws a {@link RuleViolation}
     * for a cell out of reach and for all that {@link PlayerActions} refuses.
     */
    public void placeAt(long id, Pos pos, int cell) {
        placing.at(inReach(id, pos), pos, cell);
    }

    public ActionResult hitAt(long id, Pos pos) {
        return hit(inReach(id, pos), PlayerActions.breakableOrigin(world, pos));
    }

    public boolean interactAt(long id, Pos pos) {
        return PlayerActions.interact(world, pos, inReach(id, pos).id())
                || Uses.click(world, pos, null)
                || opens(id, pos);
    }

    private ActionResult hit(Player player, Pos origin) {
        if (!player.stance().sneaking()
                && players.events().breaksWith(hands.held(player).item(), origin, player.id())) {
            return ActionResult.of(ActionResult.Kind.HANDLED);
        }
        return breaking.hit(player.id(), origin);
    }

    private boolean opens(long id, Pos pos) {
        BlockDefinition block = world.blocks().of(world.get(pos));
        if (block.container().opensOnUse()) {
            Screens.of(world)
                    .openBlock(
                            id, pos, Layout.grid(block.name(), block.container().slots()), true);
        }
        return block.container().opensOnUse();
    }

    private Player inReach(long id, Pos pos) {
        Player player = players.get(id);
        if (!player.reaches(pos)) {
            throw new RuleViolation(String.format(
                    Locale.ROOT,
                    "%s is %.2f cells from the eye of player %d, whose reach is %.2f",
                    pos,
                    player.distanceTo(pos),
                    id,
                    player.profile().reach()));
        }
        if (world.grid().column(ColumnKey.ofCell(pos.x(), pos.z())) == null) {
            throw new RuleViolation(pos + " lies outside the loaded area around player " + id);
        }
        world.grid().requireIntact(CellBox.of(pos));
        return player;
    }

    /** False if there is no such entity. */
    private boolean raise(long entityId, BiConsumer<EntityEvents, Entity> event) {
        Entities entities = Entities.of(world);
        Entity entity = entities.get(entityId);
        if (entity != null) {
            event.accept(entities.events(), entity);
        }
        return entity != null;
    }
}

package dev.voxelyard.engine.player;

import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.collision.Obstacles;
import dev.voxelyard.engine.construction.Instances;
import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.BlockEvents;
import dev.voxelyard.engine.world.Feature;
import dev.voxelyard.engine.world.RuleViolation;
import dev.voxelyard.engine.world.World;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A world's players. All of them are in memory. A call that names a player that does not exist throws a {@link
 * RuleViolation}; a handler may have deleted it.
 */
public final class Players implements Feature {
    /** The highest id that can be asked for, which leaves room to count on from it. */
    public static final long MAX_CHOSEN_ID = Integer.MAX_VALUE;

    private static final long BYTES_PER_PLAYER = 1024;

    private final World world;
    private final PlayerRecords records;
    private final Roster roster;
    private final Bodies bodies;
    private final Presence presence;
    private final Moves moves;
    private final Actions actions;
    private final Map<Long, Session> sessions = new HashMap<>();
    /** What the open operation has set over the drivers' heads. */
    private final Map<Long, Steering> imposed = new LinkedHashMap<>();

    private final Set<Long> unsavedStances = new HashSet<>();
    private PlayerSetup setup = PlayerSetup.DEFAULT;
    private PlayerEvents events = PlayerEvents.NONE;
    private LongConsumer observer = id -> {};
    private long acting = BlockEvents.NO_PLAYER;

    private Players(World world) {
        this.world = world;
        records = new PlayerRecords(world.records());
        roster = new Roster(records.load());
        bodies = new Bodies(world, this, records);
        presence = new Presence(this, bodies);
        moves = new Moves(world, this);
        actions = new Actions(world, this);
    }

    /** The world's feature, which is made on first use. */
    public static Players of(World world) {
        return world.features().get(Players.class, () -> new Players(world));
    }

    /**
     * Takes on the host's limits and clock. Call it once, before any other change.
     *
     * @param changed hears the id of each player that an operation changed, once that is kept; it must not write
     */
    public void start(PlayerSetup hosted, LongConsumer changed) {
        setup = hosted;
        observer = changed;
        present().forEach(player -> presence.wake(player.id()));
        all().forEach(player -> changed.accept(player.id()));
    }

    public void listen(PlayerEvents handlers) {
        events = handlers;
    }

    /** Adds a listener for steps. It gets the player and the cell that it trod on. */
    public void onStep(BiConsumer<Player, Pos> listener) {
        moves.onStep(listener);
    }

    /** Adds a listener for the id of a player that stops being present. */
    public void onLeave(LongConsumer listener) {
        presence.onLeave(listener);
    }

    public Presence presence() {
        return presence;
    }

    public Moves moves() {
        return moves;
    }

    public Actions actions() {
        return actions;
    }

    public @Nullable Player find(long id) {
        return roster.find(id);
    }

    public Player get(long id) {
        Player player = find(id);
        if (player == null) {
            throw new RuleViolation("Player " + id + " does not exist any more");
        }
        return player;
    }

    /** A copy, in the order of ids, as is {@link #present}. */
    public List<Player> all() {
        return roster.all();
    }

    public List<Player> present() {
        return roster.present();
    }

    public PlayerReport report(long id) {
        Player player = get(id);
        Target target = Target.of(world, player);
        return new PlayerReport(
                player,
                slotsOf(player),
                target,
                target instanceof Target.OnBlock on ? Instances.at(world, on.pos()) : null);
    }

    /** The id that the next player gets unless it asks for another. */
    public long nextId() {
        return records.highestId() + 1;
    }

    /**
     * Makes a player under an id that is free. It is not present yet.
     *
     * @param pos null for the world's spawn, or the first free place above that
     * @throws TooManyPlayers if the world is at its limit
     */
    public Player create(long id, String name, String owner, @Nullable Vec3 pos) {
        if (roster.size() >= setup.most()) {
            throw new TooManyPlayers(setup.most(), false);
        }
        Stance stance = Stance.at(pos == null ? spawn() : pos);
        Profile profile = Profile.standard(name, stance.pos());
        long inventory = Inventories.of(world).createStored(Player.INVENTORY_SLOTS);
        Player made =
                new Player(id, owner, inventory, profile, Player.AUTO_ENTITY, stance, Player.STANDARD_SIZE, false, 0);
        Player player = made.with(stance.withGrounded(moves.groundOf(made) != null));
        records.useId(id);
        records.storeStance(player);
        put(player);
        return player;
    }

    /** Removes a player with its entity and its items, if there is one. */
    public void delete(long id) {
        presence.dismiss(id);
        bodies.release(id);
        Player player = find(id);
        if (player != null) {
            Inventories.of(world).remove(player.inventory());
            records.remove(id);
            roster.set(id, null);
            world.features().raise(new PlayerSignal.Removed(id));
        }
    }

    public void setProfile(long id, Profile profile) {
        Player before = get(id);
        put(before.with(profile));
        if (profile.has(Trait.SUSPENDED)) {
            presence.dismiss(id);
        } else if (before.has(Trait.SUSPENDED)) {
            presence.wake(id);
        }
        if (!profile.name().equals(before.profile().name())) {
            bodies.label(id);
        }
    }

    /** Makes an entity a player's, which goes to where that is. See {@link Player#entity} for the other values. */
    public void setEntity(long id, long entity) {
        bodies.link(id, Math.max(Player.AUTO_ENTITY, entity));
        Player player = find(id);
        if (player != null) {
            bodies.adopt(player);
        }
    }

    /** Sets a player's stance with no check, and tells its sockets. */
    public void set(long id, Steering steering) {
        bodies.adopt(get(id));
        impose(id, steering);
        bodies.mirror(id);
    }

    /** The player whose action or tick is running, or {@link BlockEvents#NO_PLAYER}. */
    public long acting() {
        return acting;
    }

    public void actAs(long id, Runnable work) {
        long outer = acting;
        acting = id;
        try {
            work.run();
        } finally {
            acting = outer;
        }
    }

    /** Sends a notification to a player's sockets once the open operation is kept. The parameters must not change. */
    public void tell(long id, String method, Object params) {
        world.features().raise(new PlayerSignal.Message(id, method, params));
    }

    /** One tick of the present players. One whose column is not loaded waits for it. */
    public void tick() {
        for (Player player : present()) {
            long id = player.id();
            if (world.grid()
                            .column(ColumnKey.ofCell(
                                    player.cell().x(), player.cell().z()))
                    != null) {
                actAs(id, () -> {
                    bodies.embody(id);
                    if (find(id) != null) {
                        actions.aim(id);
                        events.ticked(id);
                    }
                });
            }
        }
    }

    @Override
    public void flush() {
        present().forEach(bodies::adopt);
        imposed.forEach((id, steering) -> {
            Player player = find(id);
            if (player != null) {
                world.features().raise(new PlayerSignal.Steered(id, steering, player.teleports()));
            }
        });
        sessions.forEach(this::tellOfChanges);
    }

    @Override
    public void operationEnded(boolean kept) {
        imposed.clear();
        for (long id : roster.settle(kept)) {
            Player player = find(id);
            if (player == null) {
                sessions.remove(id);
                unsavedStances.remove(id);
            } else if (!kept) {
                session(id).turned = null;
            } else {
                unsavedStances.add(id);
            }
            if (player != null && !player.present() && session(id).sockets == 0) {
                sessions.remove(id);
            }
            if (kept) {
                observer.accept(id);
            }
        }
    }

    @Override
    public void saving() {
        present().forEach(records::storeStance);
        unsavedStances.stream().map(this::find).filter(Objects::nonNull).forEach(records::storeStance);
        unsavedStances.clear();
    }

    @Override
    public long heapBytes() {
        return BYTES_PER_PLAYER * roster.size();
    }

    /** Takes a stance from the player's own driver. */
    void steer(long id, Stance stance) {
        put(get(id).with(stance));
        bodies.mirror(id);
    }

    /** As {@link #set}, leaving the entity alone. */
    void impose(long id, Steering steering) {
        if (steering.equals(Steering.NONE)) {
            return;
        }
        Player player = get(id).with(get(id).stance().with(steering));
        if (steering.pos() != null) {
            player = player.with(player.stance().withGrounded(moves.groundOf(player) != null))
                    .teleported();
        }
        if (steering.velocity() != null) {
            session(id).pace.pushed(player.stance().velocity(), now());
        }
        put(player);
        imposed.put(id, imposed.getOrDefault(id, Steering.NONE).joined(steering, player.stance()));
    }

    void put(Player player) {
        Player old = find(player.id());
        if (!player.equals(old)) {
            roster.set(player.id(), player);
            if (old == null || differInRecord(old, player)) {
                records.store(player);
            }
        }
    }

    List<ItemStack> slotsOf(Player player) {
        Inventory inventory = Inventories.of(world).find(player.inventory());
        return inventory == null ? List.of() : inventory.slots();
    }

    Session session(long id) {
        return sessions.computeIfAbsent(id, same -> new Session(now()));
    }

    PlayerSetup setup() {
        return setup;
    }

    PlayerEvents events() {
        return events;
    }

    long now() {
        return setup.nanoClock().getAsLong();
    }

    private void tellOfChanges(long id, Session session) {
        Player player = find(id);
        PlayerReport told = session.told;
        if (player != null
                && told != null
                && session.sockets > 0
                && (differInRecord(told.player(), player)
                        || !told.player().size().equals(player.size())
                        || !told.slots().equals(slotsOf(player)))) {
            session.told = report(id);
            world.features().raise(new PlayerSignal.Changed(id, session.told));
        }
    }

    private static boolean differInRecord(Player one, Player other) {
        return one.entity() != other.entity() || !one.profile().equals(other.profile());
    }

    private Vec3 spawn() {
        Pos cell = setup.spawn().get();
        Vec3 pos = new Vec3(cell.x() + 0.5, cell.y() + Player.STANDARD_SIZE.y() / 2, cell.z() + 0.5);
        while (Obstacles.blocksOf(world).overlap(Box.around(pos, Player.STANDARD_SIZE))) {
            pos = new Vec3(pos.x(), pos.y() + 1, pos.z());
        }
        return pos;
    }
}

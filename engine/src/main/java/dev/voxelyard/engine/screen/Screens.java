package dev.voxelyard.engine.screen;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.Feature;
import dev.voxelyard.engine.world.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What each player of a world has open. It is live state: a world that opens has no screens. */
public final class Screens implements Feature {
    private final World world;
    private final Players players;
    private final Inventories inventories;
    private final LentInventories lent;
    private final Map<Long, Hud> huds = new HashMap<>();

    /** The huds that the open operation has changed, as they were. */
    private final Map<Long, Hud> before = new LinkedHashMap<>();

    /** By player, the slots that the client has for its screen, and those that it gets if the operation is kept. */
    private final Map<Long, Shown> told = new HashMap<>();

    private final Map<Long, Shown> telling = new HashMap<>();

    private Events events = (player, inventory, opened) -> {};
    private @Nullable Clients clients;

    private Screens(World world) {
        this.world = world;
        this.players = Players.of(world);
        this.inventories = Inventories.of(world);
        this.lent = new LentInventories(world);
        players.onLeave(this::clear);
    }

    /** The world's feature, which is made on first use. */
    public static Screens of(World world) {
        return world.features().get(Screens.class, () -> new Screens(world));
    }

    public void listen(Events handlers) {
        events = handlers;
    }

    public void report(Clients to) {
        clients = to;
    }

    public Hud hudOf(long player) {
        return huds.getOrDefault(player, Hud.EMPTY);
    }

    /** The inventory in a player's screen as it is now; null if there is none, or its block is gone. */
    public @Nullable Inventory shownTo(long player) {
        Screen screen = hudOf(player).screen();
        if (screen == null || isStale(player, screen)) {
            return null;
        }
        Inventory inventory = inventories.find(screen.inventory());
        CraftingGrid grid = screen.workings().grid();
        return inventory == null || grid == null ? inventory : grid.withProduct(inventory);
    }

    /** How full the gauges of a player's screen are now. */
    public List<Double> gaugesOf(long player) {
        Screen screen = hudOf(player).screen();
        return screen == null || isStale(player, screen)
                ? List.of()
                : screen.workings().gauges();
    }

    /** Opens the inventory of the block at a loaded cell. For a block without one, the layout's slots are lent. */
    public void openBlock(long player, Pos pos, Layout layout, boolean playerInventory) {
        openBlock(player, pos, layout, playerInventory, Workings.NONE);
    }

    public void openBlock(long player, Pos pos, Layout layout, boolean playerInventory, Workings workings) {
        close(player);
        Pos origin = world.origin(pos);
        long own = inventories.ofBlock(origin);
        long inventory = own != Inventory.NO_ID ? own : lent.lend(player, layout.slotCount());
        show(
                player,
                new Screen(
                        layout,
                        inventory,
                        new Screen.Source(origin, Cell.block(world.get(origin))),
                        playerInventory,
                        workings));
    }

    /** Opens a layout on an inventory, or on a lent one if there is no such inventory, and gives the id of that. */
    public long openInventory(long player, Layout layout, long inventory, boolean playerInventory) {
        close(player);
        long shown = inventories.find(inventory) != null ? inventory : lent.lend(player, layout.slotCount());
        show(player, new Screen(layout, shown, null, playerInventory, Workings.NONE));
        return shown;
    }

    /** Opens a layout with no inventory behind it, or with null only the player's own inventory. */
    public void openOverlay(long player, @Nullable Layout layout, boolean playerInventory) {
        close(player);
        show(player, new Screen(layout, Inventory.NO_ID, null, playerInventory, Workings.NONE));
    }

    /** Adds a layout that stays. Past {@link Hud#MAX_PERMANENT}, the oldest goes. */
    public void openPermanent(long player, Layout layout) {
        Hud hud = hudOf(player);
        if (!hud.permanent().contains(layout)) {
            List<Layout> permanent =
                    new ArrayList<>(hud.withoutPermanent(layout.name()).permanent());
            permanent.add(layout);
            set(
                    player,
                    new Hud(
                            hud.screen(),
                            permanent.subList(Math.max(0, permanent.size() - Hud.MAX_PERMANENT), permanent.size())));
        }
    }

    /** Closes a player's screen, if there is one. */
    public void close(long player) {
        Screen screen = hudOf(player).screen();
        if (screen != null) {
            set(player, hudOf(player).with(null));
            raise(player, screen, false);
            takeBackUnlessShown(player);
        }
    }

    /** Closes the screen or the permanent layout of a name. */
    public void close(long player, String layout) {
        if (hudOf(player).screenIs(layout)) {
            close(player);
        } else if (hudOf(player).shows(layout)) {
            set(player, hudOf(player).withoutPermanent(layout));
        }
    }

    /** Closes the screens whose block or inventory is gone. It may run scripts. */
    public void closeStale() {
        for (long player : List.copyOf(huds.keySet())) {
            Screen screen = hudOf(player).screen();
            if (screen != null && isStale(player, screen)) {
                close(player);
            }
        }
    }

    /** Gives players what they had in lent inventories when the world last stopped. */
    public void returnLentItems() {
        lent.borrowers().forEach(this::takeBackUnlessShown);
    }

    @Override
    public void flush() {
        Clients to = clients;
        if (to == null) {
            return;
        }
        before.keySet().forEach(player -> to.hudChanged(player, hudOf(player), shownTo(player)));
        for (long player : huds.keySet()) {
            Inventory shown = shownTo(player);
            Shown now = new Shown(shown, gaugesOf(player));
            if (shown != null && (before.containsKey(player) || !now.equals(told.get(player)))) {
                telling.put(player, now);
                if (!before.containsKey(player)) {
                    to.slotsChanged(player, shown);
                }
            }
        }
    }

    @Override
    public void operationEnded(boolean kept) {
        if (kept) {
            told.keySet().removeAll(before.keySet());
            told.putAll(telling);
        } else {
            before.forEach(this::restore);
        }
        before.clear();
        telling.clear();
    }

    private void show(long player, Screen screen) {
        // A handler of the screen that closed may have deleted the player.
        if (players.find(player) != null) {
            set(player, hudOf(player).with(screen));
            raise(player, screen, true);
        }
    }

    private void raise(long player, Screen screen, boolean opened) {
        if (screen.inventory() != Inventory.NO_ID) {
            players.actAs(player, () -> events.raise(player, screen.inventory(), opened));
        }
    }

    private void clear(long player) {
        close(player);
        if (huds.containsKey(player)) {
            set(player, Hud.EMPTY);
            lent.takeBack(player);
        }
    }

    private void takeBackUnlessShown(long player) {
        Screen screen = hudOf(player).screen();
        if (screen == null || screen.inventory() != lent.of(player)) {
            lent.takeBack(player);
        }
    }

    private boolean isStale(long player, Screen screen) {
        long id = screen.inventory();
        Screen.Source source = screen.source();
        if (source == null) {
            return id != Inventory.NO_ID && inventories.find(id) == null;
        }
        return Cell.block(world.get(source.pos())) != source.block()
                || (id != Inventory.NO_ID
                        && id != lent.of(player)
                        && !source.pos().equals(inventories.placeOf(id)));
    }

    private void set(long player, Hud hud) {
        before.putIfAbsent(player, hudOf(player));
        restore(player, hud);
    }

    private void restore(long player, Hud hud) {
        if (hud.equals(Hud.EMPTY)) {
            huds.remove(player);
        } else {
            huds.put(player, hud);
        }
    }

    private record Shown(@Nullable Inventory inventory, List<Double> gauges) {}

    /** The port to the scripts that hear of an inventory being opened or closed. */
    public interface Events {
        void raise(long player, long inventory, boolean opened);
    }

    /** The port to players' clients. It is called at the end of an operation, and may raise signals. */
    public interface Clients {
        void hudChanged(long player, Hud hud, @Nullable Inventory shown);

        void slotsChanged(long player, Inventory shown);
    }
}

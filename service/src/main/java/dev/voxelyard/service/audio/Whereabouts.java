package dev.voxelyard.service.audio;

import dev.voxelyard.engine.player.Player;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.Feature;
import dev.voxelyard.engine.world.Signal;
import dev.voxelyard.engine.world.World;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Tells a world's {@link Ear ears} where its present players are, whenever one of them is in another cell. */
final class Whereabouts implements Feature {
    private final World world;
    private final Players players;
    private Map<Long, Pos> cells = Map.of();

    private Whereabouts(World world) {
        this.world = world;
        this.players = Players.of(world);
    }

    static Whereabouts of(World world) {
        return world.features().get(Whereabouts.class, () -> new Whereabouts(world));
    }

    Map<Long, Pos> cells() {
        return cells;
    }

    @Override
    public void operationEnded(boolean kept) {
        if (!kept) {
            return;
        }
        List<Player> present = players.present();
        if (present.size() != cells.size()
                || present.stream().anyMatch(player -> !player.cell().equals(cells.get(player.id())))) {
            cells = present.stream().collect(Collectors.toUnmodifiableMap(Player::id, Player::cell));
            world.features().raise(new Moved(cells));
        }
    }

    record Moved(Map<Long, Pos> cells) implements Signal {}
}

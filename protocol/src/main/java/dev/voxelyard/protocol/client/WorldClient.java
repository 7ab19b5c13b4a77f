package dev.voxelyard.protocol.client;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.protocol.api.PlayerInfo;
import dev.voxelyard.protocol.api.PlayerUpdate;
import dev.voxelyard.protocol.api.WorldInfo;
import dev.voxelyard.protocol.api.WorldUpdate;

/** The routes of one world. */
public final class WorldClient {
    private final Routes routes;
    private final String name;

    WorldClient(Routes routes, String name) {
        this.routes = routes;
        this.name = name;
    }

    public String name() {
        return name;
    }

    /** This world, for one write with a key of the caller's: see {@link VoxelyardClient#withIdempotencyKey}. */
    public WorldClient withIdempotencyKey(String key) {
        return new WorldClient(routes.withKey(key), name);
    }

    public WorldInfo info() {
        return routes.get("", WorldInfo.class);
    }

    public WorldInfo update(WorldUpdate update) {
        return routes.patch("", update, WorldInfo.class);
    }

    /** Removes the world and all that it stored. */
    public void delete() {
        routes.delete("");
    }

    /** A PNG of the land around the spawn point, from above. */
    public byte[] map() {
        return routes.send(routes.query("/map.png")).bytes();
    }

    public BlocksClient blocks() {
        return new BlocksClient(routes);
    }

    public HistoryClient history() {
        return new HistoryClient(routes);
    }

    public FilesClient files() {
        return new FilesClient(routes);
    }

    public ConstructionClient construction() {
        return new ConstructionClient(routes);
    }

    public Pages<PlayerInfo> players() {
        return routes.list("/players", PlayerInfo.class);
    }

    /** Makes a player that the caller's token drives. */
    public PlayerInfo createPlayer(PlayerUpdate settings) {
        return routes.post("/players", settings, PlayerInfo.class);
    }

    public PlayerClient player(long id) {
        return new PlayerClient(routes.below("/players/" + id));
    }

    public EntitiesClient entities() {
        return new EntitiesClient(routes);
    }

    public AudioClient audio() {
        return new AudioClient(routes);
    }

    public ScriptsClient scripts() {
        return new ScriptsClient(routes);
    }

    public AssetsClient assets() {
        return new AssetsClient(routes);
    }

    /** Follows the changes in a box from now on. */
    public ChangeFeed subscribe(CellBox box) {
        return ChangeFeed.open(routes, box, null);
    }

    /**
     * Follows the changes in a box that came after a revision, such as that of a read, or an earlier feed's.
     *
     * @throws ProblemException.RevisionGone if the history no longer reaches back that far
     */
    public ChangeFeed subscribe(CellBox box, long since) {
        return ChangeFeed.open(routes, box, since);
    }

    /** Opens the world's WebSocket, and waits until it is open. */
    public WorldSocket openSocket(SocketListener listener) {
        return routes.transport().retrying(() -> WorldSocket.open(routes, listener));
    }
}

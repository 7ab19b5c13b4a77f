package dev.voxelyard.service.players;

import dev.voxelyard.engine.player.Player;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.service.access.Access;
import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Text;
import dev.voxelyard.service.host.WorldHost;
import dev.voxelyard.service.worlds.WorldCall;

/** Who may drive which player: a builder those that their token made, and an admin any. */
public final class PlayerAccess {
    private PlayerAccess() {}

    /** In an operation's body: the player, if the caller may drive it. Otherwise it refuses with 404 or 403. */
    public static Player driven(WorldCall call, World world, long id) {
        return requireDriver(call, existing(world, id));
    }

    static Player existing(World world, long id) {
        Player player = Players.of(world).find(id);
        if (player == null) {
            throw new ApiException(ErrorCode.NOT_FOUND, "The world has no player " + id + ".");
        }
        return player;
    }

    static Player requireDriver(WorldCall call, Player player) {
        if (!mayDrive(call.caller(), call.host(), player)) {
            throw new ApiException(
                    ErrorCode.FORBIDDEN,
                    "The token " + Text.quote(call.caller().name()) + " did not make player " + player.id()
                            + ". A builder drives only their own players; an admin drives any.");
        }
        return player;
    }

    static boolean mayDrive(Caller caller, WorldHost host, Player player) {
        boolean owns = !player.owner().isEmpty() && player.owner().equals(caller.tokenId());
        return Access.allows(caller, host.stored().settings(), owns ? Role.BUILDER : Role.ADMIN);
    }
}

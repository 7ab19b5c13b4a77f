package dev.voxelyard.scripting.voxelcore.player;

import dev.voxelyard.engine.player.Gaze;
import dev.voxelyard.engine.player.Player;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.BlockEvents;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import dev.voxelyard.scripting.voxelcore.runtime.CoreScripts;
import dev.voxelyard.scripting.voxelcore.runtime.Extension;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;

/**
 * What a server knows of a client's cameras and keys. VoxelCore has one set of each; here they are those of the player
 * who acts, or of the one whose camera a script has just asked for.
 */
final class Controls implements Extension {
    private final Players players;
    private long asked = BlockEvents.NO_PLAYER;
    /** Who was acting at the time. The question counts for no longer than that lasts. */
    private long askedDuring;

    Controls(ScriptContext context) {
        players = Players.of(context.world());
        LuaTable host = context.state()
                .newTable()
                .define("ask_for", this::askFor)
                .define("view", this::view)
                .define("is_active", this::isActive);
        context.install(CoreScripts.compile("controls"), host);
    }

    @Override
    public void operationEnded(boolean kept) {
        asked = BlockEvents.NO_PLAYER;
    }

    private void askFor(LuaCall call) {
        Player player = PlayerLibrary.named(players, call);
        if (player != null) {
            asked = player.id();
            askedDuring = players.acting();
            call.push((double) asked);
        }
    }

    /** The eye's x, y and z, then yaw, pitch and roll; nothing if there is no player. */
    private void view(LuaCall call) {
        Player player = askedDuring == players.acting() ? players.find(asked) : null;
        player = player != null ? player : PlayerLibrary.local(players);
        if (player != null) {
            Vec3 eye = player.eye();
            Gaze gaze = player.stance().gaze();
            call.push(eye.x())
                    .push(eye.y())
                    .push(eye.z())
                    .push(gaze.yaw())
                    .push(gaze.pitch())
                    .push(gaze.roll());
        }
    }

    /** Nothing for a binding that drivers do not report. */
    private void isActive(LuaCall call) {
        Player player = players.find(players.acting());
        switch (Args.text(call, 1)) {
            case "player.destroy" ->
                call.push(player != null && players.actions().isBreaking(player.id()));
            case "movement.crouch" ->
                call.push(player != null && player.stance().sneaking());
            default -> {}
        }
    }
}

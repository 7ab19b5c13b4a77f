package dev.voxelyard.service.inventories;

import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.player.Player;
import dev.voxelyard.engine.screen.Layout;
import dev.voxelyard.engine.screen.Screen;
import dev.voxelyard.engine.screen.Screens;
import dev.voxelyard.engine.screen.SlotMoves;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.players.PlayerAccess;
import dev.voxelyard.service.players.PlayerCalls;
import dev.voxelyard.service.worlds.WorldCall;
import io.swagger.v3.oas.annotations.media.Schema;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What a player's driver does with items and screens. */
@Component
final class PlayerInventories {
    private final PlayerCalls calls;

    PlayerInventories(PlayerCalls calls) {
        this.calls = calls;
    }

    CompletableFuture<Reply<SlotsWritten>> setSlots(WorldCall call, long id, List<SlotEdit> edits) {
        return calls.write(
                call,
                id,
                (world, player) -> {
                    Inventories inventories = Inventories.of(world);
                    Inventory edited = SlotEdit.apply(world, inventories.get(player.inventory()), edits);
                    inventories.put(edited);
                    return edited;
                },
                SlotsWritten::of);
    }

    CompletableFuture<Reply<ItemsMoved>> move(WorldCall call, long id, Place from, Place to, @Nullable Integer count) {
        Integer slot = from.slot();
        if (slot == null) {
            throw new ApiException(ErrorCode.MALFORMED, "'from' needs a 'slot'.");
        }
        if (count != null && count < 1) {
            throw new ApiException(ErrorCode.INVALID_VALUE, "'count' is " + count + ", but must be at least 1.");
        }
        return calls.act(
                call,
                id,
                (world, player) -> SlotMoves.move(
                        Inventories.of(world),
                        side(call, world, player, from),
                        slot,
                        count == null ? Integer.MAX_VALUE : count,
                        side(call, world, player, to),
                        to.slot()),
                outcome -> new ItemsMoved(
                        outcome.value().moved(),
                        outcome.value().swapped(),
                        outcome.revision(),
                        outcome.changedCells()));
    }

    CompletableFuture<HudView> hud(WorldCall call, long id) {
        return call.run(
                        LongSet.of(),
                        world -> HudView.read(
                                world, PlayerAccess.driven(call, world, id).id()))
                .thenApply(read -> read.value());
    }

    CompletableFuture<Reply<HudView>> open(WorldCall call, long id, @Nullable Pos block) {
        return calls.act(
                call,
                id,
                (world, player) -> {
                    if (block == null) {
                        Screens.of(world).openOverlay(id, null, true);
                    } else {
                        Screens.of(world).openBlock(id, block, layoutInReach(call, world, player, block), true);
                    }
                    return HudView.read(world, id);
                },
                outcome -> outcome.value());
    }

    CompletableFuture<Reply<HudView>> close(WorldCall call, long id) {
        return calls.write(
                call,
                id,
                (world, player) -> {
                    Screens.of(world).close(id);
                    return HudView.read(world, id);
                },
                outcome -> outcome.value());
    }

    private static SlotMoves.Side side(WorldCall call, World world, Player player, Place place) {
        Pos block = place.block();
        boolean inScreen = Boolean.TRUE.equals(place.screen());
        if (block != null && inScreen) {
            throw new ApiException(ErrorCode.MALFORMED, "A place has 'block' or 'screen', not both.");
        }
        if (block != null) {
            Layout layout = layoutInReach(call, world, player, block);
            return new SlotMoves.Side(Inventories.of(world).ofBlock(block), layout);
        }
        if (!inScreen) {
            return new SlotMoves.Side(player.inventory(), null);
        }
        Screens screens = Screens.of(world);
        Screen screen = screens.hudOf(player.id()).screen();
        if (screen == null || screens.shownTo(player.id()) == null) {
            throw new ApiException(ErrorCode.NOT_POSSIBLE, "Player " + player.id() + " has no open screen with slots.");
        }
        return SlotMoves.Side.of(screen);
    }

    private static Layout layoutInReach(WorldCall call, World world, Player player, Pos block) {
        if (!player.reaches(call.checked(block))
                || world.grid().column(ColumnKey.ofCell(block.x(), block.z())) == null) {
            throw new ApiException(
                    ErrorCode.NOT_POSSIBLE,
                    "The block at " + block + " is out of the reach of player " + player.id() + ".");
        }
        return BlockInventories.layout(call, world, block, BlockInventories.require(world, block));
    }

    /** A slot of the player's own inventory, unless it names another. */
    record Place(
            @Schema(description = "For the inventory of a block within reach") @Nullable
            Pos block,

            @Schema(description = "True for the inventory in the player's open screen") @Nullable
            Boolean screen,

            @Schema(description = "'to' may leave it out, for wherever the items fit") @Nullable
            Integer slot) {}

    record ItemsMoved(
            int moved,

            @Schema(description = "Whether two stacks changed places")
            boolean swapped,

            long revision,
            long changed) {}
}

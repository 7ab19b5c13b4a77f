package dev.voxelyard.service.players;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.player.ActionResult;
import dev.voxelyard.engine.player.PlayerSignal;
import dev.voxelyard.engine.player.Steering;
import dev.voxelyard.engine.player.Target;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.service.blocks.ChangedCell;
import dev.voxelyard.service.host.Outcome;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What moves and actions answer, and what a player's sockets are told. */
final class PlayerReplies {
    private static final int MAX_CELLS = 1000;

    private PlayerReplies() {}

    @Schema(name = "PlayerMoved")
    record Moved(
            List<Double> pos,

            @Schema(description = "Whether the player is elsewhere than was asked")
            boolean corrected,

            boolean grounded,
            long teleports) {}

    @Schema(name = "PlayerActed")
    record Acted(
            ActionResult.Kind result,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String reason,

            @Schema(description = "While breaking: the whole time that the block takes")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            Double seconds,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Double remaining,

            @Nullable TargetView target,
            long revision,
            long changed,
            List<ChangedCell> cells) {
        static Acted of(ActionResult result, @Nullable Target target, Outcome<?> outcome) {
            ChangeSet changes = outcome.changes();
            CellBox bounds = changes == null ? null : changes.bounds();
            return new Acted(
                    result.kind(),
                    result.reason(),
                    result.seconds(),
                    result.remaining(),
                    TargetView.of(target),
                    outcome.revision(),
                    outcome.changedCells(),
                    (changes == null || bounds == null)
                            ? List.of()
                            : ChangedCell.list(changes, outcome.blocks(), bounds, MAX_CELLS));
        }
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Steered(
            long id,
            long teleports,
            @Nullable List<Double> pos,
            @Nullable List<Double> look,
            @Nullable List<Double> velocity,
            @Nullable Boolean sneaking,
            @Nullable Integer slot) {
        static Steered of(PlayerSignal.Steered signal) {
            Steering steering = signal.steering();
            return new Steered(
                    signal.id(),
                    signal.teleports(),
                    steering.pos() == null ? null : PlayerView.numbers(steering.pos()),
                    steering.gaze() == null ? null : PlayerView.numbers(steering.gaze()),
                    steering.velocity() == null ? null : PlayerView.numbers(steering.velocity()),
                    steering.sneaking(),
                    steering.slot());
        }
    }
}

package dev.voxelyard.service.players;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.voxelyard.engine.player.Target;
import dev.voxelyard.engine.space.Pos;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a player looks at: a block and its cell, or an entity. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record TargetView(
        @Nullable String block, @Nullable Pos pos, @Nullable Long entity, List<Double> point, Pos normal) {
    static @Nullable TargetView of(@Nullable Target target) {
        if (target instanceof Target.OnBlock on) {
            return new TargetView(on.block().name(), on.pos(), null, PlayerView.numbers(on.point()), on.normal());
        }
        return target instanceof Target.OnEntity on
                ? new TargetView(null, null, on.entity(), PlayerView.numbers(on.point()), on.normal())
                : null;
    }
}

package dev.voxelyard.service.players;

import dev.voxelyard.engine.construction.Instance;
import dev.voxelyard.engine.player.PlayerReport;
import dev.voxelyard.engine.player.Target;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.construction.InstanceView;
import org.jspecify.annotations.Nullable;

/** The block that a player looks at, with its instance if it is a constructed one. */
record TargetBlockView(
        String block, Pos pos, Pos origin, @Nullable InstanceView instance) {
    static @Nullable TargetBlockView of(PlayerReport report) {
        return report.target() instanceof Target.OnBlock on
                ? new TargetBlockView(
                        on.block().name(), on.pos(), on.origin(), InstanceView.ofNullable(report.targetInstance()))
                : null;
    }

    static InstanceView.@Nullable UseObjectView useObjectOf(PlayerReport report) {
        Instance instance = report.targetInstance();
        Target target = report.target();
        if (instance == null || target == null) {
            return null;
        }
        int index = instance.useObjectAt(target.point());
        return index < 0 ? null : InstanceView.UseObjectView.of(instance, index);
    }
}

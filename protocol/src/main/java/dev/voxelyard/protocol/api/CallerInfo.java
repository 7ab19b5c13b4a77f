package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.CellBox;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who the service takes a caller for.
 *
 * @param role null without a token
 * @param worlds null for a role on all worlds
 * @param box the cells that its writes are confined to, if it is
 */
public record CallerInfo(
        String name,
        @Nullable TokenRole role,
        @Nullable List<String> worlds,
        @Nullable CellBox box) {}

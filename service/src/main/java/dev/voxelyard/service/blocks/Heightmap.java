package dev.voxelyard.service.blocks;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.service.socket.Bulky;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The top of the world over an area. */
record Heightmap(
        List<Integer> from,
        List<Integer> to,
        long revision,

        @Schema(
                description =
                        "The y of the highest cell that is not air, or null where there is none; x runs fastest, then z")
        List<@Nullable Integer> heights)
        implements Bulky {

    static Heightmap of(AreaSnapshot area, long revision) {
        CellBox box = area.box();
        List<@Nullable Integer> heights =
                new ArrayList<>((box.maxX() - box.minX() + 1) * (box.maxZ() - box.minZ() + 1));
        for (int z = box.minZ(); z <= box.maxZ(); z++) {
            for (int x = box.minX(); x <= box.maxX(); x++) {
                heights.add(top(area, x, z));
            }
        }
        return new Heightmap(List.of(box.minX(), box.minZ()), List.of(box.maxX(), box.maxZ()), revision, heights);
    }

    @Override
    @JsonIgnore
    public long heldBytes() {
        return 8L * heights.size();
    }

    private static @Nullable Integer top(AreaSnapshot area, int x, int z) {
        int y = area.box().maxY();
        while (y >= area.box().minY()) {
            if (Cell.block(area.get(x, y, z)) != Cell.AIR) {
                return y;
            }
            y = area.section(x, y, z).isUniform() ? (y & ~15) - 1 : y - 1;
        }
        return null;
    }
}

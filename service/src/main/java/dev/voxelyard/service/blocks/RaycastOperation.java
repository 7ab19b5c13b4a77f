package dev.voxelyard.service.blocks;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.ray.Ray;
import dev.voxelyard.engine.ray.RayHit;
import dev.voxelyard.engine.ray.Raycast;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.worlds.WorldCall;
import io.swagger.v3.oas.annotations.media.Schema;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Casts a ray. Most rays hit early, so it tries a short one first and a longer one only after a miss, and never loads
 * or generates much more terrain than the ray crosses. Each try starts from the ray's start, on one revision.
 */
@Component
final class RaycastOperation {
    private static final double FIRST_LENGTH = 64;
    private static final double STRIDE = 8;

    private final Limits limits;

    RaycastOperation(Limits limits) {
        this.limits = limits;
    }

    CompletableFuture<RayResult> cast(WorldCall call, Requests.CastRay request) {
        Vec3 start = vector("start", request.start());
        Vec3 direction = vector("direction", request.direction());
        if (direction.length() == 0) {
            throw new ApiException(ErrorCode.INVALID_VALUE, "'direction' is zero; it must point somewhere.");
        }
        if (!(request.maxDistance() >= 0)) {
            throw new ApiException(
                    ErrorCode.INVALID_VALUE, "'maxDistance' is " + request.maxDistance() + ", but must be 0 or more.");
        }
        limits.check(Limit.RAY_LENGTH, (long) Math.ceil(request.maxDistance()), "The ray");
        limits.checkPosition(cellOf(start));

        BitSet filtered = new BitSet();
        for (String name : Objects.requireNonNullElse(request.filter(), List.<String>of())) {
            filtered.set(BlockNames.known(call.blocks(), name));
        }
        return cast(call, new Ray(start, direction.normalised(), request.maxDistance()), FIRST_LENGTH, filtered);
    }

    private CompletableFuture<RayResult> cast(WorldCall call, Ray whole, double length, BitSet filtered) {
        Ray ray = new Ray(whole.start(), whole.direction(), Math.min(length, whole.limit()));
        return call.run(
                        columns(call, ray),
                        world -> Optional.ofNullable(Raycast.cast(
                                world,
                                ray,
                                block -> !filtered.get(block)
                                        && world.blocks().get(block).placement().selectable(),
                                true)))
                .thenCompose(read -> read.value().isEmpty() && length < whole.limit()
                        ? cast(call, whole, 4 * length, filtered)
                        : CompletableFuture.completedFuture(new RayResult(
                                read.value()
                                        .map(hit -> Hit.of(hit, read.blocks()))
                                        .orElse(null),
                                read.revision())));
    }

    /** The columns that the ray crosses within the world's height, and those where their blocks' origins may lie. */
    private static LongSet columns(WorldCall call, Ray ray) {
        Height height = call.host().height();
        LongSet columns = new LongLinkedOpenHashSet();
        for (int step = 0; step * STRIDE <= ray.limit(); step++) {
            CellBox stretch = CellBox.of(
                    cellOf(ray.at(step * STRIDE)), cellOf(ray.at(Math.min((step + 1) * STRIDE, ray.limit()))));
            if (stretch.maxY() >= height.minY() - 1 && stretch.minY() <= height.maxY() + 1) {
                stretch.grown(call.blocks().longestSide()).forEachColumn(columns::add);
            }
        }
        return columns;
    }

    private static Pos cellOf(Vec3 point) {
        return new Pos((int) Math.floor(point.x()), (int) Math.floor(point.y()), (int) Math.floor(point.z()));
    }

    private static Vec3 vector(String member, List<Double> numbers) {
        if (numbers.size() != 3) {
            throw new ApiException(
                    ErrorCode.MALFORMED, "'" + member + "' must be three numbers, not " + numbers.size() + ".");
        }
        if (!numbers.stream().allMatch(Double::isFinite)) {
            throw new ApiException(
                    ErrorCode.INVALID_VALUE, "'" + member + "' is " + numbers + ", but its numbers must be finite.");
        }
        return new Vec3(numbers.get(0), numbers.get(1), numbers.get(2));
    }

    record RayResult(@Nullable Hit hit, long revision) {}

    record Hit(
            String block,
            Pos pos,
            List<Double> point,

            @Schema(description = "[0, 0, 0] if the ray starts inside a solid block")
            Pos normal,

            double distance) {
        static Hit of(RayHit hit, BlockTable blocks) {
            Direction face = hit.normal();
            return new Hit(
                    blocks.of(hit.cell()).name(),
                    hit.pos(),
                    List.of(hit.point().x(), hit.point().y(), hit.point().z()),
                    face == null ? new Pos(0, 0, 0) : new Pos(face.x, face.y, face.z),
                    hit.t());
        }
    }
}

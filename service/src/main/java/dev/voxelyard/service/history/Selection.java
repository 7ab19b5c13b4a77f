package dev.voxelyard.service.history;

import dev.voxelyard.engine.space.Pos;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The filters that a listing and a rollback share. What is null does not filter. */
interface Selection {
    @Nullable
    Pos from();

    @Nullable
    Pos to();

    @Nullable
    String actor();

    @Nullable
    Long since();

    @Nullable
    Long until();

    @Nullable
    Instant after();

    @Nullable
    Instant before();
}

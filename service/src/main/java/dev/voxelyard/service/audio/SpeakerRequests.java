package dev.voxelyard.service.audio;

import dev.voxelyard.service.api.Paging;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What callers send. A member that is left out, or null, is not set. */
final class SpeakerRequests {
    private SpeakerRequests() {}

    /** The writable members. */
    interface Members {
        @Nullable
        List<Double> pos();

        @Nullable
        List<Double> velocity();

        @Nullable
        Double volume();

        @Nullable
        Double pitch();

        @Nullable
        Boolean loop();

        @Nullable
        Boolean paused();

        @Nullable
        Double time();
    }

    record NewSpeaker(
            @Schema(example = "steps/stone") @Nullable String sound,

            @Schema(description = "In place of a sound: a file, as pack:path or as its path alone") @Nullable
            String stream,

            @Schema(allowableValues = {"regular", "ambient", "music", "ui"}) @Nullable
            String channel,

            @Nullable List<Double> pos,
            @Nullable List<Double> velocity,
            @Nullable Double volume,
            @Nullable Double pitch,
            @Nullable Boolean loop,
            @Nullable Boolean paused,
            @Nullable Double time)
            implements Members {}

    record SpeakerPatch(
            @Nullable List<Double> pos,
            @Nullable List<Double> velocity,
            @Nullable Double volume,
            @Nullable Double pitch,
            @Nullable Boolean loop,
            @Nullable Boolean paused,
            @Nullable Double time)
            implements Members {}

    record Update(
            long id,
            @Nullable List<Double> pos,
            @Nullable List<Double> velocity,
            @Nullable Double volume,
            @Nullable Double pitch,
            @Nullable Boolean loop,
            @Nullable Boolean paused,
            @Nullable Double time)
            implements Members {}

    record Named(long id) {}

    record Listing(@Nullable Integer limit, @Nullable String cursor) {
        Paging paging() {
            return Paging.of(limit, cursor);
        }
    }
}

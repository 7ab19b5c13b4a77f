package dev.voxelyard.service.players;

import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bodies of the player routes, which are also the parameters of their socket twins. Only those take an {@code id}. */
final class PlayerRequests {
    private PlayerRequests() {}

    @Schema(name = "PlayerSettings")
    record Settings(
            @Schema(hidden = true) @Nullable Long id,

            @Schema(example = "bot", description = "A new player needs one") @Nullable
            String name,

            @ArraySchema(minItems = 3, maxItems = 3, arraySchema = @Schema(description = "The centre of its body"))
            @Nullable
            List<Double> pos,

            @ArraySchema(minItems = 2, maxItems = 2, arraySchema = @Schema(description = "Yaw and pitch, in degrees"))
            @Nullable
            List<Double> look,

            @ArraySchema(minItems = 3, maxItems = 3) @Nullable
            List<Double> velocity,

            @Nullable Boolean sneaking,
            @Nullable Integer slot,
            @Nullable Boolean flight,
            @Nullable Boolean noclip,
            @Nullable Boolean infiniteItems,
            @Nullable Boolean instantDestruction,
            @Nullable Boolean suspended,
            @Nullable Boolean loadingChunks,
            @Nullable Double reach,

            @ArraySchema(minItems = 3, maxItems = 3) @Nullable
            List<Double> spawnPoint) {}

    @Schema(name = "PlayerMove")
    record Move(
            @Schema(hidden = true) @Nullable Long id,

            @ArraySchema(minItems = 3, maxItems = 3) @Nullable
            List<Double> pos,

            @ArraySchema(minItems = 2, maxItems = 2) @Nullable
            List<Double> look,

            @ArraySchema(minItems = 3, maxItems = 3) @Nullable
            List<Double> velocity,

            @Nullable Boolean sneaking,
            @Nullable Integer slot,

            @Schema(description = "The count that the driver last heard") @Nullable
            Long teleports) {}

    /** What a player does just before an action. */
    interface Aim {
        @Nullable
        Long id();

        @Nullable
        List<Double> look();

        @Nullable
        List<Double> lookAt();

        @Nullable
        Boolean sneaking();

        @Nullable
        Integer slot();
    }

    @Schema(name = "PlayerClick")
    record Click(
            @Schema(hidden = true) @Nullable Long id,
            @Nullable List<Double> look,
            @Nullable List<Double> lookAt,
            @Nullable Boolean sneaking,
            @Nullable Integer slot)
            implements Aim {
        static final Click PLAIN = new Click(null, null, null, null, null);
    }

    @Schema(name = "PlayerBreak")
    record Break(
            @Schema(hidden = true) @Nullable Long id,
            @Nullable List<Double> look,
            @Nullable List<Double> lookAt,
            @Nullable Boolean sneaking,
            @Nullable Integer slot,

            @Schema(description = "Drops the progress, and hits nothing") @Nullable
            Boolean stop)
            implements Aim {
        static final Break PLAIN = new Break(null, null, null, null, null, null);
    }

    @Schema(name = "PlayerPick")
    record Pick(
            @Schema(hidden = true) @Nullable Long id,
            @Nullable List<Double> look,
            @Nullable List<Double> lookAt,
            @Nullable Boolean sneaking,
            @Nullable Integer slot,

            @Schema(example = "base:brick.item", description = "In place of the target's item") @Nullable
            String item)
            implements Aim {
        static final Pick PLAIN = new Pick(null, null, null, null, null, null);
    }

    record Which(@Nullable Long id) {}

    record Join(@Nullable Long id, @Nullable String name) {}

    record Listing(@Nullable Integer limit, @Nullable String cursor) {}
}

package dev.voxelyard.service.blocks;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.voxelyard.engine.space.Pos;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The bodies of the block API's requests. */
final class Requests {
    private Requests() {}

    record SetBlock(
            @Schema(example = "base:brick") String block,

            @Schema(description = "The whole 16-bit state. Default: 0") @Nullable
            Integer state,

            @Nullable Integer rotation,
            @Nullable Integer userBits,
            @Nullable Integer variant,
            @Nullable Map<String, Object> fields)
            implements BlockSpec {}

    record PlaceBlock(
            @Schema(example = "base:torch") String block,

            @Schema(description = "Default: as a player's click on 'face' would turn it") @Nullable
            Integer rotation,

            @Schema(
                    description =
                            "The normal of the face that the block goes against, as a raycast gives it. Default: [0, 1, 0]")
            @Nullable
            Pos face,

            @Schema(description = "The id of a player whose reach and inventory apply") @Nullable
            Long player)
            implements BlockSpec {}

    record ByPlayer(
            @Schema(description = "The id of a player whose reach and inventory apply") @Nullable
            Long player) {}

    record CastRay(
            @ArraySchema(minItems = 3, maxItems = 3) List<Double> start,
            @ArraySchema(minItems = 3, maxItems = 3) List<Double> direction,
            double maxDistance,

            @Schema(description = "Names of blocks that the ray passes through") @Nullable
            List<String> filter) {}

    record ApplyEdits(List<EditRequest> edits) {}

    record ReplaceUnknown(
            @Schema(description = "A block that no pack of the world defines any more")
            String match,

            String block,
            @Nullable Integer state)
            implements BlockSpec {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "op")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = SetEdit.class, name = "set"),
        @JsonSubTypes.Type(value = FillEdit.class, name = "fill"),
        @JsonSubTypes.Type(value = ReplaceEdit.class, name = "replace"),
        @JsonSubTypes.Type(value = CopyEdit.class, name = "copy"),
        @JsonSubTypes.Type(value = ExpectEdit.class, name = "expect")
    })
    sealed interface EditRequest {}

    record SetEdit(
            Pos pos,
            String block,
            @Nullable Integer state,
            @Nullable Integer rotation,
            @Nullable Integer userBits,
            @Nullable Integer variant,
            @Nullable Map<String, Object> fields)
            implements EditRequest, BlockSpec {}

    record FillEdit(
            Pos from,
            Pos to,
            String block,
            @Nullable Integer state,
            @Nullable Integer rotation,
            @Nullable Integer userBits,
            @Nullable Integer variant)
            implements EditRequest, BlockSpec {}

    record ReplaceEdit(
            Pos from,
            Pos to,
            String match,
            String block,
            @Nullable Integer state,
            @Nullable Integer rotation,
            @Nullable Integer userBits,
            @Nullable Integer variant)
            implements EditRequest, BlockSpec {}

    record CopyEdit(
            Pos from,
            Pos to,

            @Schema(description = "Where the box's lowest corner goes")
            Pos at) implements EditRequest {}

    record ExpectEdit(Pos pos, String block) implements EditRequest {}
}

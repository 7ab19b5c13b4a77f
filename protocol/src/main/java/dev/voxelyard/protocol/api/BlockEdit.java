package dev.voxelyard.protocol.api;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;

/** One step of a batch. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "op")
public sealed interface BlockEdit {
    static BlockEdit set(Pos pos, String block) {
        return set(pos, BlockValue.of(block));
    }

    static BlockEdit set(Pos pos, BlockValue value) {
        return new SetCell(pos, value);
    }

    static BlockEdit fill(CellBox box, String block) {
        return fill(box, BlockValue.of(block));
    }

    static BlockEdit fill(CellBox box, BlockValue value) {
        return new Fill(box.min(), box.max(), value);
    }

    static BlockEdit replace(CellBox box, String match, String block) {
        return replace(box, match, BlockValue.of(block));
    }

    static BlockEdit replace(CellBox box, String match, BlockValue value) {
        return new Replace(box.min(), box.max(), match, value);
    }

    static BlockEdit copy(CellBox box, Pos at) {
        return new Copy(box.min(), box.max(), at);
    }

    static BlockEdit expect(Pos pos, String block) {
        return new Expect(pos, block);
    }

    /** Writes one cell. */
    @JsonTypeName("set")
    record SetCell(Pos pos, @JsonUnwrapped BlockValue value) implements BlockEdit {}

    /** Writes every cell of a box. */
    @JsonTypeName("fill")
    record Fill(Pos from, Pos to, @JsonUnwrapped BlockValue value) implements BlockEdit {}

    /** Writes the cells of a box that hold the block {@code match}. */
    @JsonTypeName("replace")
    record Replace(
            Pos from, Pos to, String match, @JsonUnwrapped BlockValue value) implements BlockEdit {}

    /** Copies a box with its air, fields and inventories, its lowest corner to {@code at}. */
    @JsonTypeName("copy")
    record Copy(Pos from, Pos to, Pos at) implements BlockEdit {}

    /** Fails the whole batch unless the cell holds the block after the edits before this one. */
    @JsonTypeName("expect")
    record Expect(Pos pos, String block) implements BlockEdit {}
}

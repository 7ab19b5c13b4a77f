package dev.voxelyard.engine.world;

import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step of a {@link Batch}. Its boxes lie within the world's height. */
public sealed interface Edit {
    /** The boxes that the edit reads or writes. */
    List<CellBox> boxes();

    /** Writes one block, as {@link World#write} does, and then its fields. */
    record Put(Pos pos, int cell, @Nullable FieldValues fields) implements Edit {
        @Override
        public List<CellBox> boxes() {
            return List.of(CellBox.of(pos));
        }
    }

    /** Writes a block that is not extended into every cell of a box. */
    record Fill(CellBox box, int cell) implements Edit {
        @Override
        public List<CellBox> boxes() {
            return List.of(box);
        }
    }

    /** Writes a block that is not extended over each cell of a box that holds block number {@code match}. */
    record Replace(CellBox box, int match, int cell) implements Edit {
        @Override
        public List<CellBox> boxes() {
            return List.of(box);
        }
    }

    /**
     * Copies a box with its air and its fields, so that its lowest corner comes to {@code at}. The two may overlap. An
     * extended block is copied whole if its origin is in the box, and not at all otherwise.
     */
    record Copy(CellBox source, Pos at) implements Edit {
        public CellBox target() {
            return source.moved(at.x() - source.minX(), at.y() - source.minY(), at.z() - source.minZ());
        }

        @Override
        public List<CellBox> boxes() {
            return List.of(source, target());
        }
    }

    /** Fails the batch unless a cell holds the named block. */
    record Expect(Pos pos, String block) implements Edit {
        @Override
        public List<CellBox> boxes() {
            return List.of(CellBox.of(pos));
        }
    }
}

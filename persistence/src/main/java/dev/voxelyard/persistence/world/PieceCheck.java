package dev.voxelyard.persistence.world;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.PartChange;
import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.engine.store.WorldHead;
import dev.voxelyard.engine.store.WorldPiece;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;

/** Holds pieces to their head, since a checksum does not show that what it covers makes sense. */
final class PieceCheck {
    private static final Instant LATEST_TIME = Instant.parse("9999-01-01T00:00:00Z");

    /** Positions further out cannot be packed. */
    private static final int FURTHEST_SECTION = (1 << 19) - 1;

    private final WorldHead head;
    private long lastRevision;

    PieceCheck(WorldHead head) {
        this.head = head;
        List<String> names = head.blockNames();
        require(
                head.checkpointRevision() >= 0 && head.checkpointRevision() <= head.revision(),
                "Its checkpoint lies outside its revisions");
        require(
                names.size() <= Cell.MAX_BLOCKS
                        && new HashSet<>(names).size() == names.size()
                        && (names.isEmpty() || names.get(0).equals(BlockDefinition.AIR.name())),
                "Its block names must differ, start with air, and number at most " + Cell.MAX_BLOCKS);
    }

    void accept(WorldPiece piece) {
        if (piece instanceof WorldPiece.OfColumn column) {
            place(column.sx(), head.settings().height().minSection(), column.sz());
        } else if (piece instanceof WorldPiece.OfSection section) {
            place(section.at().sx(), section.at().sy(), section.at().sz());
            cells(section.at().section());
        } else if (piece instanceof WorldPiece.OfFields cell) {
            place(cell.fields().pos());
            cell(Cell.of(cell.fields().block(), 0));
        } else if (piece instanceof WorldPiece.OfInventory cell) {
            place(cell.inventory().pos());
        } else if (piece instanceof WorldPiece.OfChangeSet revision) {
            changeSet(revision.changes());
        }
    }

    void finish() {
        require(
                (lastRevision == 0 ? head.checkpointRevision() : lastRevision) == head.revision(),
                "Its change sets do not end at revision " + head.revision());
    }

    private void changeSet(ChangeSet changes) {
        long revision = changes.revision();
        boolean follows = lastRevision == 0
                ? revision >= 1 && revision <= head.checkpointRevision() + 1
                : revision == lastRevision + 1;
        require(follows, "Its change sets are out of order");
        require(
                !changes.time().isBefore(Instant.EPOCH) && changes.time().isBefore(LATEST_TIME),
                "A change set's time is out of range");
        lastRevision = revision;
        for (SectionChange section : changes.sections()) {
            place(section.sx(), section.sy(), section.sz());
            if (section instanceof SectionChange.Whole whole) {
                cells(whole.before());
                cells(whole.after());
            } else {
                section.forEach((x, y, z, before, after) -> {
                    cell(before);
                    cell(after);
                });
            }
        }
        for (PartChange part : changes.parts()) {
            place(part.pos());
            cell(part.cell());
        }
    }

    private void place(Pos pos) {
        place(pos.x() >> 4, pos.y() >> 4, pos.z() >> 4);
    }

    private void place(int sx, int sy, int sz) {
        Height height = head.settings().height();
        require(
                sy >= height.minSection()
                        && sy <= height.maxSection()
                        && Math.max(Math.abs((long) sx), Math.abs((long) sz)) <= FURTHEST_SECTION,
                "A part of it lies outside the world");
    }

    private void cells(Section section) {
        require(!section.mayHold(this::isUnnamed), "A cell holds a block number that has no name");
    }

    private void cell(int cell) {
        require(!isUnnamed(cell), "A cell holds a block number that has no name");
    }

    private boolean isUnnamed(int cell) {
        return Cell.block(cell) >= head.blockNames().size();
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new StoreException.Damaged(fault, null);
        }
    }
}

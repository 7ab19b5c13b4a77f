package dev.voxelyard.persistence.format;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.Checkpoint;
import dev.voxelyard.engine.store.StoredFields;
import dev.voxelyard.engine.store.StoredInventory;
import dev.voxelyard.engine.store.WorldPiece;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/**
 * One piece of a world, outside any database: a letter for its kind, its key, and its {@code sized} blob in the stored
 * form, sealed for world 0, which no world is.
 */
public final class PieceFormat {
    private static final long NO_WORLD = 0;

    private final SectionFormat sections = new SectionFormat();
    private final ChangeSetFormat changeSets = new ChangeSetFormat();

    /** An encoder, which reuses its buffers and so belongs to one thread. */
    public PieceFormat() {}

    public byte[] encode(WorldPiece piece) {
        ByteWriter out = new ByteWriter();
        if (piece instanceof WorldPiece.OfColumn column) {
            out.octet('C').signed(column.sx()).signed(column.sz());
        } else if (piece instanceof WorldPiece.OfSection section) {
            Checkpoint.DirtySection at = section.at();
            Blob blob = sections.encode(NO_WORLD, at.sx(), at.sy(), at.sz(), at.section())
                    .blob();
            out.octet('S').signed(at.sx()).signed(at.sy()).signed(at.sz()).sized(blob.toBytes());
        } else if (piece instanceof WorldPiece.OfFields cell) {
            write(out.octet('F'), cell.fields().pos())
                    .unsigned(cell.fields().block())
                    .sized(FieldsFormat.encode(NO_WORLD, cell.fields()));
        } else if (piece instanceof WorldPiece.OfInventory cell) {
            write(out.octet('V'), cell.inventory().pos()).sized(InventoryFormat.encode(NO_WORLD, cell.inventory()));
        } else if (piece instanceof WorldPiece.OfRecord record) {
            write(out.octet('R'), record.key())
                    .sized(Envelope.ofRecord(NO_WORLD, record.key())
                            .seal(record.value().toBytes()));
        } else if (piece instanceof WorldPiece.OfClosedRecord record) {
            write(out.octet('X'), record.key());
        } else {
            ChangeSet changes = ((WorldPiece.OfChangeSet) piece).changes();
            out.octet('J').signed(changes.revision()).sized(changeSets.encode(NO_WORLD, changes));
        }
        return out.toBytes();
    }

    /**
     * Reads a piece, or throws a runtime exception that says why not.
     *
     * @param unpacking is told the size of a blob's content before it is unpacked, and may refuse by throwing
     */
    public static WorldPiece decode(byte[] bytes, LongConsumer unpacking) {
        ByteReader in = new ByteReader(bytes);
        Supplier<byte[]> blob = () -> {
            byte[] sealed = in.sized();
            unpacking.accept(Envelope.contentSize(sealed));
            return sealed;
        };
        WorldPiece piece = read(in, blob);
        if (in.hasMore()) {
            throw new IllegalArgumentException("A piece has bytes left over");
        }
        return piece;
    }

    private static WorldPiece read(ByteReader in, Supplier<byte[]> blob) {
        int kind = in.octet();
        return switch (kind) {
            case 'C' -> new WorldPiece.OfColumn(in.signedInt(), in.signedInt());
            case 'S' -> {
                Pos at = readPos(in);
                Section section = SectionFormat.decode(NO_WORLD, at.x(), at.y(), at.z(), blob.get());
                yield new WorldPiece.OfSection(new Checkpoint.DirtySection(at.x(), at.y(), at.z(), section));
            }
            case 'F' -> {
                Pos pos = readPos(in);
                int block = in.below(Cell.MAX_BLOCKS);
                yield new WorldPiece.OfFields(
                        new StoredFields(pos, block, FieldsFormat.decode(NO_WORLD, pos, block, blob.get())));
            }
            case 'V' -> {
                Pos pos = readPos(in);
                yield new WorldPiece.OfInventory(
                        new StoredInventory(pos, InventoryFormat.decode(NO_WORLD, pos, blob.get())));
            }
            case 'R' -> {
                RecordKey key = new RecordKey(in.text(), in.text());
                yield new WorldPiece.OfRecord(
                        key, new Blob(Envelope.ofRecord(NO_WORLD, key).open(blob.get())));
            }
            case 'X' -> new WorldPiece.OfClosedRecord(new RecordKey(in.text(), in.text()));
            case 'J' -> new WorldPiece.OfChangeSet(ChangeSetFormat.decode(NO_WORLD, in.signed(), blob.get()));
            default -> throw new IllegalArgumentException("A piece is of the unknown kind " + kind);
        };
    }

    private static ByteWriter write(ByteWriter out, Pos pos) {
        return out.signed(pos.x()).signed(pos.y()).signed(pos.z());
    }

    private static ByteWriter write(ByteWriter out, RecordKey key) {
        return out.text(key.kind()).text(key.name());
    }

    private static Pos readPos(ByteReader in) {
        return new Pos(in.signedInt(), in.signedInt(), in.signedInt());
    }
}

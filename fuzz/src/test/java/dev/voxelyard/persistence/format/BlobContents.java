package dev.voxelyard.persistence.format;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.StoredFields;
import dev.voxelyard.engine.store.StoredInventory;
import dev.voxelyard.engine.store.WorldPiece;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Takes stored blobs out of their envelopes, and puts them back. A name starts with the letter of the blob's kind. */
public final class BlobContents {
    private static final Pos POS = new Pos(0, 0, 0);
    private static final long REVISION = 1;
    private static final Envelope SECTION = Envelope.ofSection(0, 0, 0, 0);
    private static final Envelope FIELDS = Envelope.ofFields(0, POS, 1);
    private static final Envelope INVENTORY = Envelope.ofInventory(0, POS);
    private static final Envelope CHANGE_SET = Envelope.ofChangeSet(0, REVISION);

    private BlobContents() {}

    public static Map<String, byte[]> of(List<WorldPiece> pieces) {
        Map<String, byte[]> contents = new TreeMap<>();
        for (WorldPiece piece : pieces) {
            int number = contents.size();
            if (piece instanceof WorldPiece.OfSection section) {
                Blob blob = new SectionFormat()
                        .encode(0, 0, 0, 0, section.at().section())
                        .blob();
                contents.put("S" + number, SECTION.open(blob.toBytes()));
            } else if (piece instanceof WorldPiece.OfFields cell) {
                StoredFields fields = new StoredFields(POS, 1, cell.fields().values());
                contents.put("F" + number, FIELDS.open(FieldsFormat.encode(0, fields)));
            } else if (piece instanceof WorldPiece.OfInventory cell) {
                StoredInventory inventory =
                        new StoredInventory(POS, cell.inventory().inventory());
                contents.put("V" + number, INVENTORY.open(InventoryFormat.encode(0, inventory)));
            } else if (piece instanceof WorldPiece.OfChangeSet revision) {
                byte[] blob = new ChangeSetFormat().encode(0, revision.changes());
                contents.put(
                        "J" + number,
                        Envelope.ofChangeSet(0, revision.changes().revision()).open(blob));
            }
        }
        return contents;
    }

    public static void decode(String name, byte[] content) {
        if (name.startsWith("S")) {
            SectionFormat.decode(0, 0, 0, 0, SECTION.sealUncompressed(content));
        } else if (name.startsWith("F")) {
            FieldsFormat.decode(0, POS, 1, FIELDS.sealUncompressed(content));
        } else if (name.startsWith("V")) {
            InventoryFormat.decode(0, POS, INVENTORY.sealUncompressed(content));
        } else {
            ChangeSetFormat.decode(0, REVISION, CHANGE_SET.sealUncompressed(content));
        }
    }
}

package dev.voxelyard.persistence.format;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.store.Receipt;

/** A receipt: the status, the sized fingerprint, the sized reply. */
public final class ReceiptFormat {
    private ReceiptFormat() {}

    public static byte[] encode(Receipt receipt) {
        ByteWriter out = new ByteWriter()
                .signed(receipt.status())
                .sized(receipt.fingerprint().toBytes())
                .sized(receipt.reply().toBytes());
        return Envelope.ofReceipt(receipt.owner(), receipt.key()).seal(out.toBytes());
    }

    public static Receipt decode(String owner, String key, byte[] blob) {
        return Envelope.ofReceipt(owner, key).read(blob, in -> {
            int status = in.signedInt();
            return new Receipt(owner, key, new Blob(in.sized()), status, new Blob(in.sized()));
        });
    }
}

package dev.voxelyard.persistence.format;

import com.github.luben.zstd.Zstd;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.StoreException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * What wraps the content of the blob at one place.
 *
 * <pre>
 * 1 byte   format version
 * 1 byte   0: the content follows as it is; 1: as one or more Zstandard frames
 * ...      the content
 * 4 bytes  CRC-32C, big-endian, of the place and then of all the bytes above
 * </pre>
 *
 * The place is a letter for the kind of blob, and the row's key. It is not stored, so a blob in another's row is as
 * damaged as one with a flipped bit.
 */
public final class Envelope {
    private static final byte VERSION = 1;
    private static final byte PLAIN = 0;
    private static final byte ZSTANDARD = 1;
    private static final int HEADER_BYTES = 2;
    private static final int CHECKSUM_BYTES = 4;
    private static final int SMALLEST_TO_COMPRESS = 256;
    private static final int COMPRESSION_LEVEL = 1;

    private final byte[] place;
    private final Supplier<String> description;

    private Envelope(ByteWriter place, Supplier<String> description) {
        this.place = place.toBytes();
        this.description = description;
    }

    public static Envelope ofPackChunk(String hash, int size, int start) {
        return new Envelope(
                new ByteWriter().octet('P').text(hash).signed(size).signed(start),
                () -> "The part from byte " + start + " of the pack archive " + hash);
    }

    public static Envelope ofRecord(long world, RecordKey key) {
        return new Envelope(
                inWorld('R', world).text(key.kind()).text(key.name()),
                () -> "The record " + HexFormat.of().formatHex(StoredText.hash(key.kind(), key.name())) + " of world "
                        + world);
    }

    static Envelope ofReceipt(String owner, String key) {
        return new Envelope(new ByteWriter().octet('I').text(owner).text(key), () -> "An idempotency key's receipt");
    }

    static Envelope ofChangeSet(long world, long revision) {
        return new Envelope(inWorld('J', world).signed(revision), () -> "Revision " + revision + " of world " + world);
    }

    static Envelope ofSection(long world, int sx, int sy, int sz) {
        return new Envelope(
                inWorld('S', world).signed(sx).signed(sy).signed(sz),
                () -> "The section sx=" + sx + " sy=" + sy + " sz=" + sz + " of world " + world);
    }

    static Envelope ofFields(long world, Pos pos, int block) {
        return new Envelope(
                inWorld('F', world)
                        .signed(pos.x())
                        .signed(pos.y())
                        .signed(pos.z())
                        .signed(block),
                () -> "The row of block fields at " + pos + " of world " + world);
    }

    static Envelope ofInventory(long world, Pos pos) {
        return new Envelope(
                inWorld('V', world).signed(pos.x()).signed(pos.y()).signed(pos.z()),
                () -> "The row of the block inventory at " + pos + " of world " + world);
    }

    private static ByteWriter inWorld(char kind, long world) {
        return new ByteWriter().octet(kind).signed(world);
    }

    /** Wraps content, compressed if that makes it smaller. */
    public byte[] seal(byte[] content) {
        if (content.length >= SMALLEST_TO_COMPRESS) {
            byte[] compressed = compress(content);
            if (compressed.length < content.length) {
                return sealFrames(List.of(compressed));
            }
        }
        return sealUncompressed(content);
    }

    public byte[] sealUncompressed(byte[] content) {
        return wrap(PLAIN, List.of(content));
    }

    /** One frame, which says the size of its content. */
    static byte[] compress(byte[] content) {
        return Zstd.compress(content, COMPRESSION_LEVEL);
    }

    byte[] sealFrames(List<byte[]> frames) {
        return wrap(ZSTANDARD, frames);
    }

    private byte[] wrap(byte compression, List<byte[]> body) {
        long length = body.stream().mapToLong(piece -> piece.length).sum();
        ByteBuffer blob = ByteBuffer.allocate(Math.toIntExact(HEADER_BYTES + length + CHECKSUM_BYTES));
        blob.put(VERSION).put(compression);
        body.forEach(blob::put);
        return blob.putInt(checksum(blob.array())).array();
    }

    /** The content of a blob, or else {@link StoreException.Damaged}. */
    public byte[] open(byte[] blob) {
        return read(blob, in -> in.raw(Math.toIntExact(sizeOfBody(blob))));
    }

    private static long sizeOfBody(byte[] blob) {
        return blob[1] == PLAIN ? blob.length - HEADER_BYTES - CHECKSUM_BYTES : contentSize(blob);
    }

    /** Checks a blob, and gives a reader that unpacks its frames as it comes to them. */
    private ByteReader reader(byte[] blob) {
        int end = blob.length - CHECKSUM_BYTES;
        if (end < HEADER_BYTES || ByteBuffer.wrap(blob).getInt(end) != checksum(blob)) {
            throw damaged("its checksum does not match");
        }
        if (blob[0] != VERSION || (blob[1] != PLAIN && blob[1] != ZSTANDARD)) {
            throw damaged("its format " + blob[0] + "." + blob[1] + " is of a later release");
        }
        if (blob[1] == PLAIN) {
            return new ByteReader(Arrays.copyOfRange(blob, HEADER_BYTES, end));
        }
        try {
            ZstdFrames frames = new ZstdFrames(blob, HEADER_BYTES, end);
            return new ByteReader(frames, frames.contentSize());
        } catch (RuntimeException e) {
            throw damaged("it does not decompress", e);
        }
    }

    /** The size that a blob says its content has; it may yet be damaged. */
    static long contentSize(byte[] blob) {
        int end = blob.length - CHECKSUM_BYTES;
        if (end <= HEADER_BYTES || blob[1] != ZSTANDARD) {
            return blob.length;
        }
        try {
            return new ZstdFrames(blob, HEADER_BYTES, end).contentSize();
        } catch (RuntimeException broken) {
            // Opening it fails in the same way, before anything is unpacked.
            return 0;
        }
    }

    /** Opens a blob and parses all of its content. */
    <T> T read(byte[] blob, Function<ByteReader, T> parser) {
        ByteReader reader = reader(blob);
        T value;
        try {
            value = parser.apply(reader);
        } catch (RuntimeException e) {
            throw damaged(Objects.requireNonNullElse(e.getMessage(), "it ends early"), e);
        }
        if (reader.hasMore()) {
            throw damaged("it has bytes left over");
        }
        return value;
    }

    public StoreException.Damaged damaged(String reason) {
        return damaged(reason, null);
    }

    private StoreException.Damaged damaged(String reason, @Nullable Throwable cause) {
        return new StoreException.Damaged(description.get() + " cannot be read: " + reason, cause);
    }

    private int checksum(byte[] blob) {
        CRC32C checksum = new CRC32C();
        checksum.update(place);
        checksum.update(blob, 0, blob.length - CHECKSUM_BYTES);
        return (int) checksum.getValue();
    }
}

package dev.voxelyard.content.sound;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One page of an Ogg file (RFC 3533): a header, the lengths of its segments, and their bytes. A segment shorter than
 * 255 bytes ends a packet.
 *
 * @param granule for Vorbis, the frames up to the last packet that ends on the page; -1 if none does
 */
record OggPage(int flags, long granule, int serial, ByteBuffer segments, ByteBuffer body) {
    private static final int HEADER_BYTES = 27;
    private static final int CHECKSUM_AT = 22;
    private static final int POLYNOMIAL = 0x04C1_1DB7;
    private static final int[] CRC_OF_BYTE =
            IntStream.range(0, 256).map(OggPage::crcOfByte).toArray();

    /** Null where no page follows: at the end of the file, or at a tag that some editors append. */
    static @Nullable OggPage read(InputStream in) throws IOException, BadSoundException {
        in.mark(4);
        if (!LittleEndian.spells(ByteBuffer.wrap(in.readNBytes(4)), 0, "OggS")) {
            in.reset();
            return null;
        }
        in.reset();
        ByteBuffer header = LittleEndian.read(in, HEADER_BYTES);
        ByteBuffer segments = LittleEndian.read(in, Byte.toUnsignedInt(header.get(26)));
        int length = 0;
        for (int index = 0; index < segments.limit(); index++) {
            length += Byte.toUnsignedInt(segments.get(index));
        }
        ByteBuffer body = LittleEndian.read(in, length);
        int stated = header.getInt(CHECKSUM_AT);
        header.putInt(CHECKSUM_AT, 0);
        if (crc(crc(crc(0, header), segments), body) != stated) {
            throw new BadSoundException("it is damaged: a page fails its checksum");
        }
        return new OggPage(header.get(5), header.getLong(6), header.getInt(14), segments, body);
    }

    boolean isFirst() {
        return (flags & 2) != 0;
    }

    boolean isLast() {
        return (flags & 4) != 0;
    }

    int packetsEnded() {
        int count = 0;
        for (int index = 0; index < segments.limit(); index++) {
            count += Byte.toUnsignedInt(segments.get(index)) < 255 ? 1 : 0;
        }
        return count;
    }

    /** Ogg's CRC runs from the high bit down, unlike the JDK's. */
    private static int crc(int start, ByteBuffer bytes) {
        int crc = start;
        for (int index = 0; index < bytes.limit(); index++) {
            crc = (crc << 8) ^ CRC_OF_BYTE[(crc >>> 24) ^ Byte.toUnsignedInt(bytes.get(index))];
        }
        return crc;
    }

    private static int crcOfByte(int value) {
        int crc = value << 24;
        for (int bit = 0; bit < 8; bit++) {
            crc = (crc << 1) ^ (crc < 0 ? POLYNOMIAL : 0);
        }
        return crc;
    }
}

package dev.voxelyard.content.sound;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** Vorbis in an Ogg file: one logical stream, or a chain of them that play one after the other. */
record VorbisSource(int channels, int sampleRate, long frames, boolean statesLength) implements PcmSource {
    private static final int IDENTIFICATION_BYTES = 30;
    private static final int HEADER_PACKETS = 3;

    @Override
    public String mediaType() {
        return "audio/ogg";
    }

    static VorbisSource read(InputStream in) throws IOException, BadSoundException {
        VorbisSource whole = null;
        for (OggPage page = OggPage.read(in); page != null; page = OggPage.read(in)) {
            if (page.isFirst()
                    && page.body().limit() >= IDENTIFICATION_BYTES
                    && LittleEndian.spells(page.body(), 0, "\1vorbis")) {
                VorbisSource link = readLink(page, in);
                whole = whole == null ? link : whole.followedBy(link);
            }
        }
        if (whole == null) {
            throw new BadSoundException("it is an Ogg file without Vorbis in it");
        }
        return whole;
    }

    private static VorbisSource readLink(OggPage first, InputStream in) throws IOException, BadSoundException {
        ByteBuffer identification = first.body();
        long mostFramesOfPacket = (1L << (Byte.toUnsignedInt(identification.get(28)) >> 4)) / 2;
        long packets = first.packetsEnded();
        long start = -1;
        long end = 0;
        boolean closed = false;
        while (!closed) {
            OggPage page = OggPage.read(in);
            if (page == null) {
                if (in.read() >= 0) {
                    throw new BadSoundException("it is damaged: something else stands in place of a page");
                }
                break;
            }
            if (page.serial() == first.serial()) {
                packets += page.packetsEnded();
                closed = page.isLast();
                if (packets > HEADER_PACKETS && page.granule() > 0) {
                    // No packet holds more than half a long block. So a higher count is that of a broadcast which
                    // began before the recording did, and the frames are those since about the recording's start.
                    long most = (packets - HEADER_PACKETS) * mostFramesOfPacket;
                    start = start < 0 ? Math.max(0, page.granule() - most) : start;
                    end = Math.min(page.granule() - start, most);
                }
            }
        }
        return new VorbisSource(Byte.toUnsignedInt(identification.get(11)), identification.getInt(12), end, closed);
    }

    private VorbisSource followedBy(VorbisSource next) throws BadSoundException {
        if (next.channels != channels || next.sampleRate != sampleRate) {
            throw new BadSoundException("it chains parts that differ in channels or sample rate");
        }
        return new VorbisSource(channels, sampleRate, frames + next.frames, next.statesLength);
    }
}

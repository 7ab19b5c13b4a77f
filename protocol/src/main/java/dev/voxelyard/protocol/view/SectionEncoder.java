package dev.voxelyard.protocol.view;

import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.light.SectionLight;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/**
 * Encodes a section's cells and its light. The bytes do not depend on the watcher, so they can be kept and put into any
 * number of frames. An encoder reuses its buffers and belongs to one thread.
 */
public final class SectionEncoder implements AutoCloseable {
    /** DEFLATE stores what it cannot shrink, at a cost of a few bytes. */
    private static final int MAX_DEFLATED = Wire.MAX_INFLATED + 256;

    private final Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
    private final ByteBuffer plain = ByteBuffer.allocate(Wire.MAX_INFLATED).order(ByteOrder.LITTLE_ENDIAN);
    private final byte[] deflated = new byte[MAX_DEFLATED];
    private final int[] slots = new int[Section.CELLS];

    /** Encodes cells; null stands for a damaged section. */
    public byte[] cells(@Nullable Section section) {
        if (section == null) {
            return new byte[] {Wire.DAMAGED};
        }
        int paletteSize = section.isUniform() ? 1 : writePalette(section);
        if (paletteSize == 1) {
            return FrameOutput.tagged(Wire.UNIFORM, 4).int32(section.get(0)).finish();
        }
        for (int slot : slots) {
            if (paletteSize <= Wire.SMALL_PALETTE) {
                plain.put((byte) slot);
            } else {
                plain.putShort((short) slot);
            }
        }
        return deflate(plain.position());
    }

    public byte[] light(SectionLight light) {
        if (light.isUniform()) {
            return FrameOutput.tagged(Wire.UNIFORM, 2).int16(light.packed(0)).finish();
        }
        byte[] planes = plain.array();
        for (int index = 0; index < Section.CELLS; index++) {
            int packed = light.packed(index);
            planes[index] = (byte) packed;
            planes[Section.CELLS + index] = (byte) (packed >> 8);
        }
        return deflate(Wire.LIGHT_BYTES);
    }

    @Override
    public void close() {
        deflater.end();
    }

    /** Starts {@link #plain} with the cells in use, leaves each cell's slot in {@link #slots}, and counts them. */
    private int writePalette(Section section) {
        Int2IntOpenHashMap palette = new Int2IntOpenHashMap();
        section.unpack(slots);
        plain.clear().position(2);
        int previous = ~slots[0];
        int slot = 0;
        for (int index = 0; index < Section.CELLS; index++) {
            if (slots[index] != previous) {
                previous = slots[index];
                slot = palette.getOrDefault(previous, palette.size());
                if (slot == palette.size()) {
                    palette.put(previous, slot);
                    plain.putInt(previous);
                }
            }
            slots[index] = slot;
        }
        plain.putShort(0, (short) palette.size());
        return palette.size();
    }

    private byte[] deflate(int plainLength) {
        deflater.reset();
        deflater.setInput(plain.array(), 0, plainLength);
        deflater.finish();
        int length = 0;
        while (!deflater.finished() && length < deflated.length) {
            length += deflater.deflate(deflated, length, deflated.length - length);
        }
        if (!deflater.finished()) {
            throw new IllegalStateException("A section grew past " + MAX_DEFLATED + " bytes when deflated");
        }
        return FrameOutput.tagged(Wire.DEFLATED, 4 + length)
                .int32(length)
                .bytes(deflated, length)
                .finish();
    }
}

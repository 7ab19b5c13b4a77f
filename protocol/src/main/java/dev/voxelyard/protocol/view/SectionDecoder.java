package dev.voxelyard.protocol.view;

import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.light.SectionLight;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** Reads what {@link SectionEncoder} wrote. Nothing inflates past one buffer of a fixed size. */
final class SectionDecoder implements AutoCloseable {
    private final Inflater inflater = new Inflater(true);
    private final byte[] plain = new byte[Wire.MAX_INFLATED + 1];
    private final int[] cells = new int[Section.CELLS];

    /** A frozen section, or null for a damaged one. */
    @Nullable
    Section cells(FrameInput input) {
        int form = input.u8("form of cells");
        return switch (form) {
            case Wire.UNIFORM -> Section.of(input.i32("cell")).freeze();
            case Wire.DEFLATED -> paletted(inflate(input, Wire.MAX_INFLATED));
            case Wire.DAMAGED -> null;
            default -> throw input.error("cells have no form " + form);
        };
    }

    SectionLight light(FrameInput input) {
        int form = input.u8("form of light");
        return switch (form) {
            case Wire.UNIFORM -> SectionLight.uniform(input.u16("light"));
            case Wire.DEFLATED -> planes(input);
            default -> throw input.error("light has no form " + form);
        };
    }

    @Override
    public void close() {
        inflater.end();
    }

    private Section paletted(int length) {
        FrameInput input = new FrameInput(ByteBuffer.wrap(plain, 0, length), "inflated section");
        int[] palette = new int[input.within(input.u16("palette size"), 1, Section.CELLS, "palette size")];
        for (int slot = 0; slot < palette.length; slot++) {
            palette[slot] = input.i32("palette");
        }
        for (int index = 0; index < Section.CELLS; index++) {
            int slot = palette.length <= Wire.SMALL_PALETTE ? input.u8("indices") : input.u16("indices");
            cells[index] = palette[input.within(slot, 0, palette.length - 1, "palette index")];
        }
        return Section.of(cells).freeze();
    }

    private SectionLight planes(FrameInput input) {
        int length = inflate(input, Wire.LIGHT_BYTES);
        if (length != Wire.LIGHT_BYTES) {
            throw input.error("light inflates to " + length + " bytes, not " + Wire.LIGHT_BYTES);
        }
        return SectionLight.of(index -> (plain[index] & 0xFF) | ((plain[Section.CELLS + index] & 0xFF) << 8));
    }

    private int inflate(FrameInput input, int limit) {
        inflater.reset();
        inflater.setInput(input.bytes(input.u32("deflated length"), "deflated bytes"));
        int length;
        try {
            length = inflater.inflate(plain, 0, limit + 1);
        } catch (DataFormatException e) {
            throw input.error("its deflated bytes are corrupt", e);
        }
        if (length > limit) {
            throw input.error("a section inflates to more than " + limit + " bytes");
        }
        if (!inflater.finished()) {
            throw input.error("its deflated bytes stop before their end");
        }
        return length;
    }
}

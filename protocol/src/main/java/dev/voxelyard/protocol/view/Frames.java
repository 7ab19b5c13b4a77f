package dev.voxelyard.protocol.view;

import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.terrain.Climate;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes the view stream's frames, and the entries of update frames, around what {@link SectionEncoder} made. */
public final class Frames {
    private static final int ENTRY_HEAD_BYTES = 11;

    private Frames() {}

    public static byte[] header(ViewFrame.Header header) {
        byte[] assets = header.assets().getBytes(StandardCharsets.UTF_8);
        if (assets.length > 0xFFFF) {
            throw new IllegalArgumentException("The assets hash takes " + assets.length + " bytes, and 65535 fit");
        }
        return FrameOutput.tagged(Wire.HEADER, 25 + assets.length)
                .int16(ViewFrame.VERSION)
                .int8(header.reset() ? Wire.RESET_FLAG : 0)
                .int32(header.height().minY())
                .int32(header.height().maxY())
                .int32(header.spawn().x())
                .int32(header.spawn().y())
                .int32(header.spawn().z())
                .int16(assets.length)
                .bytes(assets)
                .finish();
    }

    /** A column frame; {@code parts} holds the cells and then the light of each section, from the lowest up. */
    public static byte[] column(long key, Climate climate, int minSection, List<byte[]> parts) {
        FrameOutput frame = FrameOutput.tagged(Wire.COLUMN, 14 + length(parts))
                .int32(ColumnKey.x(key))
                .int32(ColumnKey.z(key))
                .int8(climate.temperature())
                .int8(climate.humidity())
                .int16(minSection)
                .int16(parts.size() / 2);
        parts.forEach(frame::bytes);
        return frame.finish();
    }

    /** An update frame of entries from {@link #editedCells}, {@link #newCells} and {@link #newLight}. */
    public static byte[] update(long revision, List<byte[]> entries) {
        if (entries.size() > ViewFrame.Update.MAX_ENTRIES) {
            throw new IllegalArgumentException(
                    "An update holds " + ViewFrame.Update.MAX_ENTRIES + " entries at most, not " + entries.size());
        }
        FrameOutput frame = FrameOutput.tagged(Wire.UPDATE, 12 + length(entries))
                .int64(revision)
                .int32(entries.size());
        entries.forEach(frame::bytes);
        return frame.finish();
    }

    /** The entry that takes a section from a change's before to its after. */
    public static byte[] editedCells(SectionChange change) {
        FrameOutput entry = entry(change.columnKey(), change.sy(), Wire.EDITED_CELLS, 2 + 6 * change.count())
                .int16(change.count());
        change.forEach(
                (x, y, z, before, after) -> entry.int16(Section.index(x, y, z)).int32(after));
        return entry.finish();
    }

    public static byte[] newCells(long key, int sy, byte[] cells) {
        return entry(key, sy, Wire.NEW_CELLS, cells.length).bytes(cells).finish();
    }

    public static byte[] newLight(long key, int sy, byte[] light) {
        return entry(key, sy, Wire.NEW_LIGHT, light.length).bytes(light).finish();
    }

    public static byte[] unload(long... keys) {
        FrameOutput frame = FrameOutput.tagged(Wire.UNLOAD, 4 + 8 * keys.length).int32(keys.length);
        for (long key : keys) {
            frame.int32(ColumnKey.x(key)).int32(ColumnKey.z(key));
        }
        return frame.finish();
    }

    public static byte[] complete(ViewArea area) {
        return FrameOutput.tagged(Wire.COMPLETE, 10)
                .int32(area.cx())
                .int32(area.cz())
                .int16(area.radius())
                .finish();
    }

    private static FrameOutput entry(long key, int sy, int kind, int length) {
        return new FrameOutput(ENTRY_HEAD_BYTES + length)
                .int32(ColumnKey.x(key))
                .int16(sy)
                .int32(ColumnKey.z(key))
                .int8(kind);
    }

    private static int length(List<byte[]> parts) {
        return parts.stream().mapToInt(part -> part.length).sum();
    }
}

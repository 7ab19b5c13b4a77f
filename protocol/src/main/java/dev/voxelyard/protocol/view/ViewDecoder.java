package dev.voxelyard.protocol.view;

import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.terrain.Climate;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Decodes the view stream's frames. It trusts no count or length: a frame takes at most about 17 MiB beyond a small
 * multiple of its own size. A decoder reuses its buffers and belongs to one thread.
 */
public final class ViewDecoder implements AutoCloseable {
    private final SectionDecoder sections = new SectionDecoder();

    /**
     * Decodes one WebSocket message. The result does not refer to the buffer.
     *
     * @throws ViewFormatException if the bytes are not a frame; the decoder stays usable
     */
    public ViewFrame decode(ByteBuffer message) {
        FrameInput input = new FrameInput(message, "view frame");
        int type = input.u8("type");
        return switch (type) {
            case Wire.HEADER -> header(input);
            case Wire.COLUMN -> column(input);
            case Wire.UPDATE -> update(input);
            case Wire.UNLOAD -> unload(input);
            case Wire.COMPLETE ->
                new ViewFrame.Complete(new ViewArea(input.i32("cx"), input.i32("cz"), input.u16("radius")));
            case Wire.ENTITIES -> new EntityDecoder(input).frame();
            default -> new ViewFrame.Unknown(type);
        };
    }

    @Override
    public void close() {
        sections.close();
    }

    private static ViewFrame header(FrameInput input) {
        int version = input.u16("version");
        if (version != ViewFrame.VERSION) {
            throw input.error("it has version " + version + ", and this client speaks " + ViewFrame.VERSION);
        }
        boolean reset = (input.u8("flags") & Wire.RESET_FLAG) != 0;
        Height height;
        try {
            height = new Height(input.i32("minY"), input.i32("maxY"));
        } catch (IllegalArgumentException e) {
            throw input.error("no world has its height", e);
        }
        Pos spawn = new Pos(input.i32("spawn"), input.i32("spawn"), input.i32("spawn"));
        ByteBuffer assets = input.bytes(input.u16("assets"), "assets");
        return new ViewFrame.Header(
                reset, height, spawn, StandardCharsets.UTF_8.decode(assets).toString());
    }

    private ViewFrame column(FrameInput input) {
        int cx = input.i32("cx");
        int cz = input.i32("cz");
        Climate climate = new Climate(input.u8("temperature"), input.u8("humidity"));
        int minSection = input.i16("minSection");
        int count = input.within(input.u16("section count"), 1, Height.MAX_SECTIONS, "section count");
        List<LitSection> lit = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            lit.add(new LitSection(sections.cells(input), sections.light(input)));
        }
        return new ViewFrame.FullColumn(cx, cz, climate, minSection, List.copyOf(lit));
    }

    private ViewFrame update(FrameInput input) {
        long revision = input.i64("revision");
        int count = input.within(input.u32("entry count"), 0, ViewFrame.Update.MAX_ENTRIES, "entry count");
        List<SectionUpdate> entries = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            entries.add(entry(input));
        }
        return new ViewFrame.Update(revision, List.copyOf(entries));
    }

    private SectionUpdate entry(FrameInput input) {
        int cx = input.i32("cx");
        int sy = input.i16("sy");
        long column = ColumnKey.of(cx, input.i32("cz"));
        int kind = input.u8("kind of entry");
        return switch (kind) {
            case Wire.EDITED_CELLS -> new SectionUpdate.EditedCells(column, sy, edits(input));
            case Wire.NEW_CELLS -> new SectionUpdate.NewCells(column, sy, sections.cells(input));
            case Wire.NEW_LIGHT -> new SectionUpdate.NewLight(column, sy, sections.light(input));
            default -> throw input.error("there is no entry of kind " + kind);
        };
    }

    private static List<SectionUpdate.CellEdit> edits(FrameInput input) {
        int count = input.within(input.u16("cell count"), 0, input.remaining() / 6, "cell count");
        List<SectionUpdate.CellEdit> edits = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            int index = input.within(input.u16("cell index"), 0, Section.CELLS - 1, "cell index");
            edits.add(new SectionUpdate.CellEdit(index, input.i32("cell")));
        }
        return List.copyOf(edits);
    }

    private static ViewFrame unload(FrameInput input) {
        int count = input.within(input.u32("column count"), 0, input.remaining() / 8, "column count");
        List<Long> columns = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            columns.add(ColumnKey.of(input.i32("cx"), input.i32("cz")));
        }
        return new ViewFrame.Unload(List.copyOf(columns));
    }
}

package dev.voxelyard.service.blocks;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.socket.Bulky;
import io.swagger.v3.oas.annotations.media.Schema;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JacksonSerializable;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.jsontype.TypeSerializer;

/** The cells of a box. They are written straight from the sections, so a reply of any size takes little memory. */
record BoxView(
        Pos from,
        Pos to,
        long revision,
        List<PaletteEntry> palette,

        @Schema(implementation = int[].class, description = "Indices into the palette; x runs fastest, then z, then y")
        Cells cells)
        implements Bulky {

    static BoxView of(AreaSnapshot area, BlockTable blocks, long revision) {
        Int2IntOpenHashMap indices = new Int2IntOpenHashMap();
        List<PaletteEntry> palette = new ArrayList<>();
        area.box().forEachSectionPart(part -> {
            Section section = area.section(part.minX(), part.minY(), part.minZ());
            if (section.mayHold(cell -> !indices.containsKey(cell))) {
                part.forEachCell((x, y, z) -> {
                    int cell = section.get(Section.index(x, y, z));
                    if (!indices.containsKey(cell)) {
                        indices.put(cell, palette.size());
                        palette.add(new PaletteEntry(blocks.of(cell).name(), Cell.state(cell)));
                    }
                });
            }
        });
        return new BoxView(area.box().min(), area.box().max(), revision, palette, new Cells(area, indices));
    }

    @Override
    @JsonIgnore
    public long heldBytes() {
        return 512L * cells.area.columnCount() + 64L * palette.size();
    }

    @Override
    @JsonIgnore
    public long sharedBytes() {
        return cells.area.heapBytes();
    }

    record PaletteEntry(String block, int state) {}

    /** Writes the indices as it goes. */
    static final class Cells extends JacksonSerializable.Base {
        private final AreaSnapshot area;
        private final Int2IntMap indices;

        private Cells(AreaSnapshot area, Int2IntMap indices) {
            this.area = area;
            this.indices = indices;
        }

        @Override
        public void serialize(JsonGenerator generator, SerializationContext context) {
            generator.writeStartArray();
            area.box().forEachCell((x, y, z) -> generator.writeNumber(indices.get(area.get(x, y, z))));
            generator.writeEndArray();
        }

        @Override
        public void serializeWithType(JsonGenerator generator, SerializationContext context, TypeSerializer types) {
            serialize(generator, context);
        }
    }
}

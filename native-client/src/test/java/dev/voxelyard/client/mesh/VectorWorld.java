package dev.voxelyard.client.mesh;

import dev.voxelyard.client.assets.ModelTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.light.SectionLight;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.terrain.Climate;
import dev.voxelyard.protocol.view.LitSection;
import dev.voxelyard.protocol.view.ViewFrame;
import dev.voxelyard.protocol.view.ViewMirror;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The world of the shared vectors: 3×3 columns with y from 0 to 31, air under full sky light until it is filled. */
final class VectorWorld {
    static final ModelTable TABLE = table();
    static final SlabPlace MIDDLE = new SlabPlace(0, 0, 0);
    static final ViewFrame.Header HEADER = new ViewFrame.Header(true, new Height(0, 31), new Pos(0, 0, 0), "");
    static final int FULL_SKY = 0xF000;

    private final List<Fill> fills = new ArrayList<>();

    static byte[] file(String name) {
        try (InputStream file = VectorWorld.class.getResourceAsStream("/mesher/" + name)) {
            return file.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static int cell(String block, int state) {
        return Cell.of(
                TABLE.blocks().stream().map(known -> known.name()).toList().indexOf(block), state);
    }

    VectorWorld fill(CellBox box, int cell, int light) {
        fills.add(0, new Fill(box, cell, light));
        return this;
    }

    VectorWorld set(int x, int y, int z, String block, int light) {
        return fill(CellBox.of(new Pos(x, y, z)), cell(block, 0), light);
    }

    ViewFrame.FullColumn column(int cx, int cz) {
        return new ViewFrame.FullColumn(cx, cz, Climate.TEMPERATE, 0, List.of(section(cx, 0, cz), section(cx, 1, cz)));
    }

    Slab slab() {
        ViewMirror mirror = new ViewMirror();
        mirror.apply(HEADER);
        IntStream.range(0, 9).forEach(at -> mirror.apply(column(at % 3 - 1, at / 3 - 1)));
        return new Slab(mirror, MIDDLE);
    }

    private LitSection section(int cx, int sy, int cz) {
        int[] cells = new int[Section.CELLS];
        int[] light = new int[Section.CELLS];
        Arrays.fill(light, FULL_SKY);
        for (int index = 0; index < Section.CELLS; index++) {
            for (Fill fill : fills) {
                if (fill.box()
                        .contains(16 * cx + (index & 15), 16 * sy + (index >> 8), 16 * cz + ((index >> 4) & 15))) {
                    cells[index] = fill.cell();
                    light[index] = fill.light();
                    break;
                }
            }
        }
        return new LitSection(Section.of(cells).freeze(), SectionLight.of(index -> light[index]));
    }

    private static ModelTable table() {
        try {
            return ModelTable.parse(file("models.json"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private record Fill(CellBox box, int cell, int light) {}
}

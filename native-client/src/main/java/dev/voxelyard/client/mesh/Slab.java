package dev.voxelyard.client.mesh;

import dev.voxelyard.client.assets.ModelTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.light.SectionLight;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.protocol.view.LitSection;
import dev.voxelyard.protocol.view.ViewMirror;
import java.util.Objects;

/** A slab's sections and those around it, at one moment. It is immutable, so any thread can mesh it. */
public final class Slab {
    static final int COUNT = 9 * (SlabPlace.SECTIONS + 2);
    private static final Section DAMAGED = Section.of(Cell.NONE).freeze();
    private static final LitSection OUTSIDE = new LitSection(Section.AIR, SectionLight.uniform(0xF000));
    private static final LitSection UNLOADED =
            new LitSection(Section.of(ModelTable.UNLOADED).freeze(), SectionLight.uniform(0));

    private final SlabPlace place;
    private final Section[] cells = new Section[COUNT];
    private final SectionLight[] light = new SectionLight[COUNT];

    public Slab(ViewMirror mirror, SlabPlace place) {
        this.place = place;
        for (int around = 0; around < 9; around++) {
            long column = ColumnKey.of(place.cx() + around % 3 - 1, place.cz() + around / 3 - 1);
            LitSection missing = mirror.columns().contains(column) ? OUTSIDE : UNLOADED;
            for (int dy = -1; dy <= SlabPlace.SECTIONS; dy++) {
                LitSection section = Objects.requireNonNullElse(
                        mirror.section(column, SlabPlace.SECTIONS * place.level() + dy), missing);
                cells[9 * (dy + 1) + around] = Objects.requireNonNullElse(section.cells(), DAMAGED);
                light[9 * (dy + 1) + around] = section.light();
            }
        }
    }

    public SlabPlace place() {
        return place;
    }

    /** The section {@code dy} above the slab's lowest, in the column {@code dx}, {@code dz} from its own. */
    public Section cells(int dx, int dy, int dz) {
        return cells[indexOf(dx, dy, dz)];
    }

    public SectionLight light(int dx, int dy, int dz) {
        return light[indexOf(dx, dy, dz)];
    }

    static int indexOf(int dx, int dy, int dz) {
        return 9 * (dy + 1) + 3 * (dz + 1) + dx + 1;
    }
}

package dev.voxelyard.protocol.view;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.terrain.Climate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a client holds after the frames that it has applied. It belongs to one thread. */
public final class ViewMirror {
    private final Map<Long, HeldColumn> columns = new HashMap<>();
    private final Map<Long, SeenEntity> entities = new HashMap<>();
    private ViewFrame.@Nullable Header header;

    /**
     * Applies the stream's next frame.
     *
     * @throws ViewFormatException if it does not follow from the frames before it
     */
    public void apply(ViewFrame frame) {
        if (frame instanceof ViewFrame.Header next) {
            header = next;
            if (next.reset()) {
                columns.clear();
                entities.clear();
            }
        } else if (frame instanceof ViewFrame.FullColumn column) {
            put(column);
        } else if (frame instanceof ViewFrame.Update update) {
            update.entries().forEach(this::update);
        } else if (frame instanceof ViewFrame.Unload unload) {
            unload.columns().forEach(columns::remove);
        } else if (frame instanceof ViewFrame.EntityChanges changes) {
            changes.entries().forEach(entry -> entities.compute(entry.id(), (id, held) -> entry.applyTo(held)));
        }
    }

    /** The last header. It is the stream's first frame. */
    public ViewFrame.Header header() {
        if (header == null) {
            throw new ViewFormatException("The view stream has not started with a header");
        }
        return header;
    }

    /** The {@link ColumnKey}s of the columns held. The set is live. */
    public Set<Long> columns() {
        return Collections.unmodifiableSet(columns.keySet());
    }

    /** The entities held, by id. The map is live. */
    public Map<Long, SeenEntity> entities() {
        return Collections.unmodifiableMap(entities);
    }

    /** A section, or null if its column is not held or it lies outside the world's height. */
    public @Nullable LitSection section(long column, int sy) {
        HeldColumn held = columns.get(column);
        return held == null || !held.has(sy) ? null : held.sections.get(sy - held.minSection);
    }

    /** A column's climate, or null if it is not held. */
    public @Nullable Climate climate(long column) {
        HeldColumn held = columns.get(column);
        return held == null ? null : held.climate;
    }

    /** The cell at a position; {@link Cell#NONE} where nothing is held, or the section is damaged. */
    public int cell(int x, int y, int z) {
        LitSection section = section(ColumnKey.ofCell(x, z), y >> 4);
        Section cells = section == null ? null : section.cells();
        return cells == null ? Cell.NONE : cells.get(Section.index(x, y, z));
    }

    private void put(ViewFrame.FullColumn column) {
        Height height = header().height();
        if (column.minSection() != height.minSection() || column.sections().size() != height.sectionCount()) {
            throw new ViewFormatException("Column " + column.cx() + "," + column.cz() + " has "
                    + column.sections().size() + " sections from " + column.minSection() + ", and the world has "
                    + height.sectionCount() + " from " + height.minSection());
        }
        columns.put(
                ColumnKey.of(column.cx(), column.cz()),
                new HeldColumn(column.climate(), column.minSection(), new ArrayList<>(column.sections())));
    }

    private void update(SectionUpdate update) {
        HeldColumn held = columns.get(update.column());
        if (held == null || !held.has(update.sy())) {
            throw new ViewFormatException("An update names " + describe(update) + ", which the client does not hold");
        }
        int at = update.sy() - held.minSection;
        LitSection old = held.sections.get(at);
        if (update instanceof SectionUpdate.NewLight light) {
            held.sections.set(at, new LitSection(old.cells(), light.light()));
        } else if (update instanceof SectionUpdate.NewCells cells) {
            held.sections.set(at, new LitSection(cells.cells(), old.light()));
        } else if (update instanceof SectionUpdate.EditedCells edited) {
            held.sections.set(at, new LitSection(edit(old.cells(), edited), old.light()));
        }
    }

    private static Section edit(@Nullable Section old, SectionUpdate.EditedCells update) {
        if (old == null) {
            throw new ViewFormatException("An update edits " + describe(update) + ", which is damaged");
        }
        Section cells = old.copy();
        update.edits().forEach(edit -> cells.set(edit.index(), edit.cell()));
        return cells.freeze();
    }

    private static String describe(SectionUpdate update) {
        return "section " + ColumnKey.x(update.column()) + "," + update.sy() + "," + ColumnKey.z(update.column());
    }

    private record HeldColumn(Climate climate, int minSection, List<LitSection> sections) {
        boolean has(int sy) {
            return sy >= minSection && sy - minSection < sections.size();
        }
    }
}

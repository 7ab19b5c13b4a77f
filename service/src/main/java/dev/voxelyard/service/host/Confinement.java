package dev.voxelyard.service.host;

import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where an operation may change cells. The writer holds every change set against it, so it covers each way of writing,
 * with all side effects.
 *
 * @param box null for everywhere
 */
public record Confinement(@Nullable CellBox box) {
    public static final Confinement NONE = new Confinement(null);

    /** Refuses cells that do not all lie in the box. A route calls it to refuse before the work is done. */
    public void require(CellBox cells) {
        if (box != null && !box.contains(cells)) {
            throw refusal(box, "The write reaches " + (cells.volume() == 1 ? cells.min() : "from " + cells));
        }
    }

    /** Refuses a change set that changes anything outside the box. Merely opening a chest numbers it, and may. */
    void require(@Nullable ChangeSet changes) {
        if (box == null || changes == null) {
            return;
        }
        for (SectionChange section : changes.sections()) {
            if (!box.contains(section.bounds())) {
                section.forEach((x, y, z, before, after) -> requireInside(new Pos(x, y, z)));
            }
        }
        changes.fields().stream()
                .filter(change -> !Objects.equals(change.before(), change.after()))
                .forEach(change -> requireInside(change.pos()));
        changes.inventories().stream()
                .filter(change -> !Inventory.sameItems(change.before(), change.after()))
                .forEach(change -> requireInside(change.pos()));
    }

    private void requireInside(Pos pos) {
        if (box != null && !box.contains(pos.x(), pos.y(), pos.z())) {
            throw refusal(box, "The write, or a side effect of it, changes " + pos);
        }
    }

    private static ApiException refusal(CellBox box, String finding) {
        return new ApiException(
                        ErrorCode.OUTSIDE_BOX,
                        finding + ", but the token is confined to the box from " + box + ". Nothing was changed.")
                .with("box", box);
    }
}

package dev.voxelyard.service.audio;

import dev.voxelyard.engine.audio.Speaker;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.BlockEvents;
import dev.voxelyard.service.socket.Range;
import java.util.Map;

/** Who hears a speaker. */
final class Earshot {
    /** Here a sound has fallen by 34 dB. */
    static final int CELLS = 48;

    private Earshot() {}

    /** @param players the cells of the present players */
    static boolean reaches(Speaker speaker, Range range, Map<Long, Pos> players) {
        Vec3 pos = speaker.controls().pos();
        if (pos == null) {
            long player = speaker.cue().player();
            return player == BlockEvents.NO_PLAYER || range.equals(new Range.AroundPlayer(player));
        }
        if (range instanceof Range.Cells cells) {
            return isNear(cells.box(), pos);
        }
        if (range instanceof Range.View view) {
            return view.area().contains(ColumnKey.ofCell((int) Math.floor(pos.x()), (int) Math.floor(pos.z())));
        }
        Pos cell = players.get(((Range.AroundPlayer) range).id());
        return cell != null && isNear(CellBox.of(cell), pos);
    }

    private static boolean isNear(CellBox box, Vec3 pos) {
        double dx = gap(pos.x(), box.minX(), box.maxX());
        double dy = gap(pos.y(), box.minY(), box.maxY());
        double dz = gap(pos.z(), box.minZ(), box.maxZ());
        return dx * dx + dy * dy + dz * dz <= CELLS * CELLS;
    }

    private static double gap(double coordinate, int first, int last) {
        return Math.max(0, Math.max(first - coordinate, coordinate - (last + 1.0)));
    }
}

package dev.voxelyard.client.render;

import dev.voxelyard.protocol.view.EntityUpdate;
import dev.voxelyard.protocol.view.SeenEntity;
import dev.voxelyard.protocol.view.ViewFrame;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The recent entries of each entity, between which it moves smoothly. Times are in milliseconds. */
final class EntityTracks {
    /** Entities are shown this far in the past, so that the next entry is there to move towards. */
    private static final int DELAY = 100;

    private static final int TICK = 50;

    /** Entries further apart than this had a rest between them. */
    private static final int REST = 200;

    /** A frame this much later than expected resets the guess of the server's clock; others nudge it by {@link #DRIFT}. */
    private static final int LATE = 500;

    private static final int DRIFT = 1;

    /** A minimised window draws nothing, and must not pile up entries. */
    private static final int MOST_ENTRIES = 16;

    private final Map<Long, List<Entry>> tracks = new HashMap<>();

    /** The client's clock less the server's, as the promptest frames show it. */
    private double lag = Double.POSITIVE_INFINITY;

    /** Takes a frame that came at {@code now}, with the entities as they are after it. */
    void accept(ViewFrame.EntityChanges frame, Map<Long, SeenEntity> entities, double now) {
        double late = now - (double) frame.millis();
        lag = late - lag > LATE ? late : Math.min(late, lag + DRIFT);
        for (EntityUpdate update : frame.entries()) {
            SeenEntity entity = entities.get(update.id());
            if (entity == null || update.type() != null) {
                tracks.remove(update.id());
            }
            if (entity != null) {
                add(
                        tracks.computeIfAbsent(update.id(), id -> new ArrayList<>()),
                        new Entry((double) frame.millis(), entity));
            }
        }
    }

    void clear() {
        tracks.clear();
        lag = Double.POSITIVE_INFINITY;
    }

    /** All that can be seen at {@code now}, but for the body of one player, if that is not -1. */
    List<Figure> figuresAt(double now, long ownPlayer) {
        double time = now - lag - DELAY;
        List<Figure> figures = new ArrayList<>();
        for (List<Entry> track : tracks.values()) {
            while (track.size() > 1 && track.get(1).time() <= time) {
                track.remove(0);
            }
            SeenEntity latest = track.get(track.size() - 1).entity();
            if (latest.finish().visible() && (ownPlayer < 0 || latest.label().player() != ownPlayer)) {
                Entry from = track.get(0);
                Entry to = track.size() > 1 && time > from.time() ? track.get(1) : from;
                double share = to.time() > from.time() ? (time - from.time()) / (to.time() - from.time()) : 0;
                figures.add(Figure.between(latest, from.entity(), to.entity(), (float) share));
            }
        }
        return figures;
    }

    private static void add(List<Entry> track, Entry next) {
        Entry last = track.isEmpty() ? next : track.get(track.size() - 1);
        if (next.time() - last.time() > REST) {
            track.add(new Entry(next.time() - TICK, last.entity()));
        }
        track.add(next);
        track.subList(0, Math.max(0, track.size() - MOST_ENTRIES)).clear();
    }

    private record Entry(double time, SeenEntity entity) {}
}

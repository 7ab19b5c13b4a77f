package dev.voxelyard.engine.audio;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The speakers that exist, and what the open operation has done to them, so that it can be told or taken back. */
final class LiveSpeakers {
    /** Past this, a speaker that starts and stops within one operation is not told of. Nobody could have heard it. */
    private static final int MAX_TOUCHED = 1024;

    private final NavigableMap<Long, Speaker> byId = new TreeMap<>();
    private final Map<Long, Touch> touched = new LinkedHashMap<>();

    @Nullable
    Speaker get(long id) {
        return byId.get(id);
    }

    /** A live view, oldest first. */
    Collection<Speaker> all() {
        return byId.values();
    }

    void put(Speaker speaker, boolean seeked) {
        touch(speaker).seeked |= seeked;
        byId.put(speaker.id(), speaker);
    }

    void remove(Speaker speaker, boolean ended) {
        Touch touch = touch(speaker);
        touch.ended = ended;
        byId.remove(speaker.id());
        if (touch.before == null && touched.size() > MAX_TOUCHED) {
            touched.remove(speaker.id());
        }
    }

    boolean isTouched() {
        return !touched.isEmpty();
    }

    void keep(Consumer<SpeakerSignal> news) {
        touched.forEach((id, touch) -> {
            if (touch.before == null) {
                news.accept(new SpeakerSignal.Started(touch.last));
            }
            if (!byId.containsKey(id)) {
                news.accept(new SpeakerSignal.Stopped(touch.last, touch.ended));
            } else if (touch.before != null) {
                news.accept(new SpeakerSignal.Updated(touch.last, touch.seeked));
            }
        });
        touched.clear();
    }

    void undo() {
        touched.forEach((id, touch) -> {
            if (touch.before == null) {
                byId.remove(id);
            } else {
                byId.put(id, touch.before);
            }
        });
        touched.clear();
    }

    private Touch touch(Speaker speaker) {
        Touch touch = touched.computeIfAbsent(speaker.id(), id -> new Touch(byId.get(id), speaker));
        touch.last = speaker;
        return touch;
    }

    private static final class Touch {
        final @Nullable Speaker before;
        Speaker last;
        boolean seeked;
        boolean ended;

        Touch(@Nullable Speaker before, Speaker last) {
            this.before = before;
            this.last = last;
        }
    }
}

package dev.voxelyard.service.view;

import dev.voxelyard.protocol.view.ViewArea;
import dev.voxelyard.protocol.view.ViewDecoder;
import dev.voxelyard.protocol.view.ViewFrame;
import dev.voxelyard.protocol.view.ViewMirror;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/** Applies a view stream as a client would. It takes and acknowledges frames only while a test waits on it. */
class ViewReader {
    final ViewMirror mirror = new ViewMirror();

    private final Supplier<byte[]> source;
    private final LongConsumer acknowledge;
    private final ViewDecoder decoder = new ViewDecoder();
    private long handled;

    ViewReader(Supplier<byte[]> source, LongConsumer acknowledge) {
        this.source = source;
        this.acknowledge = acknowledge;
    }

    ViewFrame next() {
        ViewFrame frame = nextUnacknowledged();
        acknowledge();
        return frame;
    }

    ViewFrame nextUnacknowledged() {
        ViewFrame frame = decoder.decode(ByteBuffer.wrap(source.get()));
        mirror.apply(frame);
        handled++;
        return frame;
    }

    void acknowledge() {
        acknowledge.accept(handled);
    }

    /** The frames up to the one that completes an area, without that one. */
    List<ViewFrame> readUntilComplete(ViewArea area) {
        List<ViewFrame> frames = new ArrayList<>();
        for (ViewFrame frame = next(); !frame.equals(new ViewFrame.Complete(area)); frame = next()) {
            frames.add(frame);
        }
        return frames;
    }

    static <T extends ViewFrame> List<T> only(Class<T> type, List<ViewFrame> frames) {
        return frames.stream().filter(type::isInstance).map(type::cast).toList();
    }
}

package dev.voxelyard.fuzz;

import dev.voxelyard.protocol.view.ViewDecoder;
import dev.voxelyard.protocol.view.ViewFormatException;
import dev.voxelyard.protocol.view.ViewMirror;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A frame of the view stream, to a client that holds a header and a column. */
final class ViewTarget implements Target {
    private final List<byte[]> frames = new ArrayList<>();

    ViewTarget() throws IOException {
        for (String file : List.of("protocol/src/test/resources/view-stream-1.hex", "fuzz/seeds/entities.hex")) {
            new String(Fixtures.file(file), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .forEach(line -> frames.add(HexFormat.of().parseHex(line)));
        }
    }

    @Override
    public Map<String, byte[]> seeds() {
        Map<String, byte[]> seeds = new TreeMap<>();
        frames.forEach(frame -> seeds.put(Integer.toString(seeds.size()), frame));
        return seeds;
    }

    @Override
    public boolean read(String name, byte[] bytes) {
        ViewMirror mirror = new ViewMirror();
        try (ViewDecoder decoder = new ViewDecoder()) {
            for (byte[] frame : List.of(frames.get(0), frames.get(1), bytes)) {
                mirror.apply(decoder.decode(ByteBuffer.wrap(frame)));
            }
            return true;
        } catch (ViewFormatException refused) {
            return false;
        }
    }
}

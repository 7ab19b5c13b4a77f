package dev.voxelyard.content.exchange.vox;

import dev.voxelyard.content.exchange.ExchangeException;
import dev.voxelyard.content.exchange.IndexedCells;
import dev.voxelyard.content.exchange.Site;
import dev.voxelyard.content.exchange.Source;
import dev.voxelyard.content.exchange.Structure;
import dev.voxelyard.content.exchange.Substance;
import dev.voxelyard.engine.space.Pos;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a {@code .vox} file. Its box is the smallest around the boxes of the models that it shows. */
public final class VoxReader {
    /** It keeps every position within what can be packed. */
    private static final int MAX_SCENE_SIDE = 1 << 20;

    private static final int BUFFER_BYTES = 1 << 16;

    private final Source source;
    private final byte[] buffer = new byte[BUFFER_BYTES];

    private VoxReader(Source source) {
        this.source = source;
    }

    public static Structure read(Source source, Site site, int frame) throws IOException {
        VoxFile file = VoxFile.read(source);
        VoxScene scene = new VoxScene(file, frame);
        scene.shown.forEach(shown -> checkSize(shown.model().size(), site));
        site.checkCells(
                scene.shown.stream().mapToLong(shown -> shown.model().voxels()).sum(), "The scene");

        long[] least = new long[3];
        int[] size = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            int along = axis;
            least[axis] = scene.shown.stream()
                    .mapToLong(shown -> shown.least(along))
                    .min()
                    .orElse(0);
            long side = scene.shown.stream()
                            .mapToLong(shown -> shown.end(along))
                            .max()
                            .orElse(0)
                    - least[axis];
            if (side > MAX_SCENE_SIDE) {
                throw VoxFile.tooComplex("has models " + side + " cells apart; the most is " + MAX_SCENE_SIDE);
            }
            size[axis] = (int) side;
        }

        IndexedCells cells = new IndexedCells(site, size[1]);
        Pose toCorner = Pose.move(-least[0], -least[1], -least[2]);
        VoxReader reader = new VoxReader(source);
        for (VoxScene.Shown shown : scene.shown) {
            reader.place(shown.model(), toCorner.after(shown.pose()), cells);
        }
        List<Substance> colours = IntStream.range(1, file.palette.length)
                .<Substance>mapToObj(index -> new Substance.Coloured(file.palette[index], file.blocks[index]))
                .toList();
        return new Structure(
                "vox",
                new Pos(size[0], size[1], size[2]),
                scene.frames,
                colours,
                cells,
                List.of(),
                notes(scene, frame));
    }

    private static void checkSize(Pos size, Site site) {
        if (size.x() < 0 || size.y() < 0 || size.z() < 0) {
            throw ExchangeException.damaged("a model has the size " + size);
        }
        if (Math.max(size.x(), Math.max(size.y(), size.z())) > VoxModel.MAX_SIDE) {
            site.checkCells((long) ((double) size.x() * size.y() * size.z()), "A model of the size " + size);
        }
    }

    private void place(VoxModel model, Pose pose, IndexedCells cells) throws IOException {
        if (model.voxels() == 0) {
            return;
        }
        try (InputStream in = source.from(model.offset())) {
            for (long left = 4 * model.voxels(); left > 0; left -= BUFFER_BYTES) {
                int count = in.readNBytes(buffer, 0, (int) Math.min(left, BUFFER_BYTES));
                for (int at = 0; at < count; at += 4) {
                    placeVoxel(at, model.size(), pose, cells);
                }
            }
        }
    }

    private void placeVoxel(int at, Pos size, Pose pose, IndexedCells cells) {
        if (byteAt(at) >= size.x() || byteAt(at + 1) >= size.y() || byteAt(at + 2) >= size.z()) {
            throw ExchangeException.damaged("the voxel " + new Pos(byteAt(at), byteAt(at + 1), byteAt(at + 2))
                    + " lies outside its model, whose size is " + size);
        }
        if (byteAt(at + 3) != 0) {
            cells.put(coordinate(at, pose.x()), coordinate(at, pose.y()), coordinate(at, pose.z()), byteAt(at + 3));
        }
    }

    private int coordinate(int voxel, Pose.Row row) {
        return (int) row.ofCell(byteAt(voxel + row.axis()));
    }

    private int byteAt(int index) {
        return buffer[index] & 255;
    }

    private static List<String> notes(VoxScene scene, int frame) {
        List<String> notes = new ArrayList<>();
        if (scene.frames > 1) {
            notes.add("The file has " + scene.frames + " frames, and this is frame " + frame + ".");
        }
        if (scene.hiddenNodes > 0) {
            notes.add("Hidden objects were left out: " + scene.hiddenNodes + ".");
        }
        return notes;
    }
}

package dev.voxelyard.content.exchange.vox;

import dev.voxelyard.content.exchange.ExchangeException;
import dev.voxelyard.content.exchange.StructureFiles;
import dev.voxelyard.engine.space.Pos;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;

/** The models that one frame of a file shows, each with its pose along the world's axes. */
final class VoxScene {
    private static final Pose Z_UP_TO_Y_UP =
            new Pose(new Pose.Row(0, 1, 0), new Pose.Row(2, 1, 0), new Pose.Row(1, -1, 0));

    private static final int MAX_DEPTH = 256;

    /** A node may have several parents, so a small graph can stand for a vast tree. */
    private static final int MAX_VISITS = 1 << 18;

    final List<Shown> shown = new ArrayList<>();
    final int frames;
    int hiddenNodes;

    private final VoxFile file;
    private final int frame;
    private final IntSet ancestors = new IntOpenHashSet();
    private final Int2ObjectMap<Pose> poses = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<VoxModel> models = new Int2ObjectOpenHashMap<>();
    private int visits;

    /** The pose takes the model's own coordinates. */
    record Shown(VoxModel model, Pose pose) {
        long least(int axis) {
            Pose.Row row = pose.row(axis);
            return row.shift() - (row.sign() < 0 ? side(row.axis()) : 0);
        }

        long end(int axis) {
            return least(axis) + side(pose.row(axis).axis());
        }

        private int side(int axis) {
            return axis == 0
                    ? model.size().x()
                    : axis == 1 ? model.size().y() : model.size().z();
        }
    }

    /** In a file without a scene graph, the models are the frames. */
    VoxScene(VoxFile file, int frame) {
        this.file = file;
        this.frame = frame;
        frames = file.nodes.isEmpty()
                ? file.models.size()
                : 1
                        + file.nodes.values().stream()
                                .mapToInt(VoxScene::lastFrame)
                                .max()
                                .orElse(0);
        StructureFiles.requireFrame(frame, frames);
        if (file.nodes.isEmpty()) {
            show(file.models.get(frame), Z_UP_TO_Y_UP);
        } else {
            visit(0, Z_UP_TO_Y_UP);
        }
    }

    private void visit(int id, Pose pose) {
        SceneNode node = enter(id);
        if (node.hidden()
                || (node instanceof SceneNode.Transform layered && file.hiddenLayers.contains(layered.layer()))) {
            hiddenNodes++;
        } else if (node instanceof SceneNode.Transform transform) {
            visit(
                    transform.child(),
                    pose.after(poses.computeIfAbsent(id, unused -> SceneNode.at(transform.keys(), frame))));
        } else if (node instanceof SceneNode.Group group) {
            group.children().forEach((int child) -> visit(child, pose));
        } else if (node instanceof SceneNode.Figure figure && !figure.keys().isEmpty()) {
            show(models.computeIfAbsent(id, unused -> model(SceneNode.at(figure.keys(), frame))), pose);
        }
        ancestors.remove(id);
    }

    private SceneNode enter(int id) {
        SceneNode node = file.nodes.get(id);
        if (node == null) {
            throw ExchangeException.damaged("its scene lacks node " + id);
        }
        if (!ancestors.add(id)) {
            throw ExchangeException.damaged("node " + id + " of its scene contains itself");
        }
        if (ancestors.size() > MAX_DEPTH) {
            throw VoxFile.tooComplex("nests its scene more than " + MAX_DEPTH + " nodes deep");
        }
        if (++visits > MAX_VISITS) {
            throw VoxFile.tooComplex("has a scene of more than " + MAX_VISITS + " nodes, counting each use of one");
        }
        return node;
    }

    private VoxModel model(int index) {
        if (index < 0 || index >= file.models.size()) {
            throw ExchangeException.damaged("its scene shows model " + index + ", which it lacks");
        }
        return file.models.get(index);
    }

    /** A model turns about the corner that is at, or just below, the middle of its box. */
    private void show(VoxModel model, Pose pose) {
        Pos size = model.size();
        shown.add(new Shown(model, pose.after(Pose.move(-(size.x() / 2), -(size.y() / 2), -(size.z() / 2)))));
    }

    private static int lastFrame(SceneNode node) {
        List<? extends SceneNode.Key<?>> keys = node instanceof SceneNode.Transform transform
                ? transform.keys()
                : node instanceof SceneNode.Figure figure ? figure.keys() : List.of();
        return keys.stream().mapToInt(SceneNode.Key::frame).max().orElse(0);
    }
}

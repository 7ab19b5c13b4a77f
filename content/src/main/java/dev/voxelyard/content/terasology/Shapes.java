package dev.voxelyard.content.terasology;

import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.content.pack.Problem;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Finds shapes by URI, and reads each file once. One that is missing or broken is a cube. */
final class Shapes {
    private final Modules modules;
    private final Consumer<Problem> problems;
    private final Map<String, BlockShape> read = new HashMap<>();

    Shapes(Modules modules, Consumer<Problem> problems) {
        this.modules = modules;
        this.problems = problems;
    }

    BlockShape of(Attributes attributes) {
        return attributes.get("shape").map(this::of).orElse(BuiltInShapes.CUBE);
    }

    BlockShape of(Attributes.Value uri) {
        Asset asset = modules.find(Asset.Kind.SHAPE, uri.text(), uri.module());
        if (asset != null) {
            return read.computeIfAbsent(asset.uri(), unused -> read(asset));
        }
        BlockShape builtIn = BuiltInShapes.ALL.get(Modules.builtInName(uri.text()));
        if (builtIn == null) {
            problems.accept(uri.place().warning("A cube stands in for the shape " + modules.absence(uri.text())));
        }
        return Objects.requireNonNullElse(builtIn, BuiltInShapes.CUBE);
    }

    private BlockShape read(Asset asset) {
        try {
            return new ShapeFile(asset).read();
        } catch (PackException e) {
            problems.accept(e.problem());
            return BuiltInShapes.CUBE;
        }
    }
}

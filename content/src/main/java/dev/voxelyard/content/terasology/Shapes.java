package dev.voxelyard.content.terasology;

import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.content.pack.Problem;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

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
        BlockShape shape = find(uri.text(), uri.module());
        if (shape == null) {
            problems.accept(uri.place().warning("A cube stands in for the shape " + modules.absence(uri.text())));
        }
        return Objects.requireNonNullElse(shape, BuiltInShapes.CUBE);
    }

    @Nullable
    BlockShape find(String uri, Pack from) {
        Asset asset = modules.find(Asset.Kind.SHAPE, uri, from);
        return asset == null
                ? BuiltInShapes.ALL.get(Modules.builtInName(uri))
                : read.computeIfAbsent(asset.uri(), unused -> read(asset));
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

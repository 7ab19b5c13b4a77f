package dev.voxelyard.content.terasology;

import dev.voxelyard.content.pack.FormMaker;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.space.Direction;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives a freeform block any shape that its URI names, as in {@code CoreAssets:Stone:engine:halfSlope}. */
final class FreeForms implements FormMaker {
    private static final Pattern URI =
            Pattern.compile("([^:]+:[^:]+):([^:]+:[^:]+?)(?i:\\.(?:front|back|left|right))?");

    private final Map<String, Definition> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Shapes shapes;
    private final BlockWriter writer;

    FreeForms(Shapes shapes, BlockWriter writer) {
        this.shapes = shapes;
        this.writer = writer;
    }

    void allow(Definition block) {
        blocks.put(block.asset().uri(), block);
    }

    /** The readers that it uses keep caches, so it makes one form at a time. */
    @Override
    public synchronized Optional<Made> make(String name) {
        Matcher uri = URI.matcher(name);
        Definition block = uri.matches() ? blocks.get(uri.group(1)) : null;
        BlockShape shape =
                block == null ? null : shapes.find(uri.group(2), block.asset().module());
        if (block == null || shape == null) {
            return Optional.empty();
        }
        Form form = new Form(":" + shape.uri(), block.base(), shape, shape.rotation(), Direction.NEG_Y, true);
        Family family = new Family(block, List.of(form));
        BlockDefinition made = writer.block(family, form);
        return Optional.of(new Made(made, BlockWriter.item(made, form), family.faces()));
    }
}

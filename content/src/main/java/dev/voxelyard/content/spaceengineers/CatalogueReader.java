package dev.voxelyard.content.spaceengineers;

import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.content.text.JsonObject;
import dev.voxelyard.content.text.LenientJson;
import dev.voxelyard.content.text.SyntaxException;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.block.Lighting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the files of one pack. A definition that cannot be used is left out, and the rest load. */
final class CatalogueReader {
    private final Pack pack;
    private final ContentBuilder content;

    CatalogueReader(Pack pack, ContentBuilder content) {
        this.pack = pack;
        this.content = content;
    }

    void read() {
        Map<String, Node> byName = new LinkedHashMap<>();
        reporting(() -> definitions()
                .forEach(definition -> reporting(() -> {
                    String name = DefinitionKey.of(definition).name(pack.id());
                    if (byName.put(name, definition) != null) {
                        content.report(definition
                                .place("DefinitionId")
                                .warning(name + " is defined twice; this later one counts"));
                    }
                })));
        BlockReader reader = new BlockReader(
                pack.id(),
                byName.keySet(),
                hierarchy("block-hierarchy.json", "BlockHierarchy.json"),
                hierarchy("block-definition-hierarchy.json", "BlockDefinitionHierarchy.json"));
        byName.values().forEach(definition -> reporting(() -> add(reader.read(definition))));
    }

    private void add(BlockDefinition block) {
        content.add(block, pack.id());
        if (!block.hidden()) {
            content.add(new ItemDefinition(
                    block.mining().pickingItem(),
                    block.caption(),
                    "",
                    ItemDefinition.IconType.BLOCK,
                    block.name(),
                    block.name(),
                    block.name() + ".model",
                    64,
                    -1,
                    Lighting.OPAQUE,
                    null,
                    Set.of(),
                    Map.of()));
        }
    }

    /** The file is a list, a JSON-RPC reply with one, or a recording with one reply on each line. */
    private List<Node> definitions() {
        Place file = placeOf(SpaceEngineersFormat.DEFINITIONS);
        String text = pack.files().text(file.file()).orElse("");
        List<Node> found = listIn(parse(text, file, 0), file, 0);
        List<String> lines = found == null ? text.lines().toList() : List.of();
        for (int i = 1; found == null && i < lines.size(); i++) {
            if (lines.get(i).startsWith("{")) {
                found = listIn(parse(lines.get(i), file, i), file, i);
            }
        }
        if (found == null) {
            throw new PackException(
                    file.atLine(1), "It must hold a list of definitions, or a JSON-RPC reply whose 'result' is one");
        }
        return found;
    }

    private static @Nullable List<Node> listIn(Object root, Place file, int linesBefore) {
        Object result = root instanceof JsonObject reply ? new Node(reply, file, linesBefore).get("result") : root;
        if (!(result instanceof List<?> list)) {
            return null;
        }
        List<Node> nodes = new ArrayList<>();
        for (Object element : list) {
            if (!(element instanceof JsonObject object)) {
                throw new PackException(
                        file.atLine(linesBefore + 1), "Definition " + (nodes.size() + 1) + " must be an object");
            }
            nodes.add(new Node(object, file, linesBefore));
        }
        return nodes;
    }

    /** Each class's parent, from the first of the files that the pack has. */
    private Map<String, String> hierarchy(String... names) {
        Map<String, String> parents = new HashMap<>();
        Stream.of(names)
                .filter(pack.files()::contains)
                .findFirst()
                .map(this::placeOf)
                .ifPresent(file -> reporting(() -> {
                    if (!(parse(pack.files().text(file.file()).orElse(""), file, 0) instanceof JsonObject root)) {
                        throw new PackException(
                                file.atLine(1), "It must be an object that gives each class its parent");
                    }
                    JsonObject classes = root.get("result") instanceof JsonObject result ? result : root;
                    Node node = new Node(classes, file, 0);
                    for (String child : classes.keySet()) {
                        parents.put(child, node.text(child));
                        if (BlockClasses.lineage(child, parents::get).size() > BlockClasses.MAX_DEPTH) {
                            parents.remove(child);
                            throw new PackException(
                                    node.place(child),
                                    "'" + child + "' is its own ancestor, or has more than " + BlockClasses.MAX_DEPTH);
                        }
                    }
                }));
        return parents;
    }

    private Place placeOf(String name) {
        return new Place(pack.id(), pack.files().find(name).orElse(name), 0);
    }

    private static Object parse(String text, Place file, int linesBefore) {
        try {
            return LenientJson.parse(text);
        } catch (SyntaxException e) {
            throw new PackException(file.atLine(linesBefore + e.line()), String.valueOf(e.getMessage()));
        }
    }

    private void reporting(Runnable step) {
        try {
            step.run();
        } catch (PackException e) {
            content.report(e.problem());
        }
    }
}

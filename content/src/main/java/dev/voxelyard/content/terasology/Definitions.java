package dev.voxelyard.content.terasology;

import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.content.text.JsonObject;
import dev.voxelyard.content.text.LenientJson;
import dev.voxelyard.content.text.TextDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Resolves {@code basedOn}, and finds the blocks of a module. */
final class Definitions {
    private static final int MAX_DEPTH = 64;
    private static final int MAX_SECTIONS = 32;
    private static final Pattern PLANT_URI = Pattern.compile("(?i)((engine|core) *: *)?plant");
    private static final String PLANT = """
            {"shape": "engine:billboard", "hardness": 1, "mass": 5, "penetrable": true, "translucent": true,
             "doubleSided": true, "supportRequired": true, "replacementAllowed": true, "attachmentAllowed": false,
             "debrisOnDestroy": false}""";

    private final Modules modules;
    private final Shapes shapes;
    private final Consumer<Problem> problems;
    private final Map<String, Optional<Definition>> resolved = new HashMap<>();
    private final List<String> underWay = new ArrayList<>();

    Definitions(Modules modules, Shapes shapes, Consumer<Problem> problems) {
        this.modules = modules;
        this.shapes = shapes;
        this.problems = problems;
    }

    /** By name, and without the templates. One that cannot be read is reported and left out. */
    List<Definition> blocksOf(Pack module) {
        Map<String, Optional<Definition>> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        modules.all(module, Asset.Kind.BLOCK).forEach(asset -> blocks.put(asset.name(), resolve(asset)));
        for (String path : module.files().under("assets/" + Asset.Kind.TILE.folder)) {
            String folded = path.toLowerCase(Locale.ROOT);
            if (folded.contains("/auto/") && folded.endsWith(Asset.Kind.TILE.extension)) {
                Asset tile = new Asset(
                        module, path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.')), module, path);
                blocks.putIfAbsent(
                        tile.name(),
                        Optional.of(
                                new Definition(tile, false, withOwnTile(Attributes.NONE, tile), Map.of(), Map.of())));
            }
        }
        return blocks.values().stream()
                .flatMap(Optional::stream)
                .filter(block -> !block.template())
                .toList();
    }

    private Optional<Definition> resolve(Asset asset) {
        Optional<Definition> known = resolved.getOrDefault(asset.uri(), Optional.empty());
        if (resolved.containsKey(asset.uri())) {
            return known;
        }
        underWay.add(asset.uri());
        try {
            known = Optional.of(read(asset));
        } catch (PackException e) {
            problems.accept(e.problem());
        }
        underWay.remove(asset.uri());
        resolved.put(asset.uri(), known);
        return known;
    }

    private Definition read(Asset asset) {
        JsonObject json = asset.json();
        asset.holder()
                .files()
                .read(asset.path())
                .flatMap(TextDecoder::warningFor)
                .ifPresent(cause -> problems.accept(asset.place().warning(cause)));
        AttributeReader reader = new AttributeReader(asset, problems);
        Attributes own = reader.read(json);
        Definition parent = own.get("basedOn")
                .map(uri -> parent(asset, uri))
                .orElseGet(() -> new Definition(asset, true, Attributes.NONE, Map.of(), Map.of()));
        Attributes base = withOwnTile(parent.base().with(own), asset);
        Map<String, Attributes> sections = new LinkedHashMap<>(parent.sections());
        for (String key : json.keySet()) {
            if (AttributeReader.isSection(key, json.get(key)) && json.get(key) instanceof JsonObject section) {
                String name = key.toLowerCase(Locale.ROOT);
                sections.put(name, sections.getOrDefault(name, base).with(reader.read(section)));
            }
        }
        if (sections.size() > MAX_SECTIONS) {
            throw new PackException(asset.place(), "A block has at most " + MAX_SECTIONS + " sections");
        }
        sections.replaceAll((name, section) -> withOwnTile(section, asset));
        Map<String, Object> inherited = new LinkedHashMap<>(parent.written());
        inherited.keySet().removeIf("template"::equalsIgnoreCase);
        boolean template = own.flag("template", false);
        return new Definition(
                asset, template, template ? base : withFamily(base), sections, Json.merged(inherited, json));
    }

    private Definition parent(Asset child, Attributes.Value uri) {
        Asset asset = modules.find(Asset.Kind.BLOCK, uri.text(), uri.module());
        if (PLANT_URI.matcher(uri.text()).matches()
                && (asset == null || uri.text().toLowerCase(Locale.ROOT).startsWith(Modules.ENGINE))) {
            JsonObject plant = LenientJson.parseObject(PLANT);
            return new Definition(
                    child,
                    true,
                    new AttributeReader(child, problems).read(plant),
                    Map.of(),
                    Json.merged(Map.of(), plant));
        }
        if (asset == null) {
            throw new PackException(uri.place(), "'basedOn' names the block " + modules.absence(uri.text()));
        }
        if (underWay.contains(asset.uri())) {
            throw new PackException(
                    uri.place(),
                    "'basedOn' leads in a circle: " + String.join(" -> ", underWay) + " -> " + asset.uri());
        }
        if (underWay.size() >= MAX_DEPTH) {
            throw new PackException(uri.place(), "'basedOn' leads through more than " + MAX_DEPTH + " blocks");
        }
        return resolve(asset)
                .orElseThrow(() ->
                        new PackException(uri.place(), "'basedOn' names " + asset.uri() + ", which could not be read"));
    }

    /** The tile of the block's own name fills only the parts that have none. */
    private Attributes withOwnTile(Attributes attributes, Asset block) {
        if (modules.find(Asset.Kind.TILE, block.uri(), block.module()) == null) {
            return attributes;
        }
        Attributes.Value tile = new Attributes.Value(block.uri(), block.module(), block.place());
        return new Attributes(Part.ALL.stream().collect(Collectors.toMap(part -> "tile." + part.label(), part -> tile)))
                .with(attributes);
    }

    /** A block with a shape and no family turns if its shape looks different when turned. */
    private Attributes withFamily(Attributes base) {
        Attributes.Value shape = base.get("shape").orElse(null);
        if (shape == null || base.get("family").isPresent()) {
            return base;
        }
        return base.with(
                "family",
                new Attributes.Value(
                        shapes.of(shape).yawSymmetric() ? "symmetric" : "horizontal", shape.module(), shape.place()));
    }
}

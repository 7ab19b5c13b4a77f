package dev.voxelyard.content.terasology;

import dev.voxelyard.content.image.Pixels;
import dev.voxelyard.content.image.Png;
import dev.voxelyard.content.pack.ContentBuilder;
import dev.voxelyard.content.pack.TextureName;
import dev.voxelyard.engine.block.Appearance;
import dev.voxelyard.engine.block.Foliage;
import dev.voxelyard.engine.block.Look;
import dev.voxelyard.engine.block.Model;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Dresses a shape in a block's tiles and colours. */
final class Looks {
    /** What our gradients give in a temperate place, as red, green, blue and alpha. Clients shift it by the climate. */
    private static final Map<String, List<Double>> SOURCES =
            Map.of("color_lut", List.of(0.76, 1.0, 0.55, 1.0), "foliage_lut", List.of(0.56, 0.92, 0.46, 1.0));

    private static final List<Double> PLAIN = List.of(1.0, 1.0, 1.0, 1.0);
    private static final double BRIGHTEST = 16;
    /** A liquid in one of these is a cube, whose open surface the clients lower. */
    private static final Set<String> LIQUID_SHAPES =
            Set.of("engine:cube", "engine:loweredCube", "engine:trimmedLoweredCube");

    private final Modules modules;
    private final ContentBuilder content;
    private final Map<String, Tile> tiles = new HashMap<>();

    Looks(Modules modules, ContentBuilder content) {
        this.modules = modules;
        this.content = content;
    }

    Appearance of(Definition block, Form form) {
        Attributes attributes = form.attributes();
        Map<Part, Tile> byPart = new EnumMap<>(Part.class);
        for (Part part : Part.ALL) {
            attributes
                    .get("tile", part)
                    .ifPresent(uri -> byPart.put(part, tile(uri).dyed(attributes, part)));
        }
        boolean invisible =
                attributes.flag("invisible", false) || form.shape().faces().isEmpty();
        if (byPart.isEmpty() && !invisible) {
            content.report(block.asset()
                    .place()
                    .warning("It names no tile, and its module has no tile "
                            + block.asset().name() + ".png"));
        }
        boolean translucent = attributes.flag("translucent", false);
        boolean liquid = attributes.flag("liquid", false);
        boolean blended = liquid || (translucent && byPart.values().stream().anyMatch(Tile::partlyClear));
        boolean doubleSided = attributes.flag("doubleSided", false);
        Model model;
        if (invisible) {
            model = new Model.None();
        } else if (form.shape().equals(BuiltInShapes.BILLBOARD) && doubleSided) {
            return appearance(
                    Look.of(new Model.Cross(), texture(byPart, Part.CENTER, Part.FRONT)), blended, attributes);
        } else if (liquid
                ? LIQUID_SHAPES.contains(form.shape().uri())
                : form.shape().equals(BuiltInShapes.CUBE) && !drawnFaceByFace(attributes, blended)) {
            model = new Model.Cube();
        } else {
            model = quads(form.shape(), byPart, doubleSided);
        }
        List<String> six = Part.SIX.stream()
                .map(part -> texture(byPart, part, Part.CENTER))
                .toList();
        return appearance(new Look(model, six, Look.Culling.DEFAULT, 0), blended, attributes);
    }

    /** A plain cube has no inner faces, and one that is blended and no obstacle would be taken for a liquid. */
    private static boolean drawnFaceByFace(Attributes attributes, boolean blended) {
        boolean penetrable = attributes.flag("penetrable", false);
        return (attributes.flag("doubleSided", false) && (penetrable || attributes.flag("translucent", false)))
                || (blended && penetrable);
    }

    private static Appearance appearance(Look look, boolean blended, Attributes attributes) {
        boolean byClimate =
                Part.ALL.stream().anyMatch(part -> !source(attributes, part).equals(PLAIN));
        return new Appearance(
                List.of(look), 0, 0, blended, false, true, new Foliage(attributes.flag("waving", false), byClimate));
    }

    private static Model quads(BlockShape shape, Map<Part, Tile> byPart, boolean doubleSided) {
        return new Model.Quads(shape.faces().stream()
                .map(face -> new Model.Quad(
                        face.corners(),
                        texture(byPart, face.part(), Part.facing(BlockShape.facing(face.points()))),
                        Look.WHITE))
                .flatMap(quad -> doubleSided ? Stream.of(quad, quad.reversed()) : Stream.of(quad))
                .toList());
    }

    /** A part with no tile borrows one. */
    private static String texture(Map<Part, Tile> byPart, Part part, Part otherwise) {
        return Stream.concat(Stream.of(part, otherwise), Part.ALL.stream())
                .map(byPart::get)
                .filter(Objects::nonNull)
                .map(tile -> tile.texture().name())
                .findFirst()
                .orElse(Look.MISSING_TEXTURE);
    }

    private static List<Double> source(Attributes attributes, Part part) {
        return attributes
                .get("colorSource", part)
                .map(name -> SOURCES.get(name.text().toLowerCase(Locale.ROOT)))
                .orElse(PLAIN);
    }

    private Tile tile(Attributes.Value uri) {
        Asset asset = modules.find(Asset.Kind.TILE, uri.text(), uri.module());
        if (asset == null) {
            content.report(uri.place().warning("A pattern stands in for the tile " + modules.absence(uri.text())));
            return Tile.MISSING;
        }
        return tiles.computeIfAbsent(asset.uri(), unused -> read(asset));
    }

    private Tile read(Asset asset) {
        Optional<String> fault =
                content.assets().blockTextureFault(asset.texture().name());
        fault.ifPresent(cause -> content.report(asset.place().warning(cause)));
        try {
            Pixels pixels = Png.read(
                    content.assets().blockTexture(asset.texture().name()).orElse(new byte[0]));
            int frames = pixels.width % pixels.height == 0 ? pixels.width / pixels.height : 1;
            return new Tile(asset.texture().withFrames(frames), pixels.isPartlyClear());
        } catch (IOException reported) {
            return Tile.MISSING;
        }
    }

    /** A tile that is partly clear has texels that are neither holes nor opaque. */
    private record Tile(TextureName texture, boolean partlyClear) {
        static final Tile MISSING = new Tile(TextureName.of(Look.MISSING_TEXTURE), false);

        /** On a block marked {@code grass}, the source spares the soil that shares a tile with the turf. */
        Tile dyed(Attributes attributes, Part part) {
            if (equals(MISSING)) {
                return this;
            }
            List<Double> offset = attributes
                    .get("colorOffset", part)
                    .map(given -> Stream.concat(((List<?>) given.value()).stream(), Stream.of(1.0))
                            .limit(4)
                            .map(each -> each instanceof Number number ? number.doubleValue() : 1.0)
                            .toList())
                    .orElse(PLAIN);
            boolean turf = attributes.flag("grass", false);
            List<Double> source = source(attributes, part);
            return new Tile(
                    texture.coloured(product(offset, turf ? PLAIN : source), product(PLAIN, turf ? source : PLAIN)),
                    partlyClear || offset.get(3) < 1);
        }

        private static List<Integer> product(List<Double> first, List<Double> second) {
            return IntStream.range(0, 4)
                    .mapToObj(i ->
                            (int) Math.round(255 * Math.max(0, Math.min(BRIGHTEST, first.get(i) * second.get(i)))))
                    .toList();
        }
    }
}

package dev.voxelyard.content.bake;

import dev.voxelyard.content.bake.BakedModels.Tile;
import dev.voxelyard.content.image.Pixels;
import dev.voxelyard.content.image.Png;
import dev.voxelyard.content.pack.TextureName;
import dev.voxelyard.engine.block.Look;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** All the textures of a world in one image. Sizes are read first, so only one texture is ever decoded at a time. */
final class Atlas {
    /** The side that phones' graphics chips can be counted on to take. */
    static final int MAX_SIDE = 4096;

    /** Clients keep a tile's index in 16 bits. */
    private static final int MAX_TILES = 0xFFFF;

    private final Map<String, Integer> indices = new HashMap<>();
    private final List<String> problems = new ArrayList<>();
    private final BitSet withHoles = new BitSet();
    private final List<Tile> tiles;
    private final Pixels pixels;

    Atlas(Collection<String> names, TextureSource source, int maxSide) {
        List<Png.Size> sizes = new ArrayList<>();
        for (int i = 0; i < StandIn.values().length; i++) {
            sizes.add(new Png.Size(StandIn.SIDE, StandIn.SIDE));
        }
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (String name : names) {
            byte[] file = source.png(name);
            try {
                if (file != null) {
                    requireRoom(sizes.size());
                    sizes.add(Png.size(file));
                    indices.put(name, sizes.size() - 1);
                    files.put(name, file);
                } else if (!name.equals(Look.MISSING_TEXTURE)) {
                    problems.add("No pack has the block texture '" + name + "'");
                }
            } catch (IOException e) {
                report(name, e);
            }
        }
        AtlasLayout layout = fit(sizes, maxSide);
        tiles = new ArrayList<>(layout.tiles());
        pixels = new Pixels(layout.width(), layout.height());
        for (StandIn standIn : StandIn.values()) {
            paint(standIn.tile, standIn.draw());
        }
        files.forEach((name, file) -> {
            try {
                paint(tileOf(name), Png.read(file));
                tiles.set(
                        tileOf(name),
                        tiles.get(tileOf(name)).animated(TextureName.parse(name).frames()));
            } catch (IOException e) {
                indices.remove(name);
                report(name, e);
            }
        });
    }

    boolean has(String name) {
        return indices.containsKey(name);
    }

    int tileOf(String name) {
        return indices.getOrDefault(name, StandIn.NOT_FOUND.tile);
    }

    boolean hasHoles(int tile) {
        return withHoles.get(tile);
    }

    List<Tile> tiles() {
        return tiles;
    }

    Pixels pixels() {
        return pixels;
    }

    List<String> problems() {
        return problems;
    }

    private static void requireRoom(int tileCount) throws IOException {
        if (tileCount >= MAX_TILES) {
            throw new IOException("a world has at most " + MAX_TILES + " textures");
        }
    }

    private void report(String name, IOException cause) {
        problems.add("The block texture '" + name + "' cannot be used: " + cause.getMessage());
    }

    /** Halves the largest textures until all fit. */
    private AtlasLayout fit(List<Png.Size> sizes, int maxSide) {
        for (int limit = maxSide; ; limit /= 2) {
            List<Png.Size> limited = limit(sizes, limit);
            AtlasLayout layout = AtlasLayout.of(limited, maxSide);
            if (layout.height() <= maxSide || limit == 1) {
                if (!limited.equals(sizes)) {
                    problems.add("Textures were reduced to " + limit + " pixels a side, to fit an atlas of " + maxSide);
                }
                return layout;
            }
        }
    }

    private static List<Png.Size> limit(List<Png.Size> sizes, int limit) {
        return sizes.stream()
                .map(size -> {
                    int divisor = 1;
                    while (Math.max(size.width(), size.height()) > limit * divisor) {
                        divisor *= 2;
                    }
                    return new Png.Size(Math.max(1, size.width() / divisor), Math.max(1, size.height() / divisor));
                })
                .toList();
    }

    /** The rest of the slot repeats the texture, so that a mipmap's texel on its edge holds only its colours. */
    private void paint(int index, Pixels original) {
        Tile tile = tiles.get(index);
        Pixels texture = original.resized(tile.width(), tile.height());
        withHoles.set(index, texture.hasHoles());
        int slotWidth = AtlasLayout.slotSide(tile.width(), tile.height());
        int slotHeight = AtlasLayout.slotSide(tile.height(), tile.width());
        for (int y = 0; y < slotHeight; y++) {
            for (int x = 0; x < slotWidth; x++) {
                pixels.argb[(tile.y() + y) * pixels.width + tile.x() + x] =
                        texture.get(x % tile.width(), y % tile.height());
            }
        }
    }
}

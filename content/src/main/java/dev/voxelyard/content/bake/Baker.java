package dev.voxelyard.content.bake;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.image.Pixels;
import dev.voxelyard.content.image.Png;
import dev.voxelyard.content.model.ModelFiles;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Look;
import dev.voxelyard.engine.store.PackVersion;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import tools.jackson.databind.json.JsonMapper;

/** Bakes a world's blocks. A bad or missing texture never fails it: a stand-in is drawn, and a problem listed. */
public final class Baker {
    private static final JsonMapper JSON = JsonMapper.builder().build();
    private static final int HASH_BYTES = 16;

    private Baker() {}

    /** The hash also covers the packs' versions, since it names the {@link NamedAssets} too. */
    public static BakedAssets bake(BlockTable table, LoadedContent content) {
        return bake(table, name -> content.blockTexture(name).orElse(null), content.models(), content.versions());
    }

    static BakedAssets bake(BlockTable table, TextureSource textures, ModelFiles models, List<PackVersion> packs) {
        BlockFacets facets = new BlockFacets(table.catalog(), models);
        Atlas atlas = atlas(table, textures, facets);
        BakedModels baked = ModelBaker.bake(table, atlas, facets);
        byte[] json = JSON.writeValueAsBytes(baked);
        List<String> problems = new ArrayList<>(atlas.problems());
        problems.addAll(facets.problems());
        return new BakedAssets(
                hash(json, atlas.pixels(), packs),
                json,
                Png.write(atlas.pixels()),
                new MapColors(baked, atlas.pixels()),
                problems);
    }

    static Atlas atlas(BlockTable table, TextureSource textures, BlockFacets facets) {
        Set<String> names = new TreeSet<>();
        for (BlockDefinition block : table.catalog().blocks()) {
            for (Look look : block.appearance().looks()) {
                for (Facet facet : facets.of(look, block.shape())) {
                    names.add(facet.texture());
                    String sparse = facet.texture() + ModelBaker.SPARSE_SUFFIX;
                    if (look.culling() == Look.Culling.OPTIONAL && textures.png(sparse) != null) {
                        names.add(sparse);
                    }
                }
            }
        }
        return new Atlas(names, textures, Atlas.MAX_SIDE);
    }

    /** It covers the pixels and not the PNG file, whose bytes depend on the JDK's compressor. */
    private static String hash(byte[] json, Pixels atlas, List<PackVersion> packs) {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
        digest.update(json);
        digest.update(JSON.writeValueAsBytes(packs));
        byte[] row = new byte[4 * atlas.width];
        for (int y = 0; y < atlas.height; y++) {
            ByteBuffer.wrap(row).asIntBuffer().put(atlas.argb, y * atlas.width, atlas.width);
            digest.update(row);
        }
        return HexFormat.of().formatHex(digest.digest(), 0, HASH_BYTES);
    }
}

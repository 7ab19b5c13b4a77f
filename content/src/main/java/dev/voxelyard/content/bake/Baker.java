package dev.voxelyard.content.bake;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Look;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Set;
import java.util.TreeSet;
import tools.jackson.databind.json.JsonMapper;

/** Bakes a world's blocks. A bad or missing texture never fails it: a stand-in is drawn, and a problem listed. */
public final class Baker {
    private static final JsonMapper JSON = JsonMapper.builder().build();
    private static final int HASH_BYTES = 16;

    private Baker() {}

    public static BakedAssets bake(BlockTable table, TextureSource textures) {
        Atlas atlas = atlas(table, textures);
        byte[] json = JSON.writeValueAsBytes(ModelBaker.bake(table, atlas));
        return new BakedAssets(hash(json, atlas.pixels()), json, Png.write(atlas.pixels()), atlas.problems());
    }

    static Atlas atlas(BlockTable table, TextureSource textures) {
        Set<String> names = new TreeSet<>();
        for (BlockDefinition block : table.catalog().blocks()) {
            for (Look look : block.appearance().looks()) {
                for (Patch patch : Patches.of(look, block.shape())) {
                    names.add(patch.texture());
                    String sparse = patch.texture() + ModelBaker.SPARSE_SUFFIX;
                    if (look.culling() == Look.Culling.OPTIONAL && textures.png(sparse) != null) {
                        names.add(sparse);
                    }
                }
            }
        }
        return new Atlas(names, textures, Atlas.MAX_SIDE);
    }

    /** It covers the pixels and not the PNG file, whose bytes depend on the JDK's compressor. */
    private static String hash(byte[] json, Pixels atlas) {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
        digest.update(json);
        byte[] row = new byte[4 * atlas.width];
        for (int y = 0; y < atlas.height; y++) {
            ByteBuffer.wrap(row).asIntBuffer().put(atlas.argb, y * atlas.width, atlas.width);
            digest.update(row);
        }
        return HexFormat.of().formatHex(digest.digest(), 0, HASH_BYTES);
    }
}

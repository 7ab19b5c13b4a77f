package dev.voxelyard.client.render;

import dev.voxelyard.client.assets.Assets;
import dev.voxelyard.client.assets.Tile;
import dev.voxelyard.client.gl.Program;
import dev.voxelyard.client.gl.Texture;
import java.util.List;

/** The atlas on the graphics card, with the table of tiles that {@code vertex-format.glsl} reads. */
final class Atlas implements AutoCloseable {
    private static final int TILES_IN_A_ROW = 256;
    private static final int FLOATS_IN_A_TILE = 8;

    private final Texture texels;
    private final Texture tiles;

    Atlas(Assets assets) {
        texels = Texture.of(assets.atlas().premultiplied(), Texture.Filter.TILED);
        List<Tile> all = assets.table().tiles();
        int rows = all.size() / TILES_IN_A_ROW + 1;
        float[] table = new float[rows * TILES_IN_A_ROW * FLOATS_IN_A_TILE];
        for (int index = 0; index < all.size(); index++) {
            Tile tile = all.get(index);
            float[] entry = {tile.x(), tile.y(), tile.width(), tile.height(), tile.maxLevel(), tile.frames()};
            System.arraycopy(entry, 0, table, index * FLOATS_IN_A_TILE, entry.length);
        }
        tiles = Texture.ofFloats(TILES_IN_A_ROW * FLOATS_IN_A_TILE / 4, rows, table);
    }

    void applyTo(Program program) {
        texels.bind(Shaders.ATLAS);
        tiles.bind(Shaders.TILES);
        program.set("atlasSize", texels.width(), texels.height());
    }

    @Override
    public void close() {
        texels.close();
        tiles.close();
    }
}

package dev.voxelyard.client.render;

import dev.voxelyard.client.assets.Image;
import dev.voxelyard.client.gl.Texture;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.terrain.Climate;
import dev.voxelyard.protocol.view.ViewFrame;
import java.util.Set;

/** A texel for each column, with its temperature and humidity, from which plants take their tint. */
final class ClimateMap implements AutoCloseable {
    /** As in {@code prelude.glsl}. The map wraps around. */
    private static final int SIDE = 128;

    private final Image image = new Image(SIDE, SIDE);
    private final Texture texture = Texture.of(image, Texture.Filter.LINEAR).repeating();
    private boolean changed;

    /** A column's climate also goes to the neighbours that are not held, since the shader blends with them. */
    void put(ViewFrame.FullColumn column, Set<Long> held) {
        Climate climate = column.climate();
        for (int z = column.cz() - 1; z <= column.cz() + 1; z++) {
            for (int x = column.cx() - 1; x <= column.cx() + 1; x++) {
                if ((x == column.cx() && z == column.cz()) || !held.contains(ColumnKey.of(x, z))) {
                    int at = 4 * ((z & (SIDE - 1)) * SIDE + (x & (SIDE - 1)));
                    image.rgba()[at] = (byte) climate.temperature();
                    image.rgba()[at + 1] = (byte) climate.humidity();
                }
            }
        }
        changed = true;
    }

    void bind() {
        if (changed) {
            texture.write(0, 0, image);
            changed = false;
        }
        texture.bind(Shaders.COLUMN_MAP);
    }

    @Override
    public void close() {
        texture.close();
    }
}

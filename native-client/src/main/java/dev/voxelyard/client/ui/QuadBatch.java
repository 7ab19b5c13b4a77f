package dev.voxelyard.client.ui;

import dev.voxelyard.client.assets.Image;
import dev.voxelyard.client.gl.Program;
import dev.voxelyard.client.gl.Texture;
import dev.voxelyard.client.gl.VertexArray;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** Draws textured rectangles in the order given, and keeps their textures for as long as they are in use. */
final class QuadBatch implements AutoCloseable {
    private static final String SHADERS = "/dev/voxelyard/client/ui/canvas";
    private static final int VERTEX_FLOATS = 8;
    private static final int MOST_QUADS = 512;
    private static final int IDLE_FRAMES = 60;
    /** Two triangles, by the corners' shares of the width and the height. */
    private static final int[] CORNERS = {0, 0, 0, 1, 1, 1, 0, 0, 1, 1, 1, 0};

    private final Program program = Program.ofResources(SHADERS + ".vert", SHADERS + ".frag");
    private final VertexArray array = VertexArray.floats(2, 2, 4);
    private final float[] vertices = new float[MOST_QUADS * 6 * VERTEX_FLOATS];
    private final Map<Object, Held> textures = new HashMap<>();
    private @Nullable Texture current;
    private int filled;
    private long frame;

    void begin(int pixelWidth, int pixelHeight) {
        frame++;
        GL33C.glViewport(0, 0, pixelWidth, pixelHeight);
        GL33C.glDisable(GL33C.GL_DEPTH_TEST);
        GL33C.glDisable(GL33C.GL_CULL_FACE);
        GL33C.glEnable(GL33C.GL_BLEND);
        GL33C.glBlendFunc(GL33C.GL_ONE, GL33C.GL_ONE_MINUS_SRC_ALPHA);
        program.use();
        program.set("window", pixelWidth, pixelHeight);
        program.setInt("picture", 0);
    }

    /** The texture that a key stands for, made from the image if it is not held. */
    Texture texture(Object key, Supplier<Image> image) {
        Held held = textures.computeIfAbsent(
                key, absent -> new Held(Texture.of(image.get().premultiplied(), Texture.Filter.MIPMAPPED)));
        held.usedIn = frame;
        return held.texture;
    }

    /**
     * Draws a part of a texture.
     *
     * @param pixels where the whole texture would lie
     * @param part in shares of the texture's sides
     * @param color {@code 0xRRGGBBAA}
     */
    void add(Texture texture, Rect pixels, Rect part, int color) {
        if (!texture.equals(current) || filled == vertices.length) {
            flush();
            current = texture;
        }
        for (int corner = 0; corner < CORNERS.length; corner += 2) {
            double u = part.x() + CORNERS[corner] * part.width();
            double v = part.y() + CORNERS[corner + 1] * part.height();
            vertices[filled++] = (float) (pixels.x() + u * pixels.width());
            vertices[filled++] = (float) (pixels.y() + v * pixels.height());
            vertices[filled++] = (float) u;
            vertices[filled++] = (float) v;
            for (int shift = 24; shift >= 0; shift -= 8) {
                vertices[filled++] = ((color >>> shift) & 255) / 255f;
            }
        }
    }

    void end() {
        flush();
        for (Iterator<Held> all = textures.values().iterator(); all.hasNext(); ) {
            Held held = all.next();
            if (frame - held.usedIn > IDLE_FRAMES) {
                held.texture.close();
                all.remove();
            }
        }
    }

    private void flush() {
        if (current != null && filled > 0) {
            current.bind(0);
            array.upload(vertices, filled);
            array.draw(GL33C.GL_TRIANGLES, filled / VERTEX_FLOATS);
        }
        filled = 0;
    }

    @Override
    public void close() {
        textures.values().forEach(held -> held.texture.close());
        array.close();
        program.close();
    }

    private static final class Held {
        final Texture texture;
        long usedIn;

        Held(Texture texture) {
            this.texture = texture;
        }
    }
}

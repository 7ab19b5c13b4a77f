package dev.voxelyard.client.gl;

import dev.voxelyard.client.assets.Image;
import java.nio.ByteBuffer;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.system.MemoryUtil;

/** A two-dimensional texture. An image's top row lies at v = 0. Making or changing one binds it to unit 0. */
public final class Texture implements AutoCloseable {
    private final int name = GL33C.glGenTextures();
    private final int width;
    private final int height;

    private Texture(int width, int height, Filter filter) {
        this.width = width;
        this.height = height;
        bind(0);
        set(GL33C.GL_TEXTURE_MIN_FILTER, filter.smaller);
        set(GL33C.GL_TEXTURE_MAG_FILTER, filter.larger);
        wrap(GL33C.GL_CLAMP_TO_EDGE);
    }

    public static Texture of(Image image, Filter filter) {
        Texture texture = new Texture(image.width(), image.height(), filter);
        texture.allocate(GL33C.GL_RGBA8, GL33C.GL_RGBA, GL33C.GL_UNSIGNED_BYTE);
        texture.write(0, 0, image);
        if (filter.smaller != filter.larger) {
            GL33C.glGenerateMipmap(GL33C.GL_TEXTURE_2D);
        }
        return texture;
    }

    /** A table of numbers, four to a texel. */
    public static Texture ofFloats(int width, int height, float[] texels) {
        Texture texture = new Texture(width, height, Filter.NEAREST);
        GL33C.glTexImage2D(
                GL33C.GL_TEXTURE_2D, 0, GL33C.GL_RGBA32F, width, height, 0, GL33C.GL_RGBA, GL33C.GL_FLOAT, texels);
        return texture;
    }

    /** A square of depths, for a {@code sampler2DShadow}. */
    public static Texture ofDepths(int side) {
        Texture texture = new Texture(side, side, Filter.LINEAR);
        texture.allocate(GL33C.GL_DEPTH_COMPONENT24, GL33C.GL_DEPTH_COMPONENT, GL33C.GL_UNSIGNED_INT);
        set(GL33C.GL_TEXTURE_COMPARE_MODE, GL33C.GL_COMPARE_REF_TO_TEXTURE);
        set(GL33C.GL_TEXTURE_COMPARE_FUNC, GL33C.GL_LEQUAL);
        return texture;
    }

    /** Makes it repeat outside 0 to 1. */
    public Texture repeating() {
        bind(0);
        wrap(GL33C.GL_REPEAT);
        return this;
    }

    /** Replaces a part of its finest level. */
    public void write(int x, int y, Image image) {
        bind(0);
        ByteBuffer texels = MemoryUtil.memAlloc(image.rgba().length).put(0, image.rgba());
        try {
            GL33C.glTexSubImage2D(
                    GL33C.GL_TEXTURE_2D,
                    0,
                    x,
                    y,
                    image.width(),
                    image.height(),
                    GL33C.GL_RGBA,
                    GL33C.GL_UNSIGNED_BYTE,
                    texels);
        } finally {
            MemoryUtil.memFree(texels);
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public void bind(int unit) {
        GL33C.glActiveTexture(GL33C.GL_TEXTURE0 + unit);
        GL33C.glBindTexture(GL33C.GL_TEXTURE_2D, name);
    }

    /** Makes it the depth buffer of the bound framebuffer. */
    public void attachAsDepth() {
        GL33C.glFramebufferTexture2D(GL33C.GL_FRAMEBUFFER, GL33C.GL_DEPTH_ATTACHMENT, GL33C.GL_TEXTURE_2D, name, 0);
    }

    @Override
    public void close() {
        GL33C.glDeleteTextures(name);
    }

    private void allocate(int stored, int format, int type) {
        GL33C.glTexImage2D(GL33C.GL_TEXTURE_2D, 0, stored, width, height, 0, format, type, MemoryUtil.NULL);
    }

    private static void wrap(int mode) {
        set(GL33C.GL_TEXTURE_WRAP_S, mode);
        set(GL33C.GL_TEXTURE_WRAP_T, mode);
    }

    private static void set(int parameter, int value) {
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, parameter, value);
    }

    /** How texels become pixels. */
    public enum Filter {
        NEAREST(GL33C.GL_NEAREST, GL33C.GL_NEAREST),
        LINEAR(GL33C.GL_LINEAR, GL33C.GL_LINEAR),
        /** Sharp from near, and smooth from afar. */
        MIPMAPPED(GL33C.GL_LINEAR_MIPMAP_LINEAR, GL33C.GL_NEAREST),
        /** Blends between levels but never sideways, so that the tiles of an atlas stay apart. */
        TILED(GL33C.GL_NEAREST_MIPMAP_LINEAR, GL33C.GL_NEAREST);

        private final int smaller;
        private final int larger;

        Filter(int smaller, int larger) {
            this.smaller = smaller;
            this.larger = larger;
        }
    }
}

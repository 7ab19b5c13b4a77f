package dev.voxelyard.client.gl;

import java.util.Arrays;
import org.lwjgl.opengl.GL33C;

/** Vertices of floats, with their attributes side by side. */
public final class VertexArray implements AutoCloseable {
    private final int array = GL33C.glGenVertexArrays();
    private final int buffer = GL33C.glGenBuffers();

    private VertexArray(int[] sizes) {
        GL33C.glBindVertexArray(array);
        GL33C.glBindBuffer(GL33C.GL_ARRAY_BUFFER, buffer);
        int stride = Float.BYTES * Arrays.stream(sizes).sum();
        long offset = 0;
        for (int location = 0; location < sizes.length; location++) {
            GL33C.glEnableVertexAttribArray(location);
            GL33C.glVertexAttribPointer(location, sizes[location], GL33C.GL_FLOAT, false, stride, offset);
            offset += (long) Float.BYTES * sizes[location];
        }
    }

    /** An empty array whose attributes, from location 0 on, have so many floats each. */
    public static VertexArray floats(int... sizes) {
        return new VertexArray(sizes);
    }

    /** Fills it with vertices that seldom change. */
    public VertexArray holding(float... floats) {
        GL33C.glBindBuffer(GL33C.GL_ARRAY_BUFFER, buffer);
        GL33C.glBufferData(GL33C.GL_ARRAY_BUFFER, floats, GL33C.GL_STATIC_DRAW);
        return this;
    }

    /** Fills it with the first {@code count} floats of an array, to be drawn once. */
    public void upload(float[] floats, int count) {
        GL33C.glBindBuffer(GL33C.GL_ARRAY_BUFFER, buffer);
        GL33C.glBufferData(GL33C.GL_ARRAY_BUFFER, Arrays.copyOf(floats, count), GL33C.GL_STREAM_DRAW);
    }

    /** Draws with the program in use. {@code mode} is such as {@code GL_TRIANGLES}. */
    public void draw(int mode, int vertices) {
        GL33C.glBindVertexArray(array);
        GL33C.glDrawArrays(mode, 0, vertices);
    }

    @Override
    public void close() {
        GL33C.glDeleteVertexArrays(array);
        GL33C.glDeleteBuffers(buffer);
    }
}

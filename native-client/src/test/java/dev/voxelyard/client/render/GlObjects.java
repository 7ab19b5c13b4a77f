package dev.voxelyard.client.render;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL33C;

/** What the current context holds, as the driver tells it: none of it rests on the renderer's own counts. */
record GlObjects(
        int buffers, long bufferBytes, int vertexArrays, int textures, int framebuffers, int programs, int shaders) {
    /** Drivers number objects upwards from 1. No test makes this many. */
    private static final int NAMES = Integer.getInteger("flight.cells", 0) * 20 + 20_000;

    static GlObjects count() {
        long bytes = IntStream.range(1, NAMES)
                .filter(GL33C::glIsBuffer)
                .mapToLong(GlObjects::sizeOf)
                .sum();
        return new GlObjects(
                count(GL33C::glIsBuffer),
                bytes,
                count(GL33C::glIsVertexArray),
                count(GL33C::glIsTexture),
                count(GL33C::glIsFramebuffer),
                count(GL33C::glIsProgram),
                count(GL33C::glIsShader));
    }

    private static int count(IntPredicate exists) {
        return (int) IntStream.range(1, NAMES).filter(exists).count();
    }

    private static long sizeOf(int buffer) {
        GL33C.glBindBuffer(GL33C.GL_COPY_READ_BUFFER, buffer);
        return GL33C.glGetBufferParameteri(GL33C.GL_COPY_READ_BUFFER, GL33C.GL_BUFFER_SIZE);
    }
}

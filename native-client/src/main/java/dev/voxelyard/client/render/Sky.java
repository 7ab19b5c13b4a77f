package dev.voxelyard.client.render;

import dev.voxelyard.client.gl.Program;
import dev.voxelyard.client.gl.VertexArray;
import org.lwjgl.opengl.GL33C;

/** The sky with its sun, moon, stars and clouds: one triangle over the screen, behind everything else. */
final class Sky implements AutoCloseable {
    private final Program program = Shaders.sky();
    private final VertexArray triangle = VertexArray.floats(2).holding(-1, -1, 3, -1, -1, 3);

    void draw(Scene scene) {
        scene.use(program);
        triangle.draw(GL33C.GL_TRIANGLES, 3);
    }

    @Override
    public void close() {
        program.close();
        triangle.close();
    }
}

package dev.voxelyard.client.gl;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.joml.Matrix3fc;
import org.joml.Matrix4fc;
import org.joml.Vector3fc;
import org.lwjgl.opengl.GL33C;

/** A linked pair of shaders. The setters apply to the program in use, and pass over uniforms that it lacks. */
public final class Program implements AutoCloseable {
    private final int name = GL33C.glCreateProgram();
    private final Object2IntOpenHashMap<String> locations = new Object2IntOpenHashMap<>();
    private final float[] matrix4 = new float[16];
    private final float[] matrix3 = new float[9];

    /**
     * Compiles and links two sources.
     *
     * @param attributes the names of the vertex shader's inputs by location, unless it gives the locations itself
     * @throws IllegalStateException with the driver's log, if it refuses them
     */
    public Program(String vertex, String fragment, List<String> attributes) {
        attach(GL33C.GL_VERTEX_SHADER, vertex);
        attach(GL33C.GL_FRAGMENT_SHADER, fragment);
        for (int location = 0; location < attributes.size(); location++) {
            GL33C.glBindAttribLocation(name, location, attributes.get(location));
        }
        GL33C.glLinkProgram(name);
        if (GL33C.glGetProgrami(name, GL33C.GL_LINK_STATUS) == GL33C.GL_FALSE) {
            throw failure(GL33C.glGetProgramInfoLog(name));
        }
    }

    /** From two whole shader files on the class path. */
    public static Program ofResources(String vertex, String fragment) {
        return new Program(read(vertex), read(fragment), List.of());
    }

    /** The text of a shader file on the class path. */
    public static String read(String resource) {
        try (InputStream file = Program.class.getResourceAsStream(resource)) {
            if (file == null) {
                throw new IllegalArgumentException("The client was built without the shader " + resource);
            }
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public void use() {
        GL33C.glUseProgram(name);
    }

    /** Sets an integer, or the unit of a sampler. */
    public void setInt(String uniform, int value) {
        GL33C.glUniform1i(location(uniform), value);
    }

    /** Sets a float, or a vector of two to four. */
    public void set(String uniform, float... parts) {
        int location = location(uniform);
        switch (parts.length) {
            case 1 -> GL33C.glUniform1fv(location, parts);
            case 2 -> GL33C.glUniform2fv(location, parts);
            case 3 -> GL33C.glUniform3fv(location, parts);
            case 4 -> GL33C.glUniform4fv(location, parts);
            default -> throw new IllegalArgumentException(uniform + " cannot have " + parts.length + " parts");
        }
    }

    public void set(String uniform, Vector3fc vector) {
        GL33C.glUniform3f(location(uniform), vector.x(), vector.y(), vector.z());
    }

    public void set(String uniform, Matrix3fc matrix) {
        GL33C.glUniformMatrix3fv(location(uniform), false, matrix.get(matrix3));
    }

    public void set(String uniform, Matrix4fc matrix) {
        GL33C.glUniformMatrix4fv(location(uniform), false, matrix.get(matrix4));
    }

    @Override
    public void close() {
        // A program in use outlives its deletion.
        GL33C.glUseProgram(0);
        GL33C.glDeleteProgram(name);
    }

    private int location(String uniform) {
        if (!locations.containsKey(uniform)) {
            locations.put(uniform, GL33C.glGetUniformLocation(name, uniform));
        }
        return locations.getInt(uniform);
    }

    private void attach(int type, String source) {
        int shader = GL33C.glCreateShader(type);
        GL33C.glShaderSource(shader, source);
        GL33C.glCompileShader(shader);
        GL33C.glAttachShader(name, shader);
        // It now lives as long as the program.
        GL33C.glDeleteShader(shader);
        if (GL33C.glGetShaderi(shader, GL33C.GL_COMPILE_STATUS) == GL33C.GL_FALSE) {
            throw failure(GL33C.glGetShaderInfoLog(shader));
        }
    }

    private IllegalStateException failure(String log) {
        close();
        return new IllegalStateException("The graphics driver refused a shader: " + log.strip());
    }
}

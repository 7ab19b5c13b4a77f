package dev.voxelyard.content.model;

import dev.voxelyard.content.text.SyntaxException;
import dev.voxelyard.engine.space.Vec3;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;

/** Collects triangles into one mesh for each texture. Every number that it lets through is finite and bounded. */
public final class GeometryBuilder {
    static final int MAX_TRIANGLES = 1 << 16;
    static final int MAX_COORDINATE = 4096;

    /** As a vertex's normal, it stands for that of the triangle's plane. */
    public static final Vec3 FLAT = new Vec3(0, 0, 0);

    public static final int MAX_MESHES = 1024;

    private static final int MAX_TEXTURE_NAME = 255;

    private final Map<Surface, FloatArrayList> meshes = new LinkedHashMap<>();
    private int triangles;

    /** What the triangles of a mesh share. */
    public record Surface(String texture, boolean shading) {}

    /**
     * Adds a convex polygon as a fan, without the triangles that have no area.
     *
     * @param line where to report a number out of range, or too many triangles
     */
    public void add(Surface surface, List<Vertex> corners, int line) {
        corners.forEach(corner -> check(corner, line));
        for (int i = 2; i < corners.size(); i++) {
            Vec3 flat = normalOf(
                    corners.get(0).position(),
                    corners.get(i - 1).position(),
                    corners.get(i).position());
            if (flat.equals(FLAT)) {
                continue;
            }
            requireTriangles(++triangles, line);
            FloatArrayList data = mesh(surface, line);
            for (Vertex corner : List.of(corners.get(0), corners.get(i - 1), corners.get(i))) {
                double length = corner.normal().length();
                append(data, corner.position());
                data.add((float) corner.u());
                data.add((float) corner.v());
                append(
                        data,
                        length > 0 && Double.isFinite(length) ? corner.normal().normalised() : flat);
            }
        }
    }

    public Geometry build() {
        List<Mesh> built = new ArrayList<>();
        meshes.forEach(
                (surface, data) -> built.add(new Mesh(surface.texture(), surface.shading(), data.toFloatArray())));
        return new Geometry(built);
    }

    /** The unit normal of an anticlockwise triangle, or {@link #FLAT} if it has no area. */
    public static Vec3 normalOf(Vec3 a, Vec3 b, Vec3 c) {
        Vector3d normal = new Vector3d(b.x() - a.x(), b.y() - a.y(), b.z() - a.z())
                .cross(c.x() - a.x(), c.y() - a.y(), c.z() - a.z());
        return normal.length() > 1e-12 ? new Vec3(normal.x, normal.y, normal.z).normalised() : FLAT;
    }

    static void requireTriangles(long count, int line) {
        if (count > MAX_TRIANGLES) {
            throw new SyntaxException(line, "The model has more than " + MAX_TRIANGLES + " triangles");
        }
    }

    static void requireInRange(Vec3 point, int line) {
        if (!inRange(point.x()) || !inRange(point.y()) || !inRange(point.z())) {
            throw new SyntaxException(line, "Coordinates must be from -" + MAX_COORDINATE + " to " + MAX_COORDINATE);
        }
    }

    private FloatArrayList mesh(Surface surface, int line) {
        if (surface.texture().length() > MAX_TEXTURE_NAME) {
            throw new SyntaxException(line, "A texture's name is longer than " + MAX_TEXTURE_NAME + " characters");
        }
        FloatArrayList data = meshes.computeIfAbsent(surface, unused -> new FloatArrayList());
        if (meshes.size() > MAX_MESHES) {
            throw new SyntaxException(line, "The model has more than " + MAX_MESHES + " textures");
        }
        return data;
    }

    private static void check(Vertex corner, int line) {
        requireInRange(corner.position(), line);
        requireInRange(new Vec3(corner.u(), corner.v(), 0), line);
    }

    private static boolean inRange(double value) {
        return Math.abs(value) <= MAX_COORDINATE;
    }

    private static void append(FloatArrayList data, Vec3 vector) {
        data.add((float) vector.x());
        data.add((float) vector.y());
        data.add((float) vector.z());
    }
}

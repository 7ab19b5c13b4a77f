package dev.voxelyard.content.terasology;

import dev.voxelyard.content.pack.PackException;
import dev.voxelyard.content.text.JsonObject;
import dev.voxelyard.engine.block.Model;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a {@code .shape} file, whose cell spans -0.5 to 0.5 and whose v runs downwards. */
final class ShapeFile {
    private static final int MAX_FACES = 8192;
    private static final int MAX_COLLIDERS = 64;
    private static final double FARTHEST = 8;
    private static final Vec3 CENTRE = new Vec3(0.5, 0.5, 0.5);

    private final Asset asset;
    private final List<BlockShape.Face> faces = new ArrayList<>();

    ShapeFile(Asset asset) {
        this.asset = asset;
    }

    /** Throws a {@link PackException} with the line and the cause. */
    BlockShape read() {
        JsonObject json = asset.json();
        Set<Part> full = new HashSet<>();
        for (Part part : Part.ALL) {
            if (Json.get(json, part.label()) instanceof JsonObject mesh) {
                addFaces(part, mesh);
                if (part != Part.CENTER && Boolean.TRUE.equals(Json.get(mesh, "fullSide"))) {
                    full.add(part);
                }
            }
        }
        List<Vec3> points =
                faces.stream().flatMap(face -> face.points().stream()).toList();
        Object collision = Json.get(json, "collision");
        boolean symmetric = Boolean.TRUE.equals(Json.get(collision, "symmetric"))
                || Boolean.TRUE.equals(Json.get(collision, "yawSymmetric"));
        if (Boolean.TRUE.equals(Json.get(collision, "convexHull"))) {
            return new BlockShape(asset.uri(), faces, full, Hulls.boxes(points), symmetric);
        }
        List<?> colliders = Json.list(collision, "colliders");
        if (colliders.size() > MAX_COLLIDERS) {
            throw error(json, "collision", "has more than " + MAX_COLLIDERS + " colliders");
        }
        return colliders.isEmpty()
                ? new BlockShape(asset.uri(), faces, full, List.of(Hitbox.UNIT), true)
                : new BlockShape(asset.uri(), faces, full, hitboxes(json, colliders, Hulls.bounds(points)), symmetric);
    }

    private void addFaces(Part part, JsonObject mesh) {
        List<?> vertices = Json.list(mesh, "vertices");
        List<?> texcoords = Json.list(mesh, "texcoords");
        if (vertices.size() != texcoords.size()) {
            throw error(mesh, "texcoords", "has " + texcoords.size() + " entries for " + vertices.size() + " vertices");
        }
        List<Model.Corner> corners = new ArrayList<>();
        for (int i = 0; i < vertices.size(); i++) {
            double[] uv = Json.numbers(texcoords.get(i), 2);
            if (uv == null) {
                throw error(mesh, "texcoords", "needs two numbers for each vertex");
            }
            corners.add(new Model.Corner(CENTRE.along(vector(mesh, "vertices", vertices.get(i)), 1), uv[0], 1 - uv[1]));
        }
        for (Object face : Json.list(mesh, "faces")) {
            List<Model.Corner> polygon = new ArrayList<>();
            for (Object index : face instanceof List<?> indices ? indices : List.of("")) {
                if (!(index instanceof Number number)
                        || number.longValue() < 0
                        || number.longValue() >= corners.size()) {
                    throw error(mesh, "faces", "needs lists of indices from 0 to " + (corners.size() - 1));
                }
                polygon.add(corners.get(number.intValue()));
            }
            for (int i = 1; i + 1 < polygon.size(); i += 2) {
                faces.add(new BlockShape.Face(
                        part,
                        List.of(
                                polygon.get(0),
                                polygon.get(i),
                                polygon.get(i + 1),
                                polygon.get(Math.min(i + 2, polygon.size() - 1)))));
            }
            if (faces.size() > MAX_FACES) {
                throw error(mesh, "faces", "brings the shape to more than " + MAX_FACES + " faces");
            }
        }
    }

    /** Extents are full sizes. Older exports hold half sizes, which shows in that doubling them gives the mesh's bounds. */
    private List<Hitbox> hitboxes(JsonObject json, List<?> colliders, Hitbox mesh) {
        List<Hitbox> doubled =
                colliders.stream().map(collider -> box(json, collider, 1)).toList();
        Hitbox all = doubled.stream().reduce(Hitbox::union).orElseThrow();
        boolean halves =
                new Vec3(all.width() - mesh.width(), all.height() - mesh.height(), all.depth() - mesh.depth()).length()
                        < 0.05;
        return (halves ? doubled.stream() : colliders.stream().map(collider -> box(json, collider, 0.5)))
                .map(Hulls::inCell)
                .toList();
    }

    private Hitbox box(JsonObject json, @Nullable Object collider, double share) {
        JsonObject owner = collider instanceof JsonObject own ? own : json;
        Vec3 centre = CENTRE.along(vector(owner, "position", Json.get(collider, "position")), 1);
        Vec3 reach;
        if (Json.get(collider, "radius") instanceof Number given) {
            double radius = given.doubleValue();
            reach = vector(owner, "radius", List.of(radius, radius, radius));
        } else {
            reach = new Vec3(0, 0, 0).along(vector(owner, "extents", Json.get(collider, "extents")), share);
        }
        return Hulls.bounds(List.of(centre.along(reach, -1), centre.along(reach, 1)));
    }

    private Vec3 vector(JsonObject owner, String key, @Nullable Object value) {
        double[] numbers = Json.numbers(value, 3);
        if (numbers == null || Arrays.stream(numbers).anyMatch(number -> Math.abs(number) > FARTHEST)) {
            throw error(owner, key, "needs x, y and z, each from -8 to 8");
        }
        return new Vec3(numbers[0], numbers[1], numbers[2]);
    }

    private PackException error(JsonObject owner, String key, String predicate) {
        return new PackException(asset.place().atLine(owner.lineOf(key)), "'" + key + "' " + predicate);
    }
}

package dev.voxelyard.content.model;

import dev.voxelyard.content.model.GeometryBuilder.Surface;
import dev.voxelyard.engine.space.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** Adds the triangles of VCM's shapes, under the transform of the bones around them. */
final class VcmShapes {
    /** In the order of the slots {@code $0} to {@code $5}. */
    private static final List<String> SIDES = List.of("west", "east", "bottom", "top", "north", "south");

    private static final Region WHOLE = new Region(0, 0, 1, 1);

    private final GeometryBuilder geometry;
    private final Matrix4d transform;

    VcmShapes(GeometryBuilder geometry, Matrix4d transform) {
        this.geometry = geometry;
        this.transform = transform;
    }

    /** A rectangle of a texture. */
    private record Region(double left, double bottom, double right, double top) {
        /** Scaled about its centre. */
        Region scaled(double x, double y) {
            double growX = (right - left) * (x - 1) / 2;
            double growY = (top - bottom) * (y - 1) / 2;
            return new Region(left - growX, bottom - growY, right + growX, top + growY);
        }

        /** With an element's {@code region} and {@code region-scale} over it. */
        Region with(Element element) {
            Region region = this;
            if (element.has("region")) {
                double[] edges = element.numbers("region", 4);
                region = new Region(edges[0], edges[1], edges[2], edges[3]);
            }
            double[] scale = element.has("region-scale") ? element.numbers("region-scale", 2) : new double[] {1, 1};
            return region.scaled(scale[0], scale[1]);
        }

        List<Vertex> on(Vec3 origin, Vec3 across, Vec3 up) {
            return List.of(
                    corner(origin, left, bottom),
                    corner(origin.along(across, 1), right, bottom),
                    corner(origin.along(across, 1).along(up, 1), right, top),
                    corner(origin.along(up, 1), left, top));
        }
    }

    void box(Element box) {
        Vec3 from = box.vector("from");
        Vec3 size = box.vector("to").along(from, -1);
        Vec3 pivot = box.has("origin") ? box.vector("origin") : from.along(size, 0.5);
        Matrix4d turned = new Matrix4d(transform)
                .translate(pivot.x(), pivot.y(), pivot.z())
                .mul(rotation(box))
                .translate(-pivot.x(), -pivot.y(), -pivot.z());
        Vec3 x = new Vec3(size.x(), 0, 0);
        Vec3 y = new Vec3(0, size.y(), 0);
        Vec3 z = new Vec3(0, 0, size.z());
        side(box, 0, from, z, y, turned);
        side(box, 1, from.along(x, 1).along(z, 1), negated(z), y, turned);
        side(box, 2, from, x, z, turned);
        side(box, 3, from.along(y, 1).along(z, 1), x, negated(z), turned);
        side(box, 4, from.along(x, 1), negated(x), y, turned);
        side(box, 5, from.along(z, 1), x, y, turned);
    }

    /** The texture's left edge is at the far end of {@code right}. A flip keeps it there, and shows the other side. */
    void rect(Element rect) {
        Vec3 right = rect.vector("right");
        Vec3 up = rect.vector("up");
        List<Vertex> corners = new ArrayList<>(WHOLE.scaled(right.length(), up.length())
                .with(rect)
                .on(rect.vector("from").along(right, 1), negated(right), up));
        if (List.of("h", "v").contains(rect.text("flip", ""))) {
            Collections.reverse(corners);
        }
        add(rect, rect.text("texture", "$0"), corners, transform);
    }

    void triangle(Element triangle) {
        Region region = WHOLE.with(triangle);
        double right = region.left() + Math.abs(region.right() - region.left());
        double top = region.bottom() + Math.abs(region.top() - region.bottom());
        double[] uv = triangle.has("uv")
                ? triangle.numbers("uv", 6)
                : new double[] {region.left(), region.bottom(), right, region.bottom(), right, top};
        List<Vertex> corners = List.of(
                corner(triangle.vector("a"), uv[0], uv[1]),
                corner(triangle.vector("b"), uv[2], uv[3]),
                corner(triangle.vector("c"), uv[4], uv[5]));
        add(triangle, triangle.text("texture", "$0"), corners, transform);
    }

    /** An element's {@code rotate}: degrees about x, y and z, or a quaternion. */
    static Matrix4d rotation(Element element) {
        if (!element.has("rotate")) {
            return new Matrix4d();
        }
        if (element.words("rotate").size() == 4) {
            double[] parts = element.numbers("rotate", 4);
            return new Matrix4d().rotation(new Quaterniond(parts[0], parts[1], parts[2], parts[3]));
        }
        Vec3 degrees = element.vector("rotate");
        return new Matrix4d()
                .rotationXYZ(Math.toRadians(degrees.x()), Math.toRadians(degrees.y()), Math.toRadians(degrees.z()));
    }

    static Vec3 apply(Matrix4d matrix, Vec3 point) {
        Vector3d moved = matrix.transformPosition(new Vector3d(point.x(), point.y(), point.z()));
        return new Vec3(moved.x, moved.y, moved.z);
    }

    private void side(Element box, int index, Vec3 origin, Vec3 across, Vec3 up, Matrix4d turned) {
        String side = SIDES.get(index);
        if (box.words("delete").contains(side)) {
            return;
        }
        String texture = box.text("texture", "$" + index);
        Region region = WHOLE.scaled(across.length(), up.length());
        for (Element part : box.children()) {
            if (part.tag().equals("part") && part.words("tags").contains(side)) {
                texture = part.text("texture", texture);
                region = region.with(part);
            }
        }
        add(box, texture, region.on(origin, across, up), turned);
    }

    private void add(Element element, String texture, List<Vertex> corners, Matrix4d matrix) {
        geometry.add(
                new Surface(texture, !element.text("shading", "on").equals("off")),
                corners.stream()
                        .map(corner -> corner(apply(matrix, corner.position()), corner.u(), corner.v()))
                        .toList(),
                element.line());
    }

    private static Vertex corner(Vec3 position, double u, double v) {
        return new Vertex(position, u, v, GeometryBuilder.FLAT);
    }

    private static Vec3 negated(Vec3 vector) {
        return new Vec3(-vector.x(), -vector.y(), -vector.z());
    }
}

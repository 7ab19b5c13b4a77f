package dev.voxelyard.client.assets;

import dev.voxelyard.client.assets.BlockModel.Face;
import dev.voxelyard.client.assets.BlockModel.Layer;
import dev.voxelyard.client.assets.BlockModel.Quad;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Draws a model as seen from above its +X, +Z corner, filling a square. It needs no graphics context. */
final class IconPainter {
    private static final double TILT = Math.PI / 6;
    private static final int HOLE_ALPHA = 51;
    private static final List<Double> SQUARE = numbers(0, 0, 1, 0, 1, 1, 0, 1);

    private final Assets assets;
    private final BlockModel model;
    private final int size;
    private final Image icon;
    private final double[] nearest;

    IconPainter(Assets assets, BlockModel model, int size) {
        this.assets = assets;
        this.model = model;
        this.size = size;
        icon = new Image(size, size);
        nearest = new double[size * size];
        Arrays.fill(nearest, Double.NEGATIVE_INFINITY);
    }

    Image paint() {
        List<Quad> quads = model.cube() == null ? model.quads() : seenFaces(model.cube());
        List<Corner> corners = centred(quads.stream()
                .flatMap(quad -> IntStream.range(0, 4).mapToObj(corner -> project(quad, corner)))
                .toList());
        for (int first = 0; first < corners.size(); first += 4) {
            fill(quads.get(first / 4), corners.get(first), corners.get(first + 1), corners.get(first + 2));
            fill(quads.get(first / 4), corners.get(first), corners.get(first + 2), corners.get(first + 3));
        }
        return icon;
    }

    private static List<Quad> seenFaces(List<Face> cube) {
        return List.of(
                quadOf(cube.get(1), numbers(1, 0, 0), numbers(1, 0, 1, 1, 0, 0, 1, 1, 0, 1, 1, 1)),
                quadOf(cube.get(3), numbers(0, 1, 0), numbers(0, 1, 1, 1, 1, 1, 1, 1, 0, 0, 1, 0)),
                quadOf(cube.get(5), numbers(0, 0, 1), numbers(0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1)));
    }

    private static Quad quadOf(Face face, List<Double> normal, List<Double> positions) {
        List<Double> uvs = new ArrayList<>(SQUARE);
        Collections.rotate(uvs, 2 * face.turn());
        return new Quad(positions, uvs, normal, face.tile(), face.tint(), -1);
    }

    private static Corner project(Quad quad, int corner) {
        double x = quad.positions().get(3 * corner);
        double y = quad.positions().get(3 * corner + 1);
        double z = quad.positions().get(3 * corner + 2);
        double towards = (x + z) / Math.sqrt(2);
        return new Corner(
                (x - z) / Math.sqrt(2),
                towards * Math.sin(TILT) - y * Math.cos(TILT),
                towards * Math.cos(TILT) + y * Math.sin(TILT),
                quad.uvs().get(2 * corner),
                quad.uvs().get(2 * corner + 1));
    }

    private List<Corner> centred(List<Corner> corners) {
        DoubleSummaryStatistics across = corners.stream().mapToDouble(Corner::x).summaryStatistics();
        DoubleSummaryStatistics down = corners.stream().mapToDouble(Corner::y).summaryStatistics();
        double scale = size / Math.max(0.5, Math.max(across.getMax() - across.getMin(), down.getMax() - down.getMin()));
        return corners.stream()
                .map(corner -> new Corner(
                        size / 2.0 + (corner.x() - (across.getMin() + across.getMax()) / 2) * scale,
                        size / 2.0 + (corner.y() - (down.getMin() + down.getMax()) / 2) * scale,
                        corner.nearness(),
                        corner.u(),
                        corner.v()))
                .toList();
    }

    private void fill(Quad quad, Corner a, Corner b, Corner c) {
        double area = (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
        if (Math.abs(area) < 1e-3) {
            return;
        }
        double right = Math.min(size, Math.max(a.x(), Math.max(b.x(), c.x())));
        double bottom = Math.min(size, Math.max(a.y(), Math.max(b.y(), c.y())));
        for (int row = (int) Math.min(a.y(), Math.min(b.y(), c.y())); row < bottom; row++) {
            for (int column = (int) Math.min(a.x(), Math.min(b.x(), c.x())); column < right; column++) {
                double x = column + 0.5 - a.x();
                double y = row + 0.5 - a.y();
                double ofB = (x * (c.y() - a.y()) - y * (c.x() - a.x())) / area;
                double ofC = (y * (b.x() - a.x()) - x * (b.y() - a.y())) / area;
                double ofA = 1 - ofB - ofC;
                if (Math.min(ofA, Math.min(ofB, ofC)) > -1e-6) {
                    plot(
                            quad,
                            row * size + column,
                            ofA * a.nearness() + ofB * b.nearness() + ofC * c.nearness(),
                            ofA * a.u() + ofB * b.u() + ofC * c.u(),
                            ofA * a.v() + ofB * b.v() + ofC * c.v());
                }
            }
        }
    }

    private void plot(Quad quad, int pixel, double nearness, double u, double v) {
        Tile tile = assets.table().tiles().get(quad.tile());
        int x = tile.x() + texel(u, tile.width());
        int y = tile.y() + texel(1 - v, tile.height());
        int alpha = model.layer() == Layer.OPAQUE ? 255 : assets.atlas().channel(x, y, 3);
        if (nearness <= nearest[pixel] || alpha < (model.layer() == Layer.CUTOUT ? HOLE_ALPHA : 1)) {
            return;
        }
        nearest[pixel] = nearness;
        double light = model.shadeless() ? 1 : lightOn(quad.normal());
        for (int channel = 0; channel < 3; channel++) {
            double tint = ((quad.tint() >> (16 - 8 * channel)) & 255) / 255.0;
            icon.rgba()[4 * pixel + channel] =
                    (byte) Math.round(light * tint * assets.atlas().channel(x, y, channel));
        }
        icon.rgba()[4 * pixel + 3] = (byte) (model.layer() == Layer.TRANSLUCENT ? alpha : 255);
    }

    private static double lightOn(List<Double> normal) {
        return Math.min(
                1, 0.66 * Math.pow(normal.get(0), 2) + Math.pow(normal.get(1), 2) + 0.84 * Math.pow(normal.get(2), 2));
    }

    private static int texel(double share, int count) {
        return Math.max(0, Math.min(count - 1, (int) (share * count)));
    }

    private static List<Double> numbers(double... numbers) {
        return Arrays.stream(numbers).boxed().toList();
    }

    private record Corner(double x, double y, double nearness, double u, double v) {}
}

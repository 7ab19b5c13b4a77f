package dev.voxelyard.content.model;

import dev.voxelyard.content.text.SyntaxException;
import dev.voxelyard.engine.entity.Skeleton;
import dev.voxelyard.engine.space.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/** Turns a VCM document into parts: the root, and one for each named bone. */
final class VcmReader {
    private static final String ROOT = "root";
    private static final Vec3 ZERO = new Vec3(0, 0, 0);

    private final List<Skeleton.Bone> bones = new ArrayList<>();
    private final List<Vec3> origins = new ArrayList<>();
    private final List<GeometryBuilder> geometries = new ArrayList<>();

    private VcmReader() {}

    static ModelFile read(List<Element> elements) {
        VcmReader reader = new VcmReader();
        reader.add(elements, reader.addBone(ROOT, -1, ZERO), new Matrix4d());
        List<ModelFile.Part> parts = IntStream.range(0, reader.bones.size())
                .mapToObj(i -> new ModelFile.Part(
                        reader.bones.get(i).name(),
                        reader.origins.get(i),
                        reader.geometries.get(i).build()))
                .toList();
        return new ModelFile(parts, parts.size() > 1 ? List.copyOf(reader.bones) : List.of(), null);
    }

    private void add(List<Element> elements, int bone, Matrix4d transform) {
        VcmShapes shapes = new VcmShapes(geometries.get(bone), transform);
        for (Element element : elements) {
            switch (element.tag()) {
                case "box" -> shapes.box(element);
                case "rect" -> shapes.rect(element);
                case "tri" -> shapes.triangle(element);
                case "bone" -> bone(element, bone, transform);
                default -> {}
            }
        }
    }

    /** As in VoxelCore, a named bone moves along its parent's axes, and an unnamed one along its own. */
    private void bone(Element element, int parent, Matrix4d outer) {
        Vec3 move = element.has("move") ? element.vector("move") : ZERO;
        Vec3 scale = element.has("scale") ? element.vector("scale") : new Vec3(1, 1, 1);
        Matrix4d inner = new Matrix4d(outer).mul(VcmShapes.rotation(element)).scale(scale.x(), scale.y(), scale.z());
        String name = element.text("name", "");
        if (name.isEmpty()) {
            add(element.children(), parent, inner.translate(move.x(), move.y(), move.z()));
            return;
        }
        if (bones.size() == ModelFile.MAX_PARTS) {
            throw new SyntaxException(element.line(), "The model has more than " + ModelFile.MAX_PARTS + " bones");
        }
        Vec3 offset = VcmShapes.apply(outer, move);
        GeometryBuilder.requireInRange(offset, element.line());
        add(element.children(), addBone(name, parent, offset), inner);
    }

    private int addBone(String name, int parent, Vec3 offset) {
        bones.add(new Skeleton.Bone(name, parent, name, offset));
        origins.add(parent < 0 ? offset : origins.get(parent).along(offset, 1));
        geometries.add(new GeometryBuilder());
        return bones.size() - 1;
    }
}

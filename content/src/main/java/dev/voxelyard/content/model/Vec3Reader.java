package dev.voxelyard.content.model;

import dev.voxelyard.content.model.GeometryBuilder.Surface;
import dev.voxelyard.content.text.SyntaxException;
import dev.voxelyard.engine.space.Vec3;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads VEC3, which is little-endian: a header, the materials, then the models with their meshes. A mesh has arrays of
 * positions, UVs and normals, and for each corner one index into each array.
 */
final class Vec3Reader {
    private static final byte[] MAGIC = {0, 0, 'V', 'E', 'C', '3', 0, 0};
    private static final int VERSION = 1;
    private static final int POSITION = 0;
    private static final int UV = 1;
    private static final int NORMAL = 2;
    private static final int MAX_ATTRIBUTES = 8;
    private static final int COMPRESSED = 1;
    private static final int WIDE_INDICES = 2;
    private static final int SHADELESS = 1;

    private final ByteBuffer in;
    private final List<Surface> materials = new ArrayList<>();
    private long triangles;

    private record Attribute(int type, FloatBuffer values) {}

    private Vec3Reader(byte[] bytes) {
        in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    static ModelFile read(String name, byte[] bytes) {
        try {
            return new ModelFile(new Vec3Reader(bytes).parts(), List.of(), name);
        } catch (BufferUnderflowException e) {
            throw new SyntaxException(0, "The file is cut short");
        }
    }

    private List<ModelFile.Part> parts() {
        if (!slice(MAGIC.length).equals(ByteBuffer.wrap(MAGIC))) {
            throw new SyntaxException(0, "It is not a VEC3 file");
        }
        int version = in.getChar();
        if (version > VERSION) {
            throw damaged("Only version " + VERSION + " is supported, not " + version);
        }
        in.getChar();
        int materialCount = in.getChar();
        int modelCount = in.getChar();
        if (modelCount > ModelFile.MAX_PARTS) {
            throw damaged("The file has more than " + ModelFile.MAX_PARTS + " models");
        }
        for (int i = 0; i < materialCount; i++) {
            boolean shading = (in.getChar() & SHADELESS) == 0;
            materials.add(new Surface(text(in.getChar()), shading));
        }
        return IntStream.range(0, modelCount).mapToObj(unused -> part()).toList();
    }

    private ModelFile.Part part() {
        int nameLength = in.getChar();
        Vec3 origin = new Vec3(in.getFloat(), in.getFloat(), in.getFloat());
        GeometryBuilder.requireInRange(origin, 0);
        GeometryBuilder geometry = new GeometryBuilder();
        for (long left = Integer.toUnsignedLong(in.getInt()); left > 0; left--) {
            mesh(geometry, origin);
        }
        return new ModelFile.Part(text(nameLength), origin, geometry.build());
    }

    private void mesh(GeometryBuilder geometry, Vec3 origin) {
        long count = Integer.toUnsignedLong(in.getInt());
        triangles += count;
        GeometryBuilder.requireTriangles(triangles, 0);
        int material = in.getChar();
        int flags = in.getChar();
        int attributeCount = in.getChar();
        requireUncompressed(flags);
        if (material >= materials.size()) {
            throw damaged("There is no material " + material);
        }
        if (attributeCount > MAX_ATTRIBUTES) {
            throw damaged("A mesh has " + attributeCount + " attributes");
        }
        List<Attribute> attributes = new ArrayList<>();
        for (int i = 0; i < attributeCount; i++) {
            int type = in.get();
            requireUncompressed(in.get());
            attributes.add(new Attribute(type, slice(in.getInt()).asFloatBuffer()));
        }
        boolean wide = (flags & WIDE_INDICES) != 0;
        for (long i = 0; i < count; i++) {
            List<Vertex> corners = Stream.generate(() -> corner(attributes, wide, origin))
                    .limit(3)
                    .toList();
            geometry.add(materials.get(material), corners, 0);
        }
    }

    private Vertex corner(List<Attribute> attributes, boolean wide, Vec3 origin) {
        Vec3 position = origin;
        Vec3 uv = new Vec3(0, 0, 0);
        Vec3 normal = GeometryBuilder.FLAT;
        for (Attribute attribute : attributes) {
            int index = wide ? in.getChar() : Byte.toUnsignedInt(in.get());
            switch (attribute.type()) {
                case POSITION -> position = element(attribute.values(), index, 3);
                case UV -> uv = element(attribute.values(), index, 2);
                case NORMAL -> normal = element(attribute.values(), index, 3);
                default -> {}
            }
        }
        return new Vertex(position.along(origin, -1), uv.x(), uv.y(), normal);
    }

    private Vec3 element(FloatBuffer values, int index, int size) {
        int at = index * size;
        if (at + size > values.limit()) {
            throw damaged("The index " + index + " is past the end of its attribute");
        }
        return new Vec3(values.get(at), values.get(at + 1), size > 2 ? values.get(at + 2) : 0);
    }

    private String text(int length) {
        return StandardCharsets.UTF_8.decode(slice(length)).toString();
    }

    private ByteBuffer slice(int length) {
        if (length < 0 || length > in.remaining()) {
            throw new BufferUnderflowException();
        }
        ByteBuffer slice = in.slice(in.position(), length).order(ByteOrder.LITTLE_ENDIAN);
        in.position(in.position() + length);
        return slice;
    }

    private void requireUncompressed(int flags) {
        if ((flags & COMPRESSED) != 0) {
            throw damaged("Compressed data is not supported");
        }
    }

    private SyntaxException damaged(String cause) {
        return new SyntaxException(0, cause + " (near byte " + in.position() + ")");
    }
}

package dev.voxelyard.content.exchange.glb;

import dev.voxelyard.content.bake.CellLooks.Alpha;
import java.util.Locale;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The JSON of a file whose buffer holds each mesh's vertices and then its indices, and at last the atlas. */
final class GltfDocument {
    /** A position, a normal and a place in the atlas as floats, and a tint as four shorts. */
    static final int VERTEX_BYTES = 40;

    private static final JsonMapper JSON = JsonMapper.builder().build();
    private static final int UNSIGNED_SHORT = 5123;
    private static final int UNSIGNED_INT = 5125;
    private static final int FLOAT = 5126;
    private static final int NEAREST = 9728;
    private static final int CLAMP_TO_EDGE = 33071;
    private static final int ARRAY_BUFFER = 34962;
    private static final int ELEMENT_ARRAY_BUFFER = 34963;

    private final ObjectNode root = JSON.createObjectNode();
    private int bufferBytes;

    /** glTF allows no empty mesh, so a box with nothing to see is a bare node. */
    GltfDocument(Map<Alpha, Extent> meshes, int atlasBytes) {
        root.putObject("asset").put("version", "2.0").put("generator", "Voxelyard");
        root.put("scene", 0);
        add("scenes").putArray("nodes").add(0);
        ObjectNode node = add("nodes").put("name", "blocks");
        if (meshes.isEmpty()) {
            return;
        }
        node.put("mesh", 0);
        ArrayNode primitives = add("meshes").putArray("primitives");
        meshes.forEach((alpha, extent) -> describe(primitives.addObject(), alpha, extent));
        view(atlasBytes);
        add("images").put("bufferView", last("bufferViews")).put("mimeType", "image/png");
        add("samplers")
                .put("magFilter", NEAREST)
                .put("minFilter", NEAREST)
                .put("wrapS", CLAMP_TO_EDGE)
                .put("wrapT", CLAMP_TO_EDGE);
        add("textures").put("source", 0).put("sampler", 0);
        add("buffers").put("byteLength", bufferBytes);
    }

    int bufferBytes() {
        return bufferBytes;
    }

    byte[] toJson() {
        return JSON.writeValueAsBytes(root);
    }

    private void describe(ObjectNode primitive, Alpha alpha, Extent extent) {
        int vertices = 4 * extent.quads;
        ObjectNode attributes = primitive.putObject("attributes");
        view(vertices * VERTEX_BYTES).put("byteStride", VERTEX_BYTES).put("target", ARRAY_BUFFER);
        ObjectNode positions = accessor(attributes, "POSITION", vertices)
                .put("componentType", FLOAT)
                .put("type", "VEC3");
        for (int axis = 0; axis < 3; axis++) {
            positions.withArrayProperty("min").add((double) extent.least[axis]);
            positions.withArrayProperty("max").add((double) extent.most[axis]);
        }
        accessor(attributes, "NORMAL", vertices)
                .put("byteOffset", 12)
                .put("componentType", FLOAT)
                .put("type", "VEC3");
        accessor(attributes, "TEXCOORD_0", vertices)
                .put("byteOffset", 24)
                .put("componentType", FLOAT)
                .put("type", "VEC2");
        accessor(attributes, "COLOR_0", vertices)
                .put("byteOffset", 32)
                .put("componentType", UNSIGNED_SHORT)
                .put("type", "VEC4")
                .put("normalized", true);
        view(6 * extent.quads * Integer.BYTES).put("target", ELEMENT_ARRAY_BUFFER);
        accessor(primitive, "indices", 6 * extent.quads)
                .put("componentType", UNSIGNED_INT)
                .put("type", "SCALAR");
        material(alpha);
        primitive.put("material", last("materials"));
    }

    private void material(Alpha alpha) {
        ObjectNode material = add("materials").put("name", alpha.name().toLowerCase(Locale.ROOT));
        material.putObject("pbrMetallicRoughness")
                .put("metallicFactor", 0)
                .putObject("baseColorTexture")
                .put("index", 0);
        if (alpha == Alpha.CUTOUT) {
            material.put("alphaMode", "MASK").put("alphaCutoff", 0.2);
        } else if (alpha == Alpha.TRANSLUCENT) {
            material.put("alphaMode", "BLEND");
        }
    }

    /** An accessor of the latest view, which {@code user} gets under a name. */
    private ObjectNode accessor(ObjectNode user, String name, int count) {
        ObjectNode accessor =
                add("accessors").put("bufferView", last("bufferViews")).put("count", count);
        user.put(name, last("accessors"));
        return accessor;
    }

    private ObjectNode view(int bytes) {
        ObjectNode view = add("bufferViews")
                .put("buffer", 0)
                .put("byteOffset", bufferBytes)
                .put("byteLength", bytes);
        bufferBytes += bytes;
        return view;
    }

    private ObjectNode add(String list) {
        return root.withArrayProperty(list).addObject();
    }

    private int last(String list) {
        return root.withArrayProperty(list).size() - 1;
    }
}
